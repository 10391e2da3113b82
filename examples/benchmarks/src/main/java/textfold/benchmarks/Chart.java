package textfold.benchmarks;

import io.vavr.collection.List;
import java.util.Locale;

/** Draws outcomes as SVG: a panel for each job, with a bar for each ratio and a line at 1. */
final class Chart {
  private static final int ROW = 22;
  private static final int PANEL = 400;
  private static final int LEFT = 70;
  private static final int LONGEST_BAR = 170;

  private Chart() {}

  static String svg(List<Outcome> outcomes) {
    List<List<Outcome>> jobs =
        List.ofAll(outcomes.groupBy(outcome -> outcome.contest().job()).values());
    return format(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        %s</svg>
        """,
        PANEL * jobs.length(),
        ROW * (jobs.map(List::length).max().getOrElse(0) + 2),
        jobs.zipWithIndex((job, i) -> panel(job, PANEL * i)).mkString());
  }

  private static String panel(List<Outcome> job, int left) {
    double scale = LONGEST_BAR / Math.max(1, job.map(Outcome::ratio).max().get());
    String title = job.head().contest().job() + ": speed beside the fastest peer";
    return text(left + 10, ROW, title)
        + format(
            "<rect x=\"%d\" y=\"%d\" width=\"1\" height=\"%d\"/>\n",
            left + LEFT + (int) scale, ROW + 6, ROW * job.length() + 4)
        + job.zipWithIndex((outcome, i) -> row(outcome, left, ROW * (i + 2), scale)).mkString();
  }

  private static String row(Outcome outcome, int left, int base, double scale) {
    int width = (int) (outcome.ratio() * scale);
    return text(left + 10, base, outcome.contest().input())
        + format(
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"15\" fill=\"%s\"/>",
            left + LEFT, base - 12, width, outcome.ratio() < 1 ? "#a0aec0" : "#2b6cb0")
        + text(
            left + LEFT + Math.max(width, (int) scale) + 6,
            base,
            format("%.2f× %s", outcome.ratio(), outcome.peer()));
  }

  private static String text(int x, int y, String text) {
    return format("<text x=\"%d\" y=\"%d\">%s</text>\n", x, y, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
