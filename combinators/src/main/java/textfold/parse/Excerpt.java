package textfold.parse;

import io.vavr.collection.List;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Quoting;
import textfold.text.Width;

/**
 * The part of a source line around an error: what precedes the marked text, it, and what follows.
 */
record Excerpt(String before, String marked, String after) {
  private static final int MOST_BEFORE = 60;
  private static final int MOST_AFTER = 40;
  private static final String CLIPPED = "...";

  /** Looks at a bounded part of {@code text}, however long the line. */
  static Excerpt of(CharSequence text, int start, int end) {
    int from = start;
    for (int n = 0; n < MOST_BEFORE && from > 0 && !isLineEnd(text, from - 1); n++) {
      from = Character.offsetByCodePoints(text, from, -1);
    }
    int to = start;
    for (int n = 0; n < MOST_AFTER && !isLineEnd(text, to); n++) {
      to = Character.offsetByCodePoints(text, to, 1);
    }
    int markEnd = Math.min(end, to);
    return new Excerpt(
        (from > 0 && !isLineEnd(text, from - 1) ? CLIPPED : "") + visible(text, from, start),
        visible(text, start, markEnd),
        visible(text, markEnd, to) + (isLineEnd(text, to) ? "" : CLIPPED));
  }

  /** The line behind its number, and carets under the marked text. */
  String render(int line) {
    String number = Integer.toString(line);
    // A tab is repeated, not measured, so the carets line up whatever the tab stops are.
    String indent =
        List.of(before.split("\t", -1))
            .map(run -> " ".repeat(Width.displayWidth(run)))
            .mkString("\t");
    String carets = "^".repeat(Math.max(1, Width.displayWidth(marked)));
    return number
        + " | "
        + before
        + marked
        + after
        + "\n"
        + " ".repeat(number.length())
        + " | "
        + indent
        + carets;
  }

  private static boolean isLineEnd(CharSequence text, int at) {
    return at == text.length() || Matching.isLineEnd(text.charAt(at));
  }

  private static String visible(CharSequence text, int from, int to) {
    StringBuilder out = new StringBuilder();
    text.subSequence(from, to)
        .codePoints()
        .forEach(c -> out.appendCodePoint(c != '\t' && Quoting.isInvisible(c) ? 0xFFFD : c));
    return out.toString();
  }
}
