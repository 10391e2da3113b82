package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import java.util.Comparator;
import java.util.StringJoiner;
import textfold.parse.internal.messages.Excerpt;
import textfold.text.Width;

/**
 * Draws errors for a person. The mistake is marked with carets and each note's place with a dash.
 *
 * <pre>{@code
 * list.txt:1:6: unexpected end of input, expecting "," or "]"
 * 1 | [1, 2
 *   | -    ^
 *   = the "[" at 1:1 is still open
 * }</pre>
 */
public enum Rendering {
  /** Text alone. */
  PLAIN,
  /** With a terminal's escape codes for bold and colour. */
  COLOURED;

  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String BLUE = "34";

  /** One error, after the name of its source. There is no newline at the end. */
  public String render(String sourceName, ParseError error) {
    notNull("render", "sourceName", sourceName, "error", error);
    return draw(sourceName + ":", error);
  }

  /** Each error in turn, with a blank line between two. There is no newline at the end. */
  public String render(String sourceName, Iterable<ParseError> errors) {
    notNull("render", "sourceName", sourceName, "errors", errors);
    StringJoiner all = new StringJoiner("\n\n");
    errors.forEach(error -> all.add(render(sourceName, error)));
    return all.toString();
  }

  String draw(String prefix, ParseError error) {
    Excerpt main = error.excerpt();
    List<Excerpt> others =
        error
            .notes()
            .map(ParseError.Note::excerpt)
            .distinct()
            .sorted(Comparator.comparingInt(e -> e.origin() + e.start()));
    String margin = " ".repeat(Integer.toString(main.line()).length());
    StringJoiner lines = new StringJoiner("\n");
    lines.add(paint(BOLD, prefix + error));
    for (Excerpt other : others.filter(each -> !main.shows(each))) {
      lines.add(source(other, margin));
      lines.add(paint(BLUE, margin + " | " + blanks(other.text(), 0, other.start()) + "-"));
    }
    lines.add(source(main, margin));
    lines.add(
        paint(BLUE, margin + " | " + dashes(main, others.filter(main::shows)))
            + paint(RED, carets(main)));
    error.notes().forEach(note -> lines.add(paint(BLUE, margin + " = ") + note.message()));
    error
        .help()
        .forEach(help -> lines.add(paint(BLUE, margin + " = ") + paint(GREEN, "help: " + help)));
    return lines.toString();
  }

  private String source(Excerpt excerpt, String margin) {
    String number = Integer.toString(excerpt.line());
    return paint(
            BLUE, margin.substring(Math.min(number.length(), margin.length())) + number + " | ")
        + excerpt.text();
  }

  /**
   * What stands under the text before the mistake: blanks, and a dash at each of {@code places}.
   */
  private static String dashes(Excerpt main, List<Excerpt> places) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int at : places.map(place -> place.origin() + place.start() - main.origin()).distinct()) {
      int next = main.text().offsetByCodePoints(at, 1);
      out.append(blanks(main.text(), done, at))
          .append(blanks(main.text(), at, next).replace(' ', '-'));
      done = next;
    }
    return out.append(blanks(main.text(), done, main.start())).toString();
  }

  private static String carets(Excerpt main) {
    return "^"
        .repeat(Math.max(1, Width.displayWidth(main.text().substring(main.start(), main.end()))));
  }

  /** A tab is repeated, not measured, so the marks line up whatever the tab stops are. */
  private static String blanks(String text, int from, int to) {
    return List.of(text.substring(from, to).split("\t", -1))
        .map(run -> " ".repeat(Width.displayWidth(run)))
        .mkString("\t");
  }

  private String paint(String colour, String text) {
    return this == PLAIN ? text : "\u001b[" + colour + "m" + text + "\u001b[m";
  }
}
