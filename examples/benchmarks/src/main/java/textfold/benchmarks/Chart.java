package textfold.benchmarks;

import io.vavr.collection.List;
import java.util.Locale;

/** Draws outcomes as SVG: for each, our speed as a bar above that of the fastest peer. */
final class Chart {
  private static final int ROW = 44;
  private static final int LEFT = 80;
  private static final int LONGEST_BAR = 480;

  private Chart() {}

  static String svg(List<Outcome> outcomes) {
    double scale = LONGEST_BAR / Math.max(1, outcomes.map(Outcome::ratio).max().getOrElse(1.0));
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="720" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="10" y="24" font-weight="bold">Speed of Replacer.replace, relative to the fastest peer</text>
        %s</svg>
        """,
        ROW * (outcomes.length() + 1),
        outcomes.zipWithIndex((outcome, i) -> row(outcome, ROW * (i + 1), scale)).mkString());
  }

  private static String row(Outcome outcome, int top, double scale) {
    String ours = String.format(Locale.ROOT, "%s, %.1f×", Contest.OURS, outcome.ratio());
    return text(10, top + 20, outcome.contest().input())
        + bar(top, (int) (outcome.ratio() * scale), "#2b6cb0", ours)
        + bar(top + 17, (int) scale, "#a0aec0", outcome.peer());
  }

  private static String bar(int top, int width, String colour, String label) {
    return String.format(
            Locale.ROOT,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"15\" fill=\"%s\"/>",
            LEFT,
            top,
            width,
            colour)
        + text(LEFT + width + 6, top + 12, label);
  }

  private static String text(int x, int y, String text) {
    return "<text x=\"" + x + "\" y=\"" + y + "\">" + text + "</text>\n";
  }
}
