package textfold.parse.internal.messages;

import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;

/**
 * The part of a source line around a place.
 *
 * @param text that part, with what cannot be seen made visible and an ellipsis where it is clipped
 * @param origin the offset in the source at which {@code text} would start
 * @param start where the place starts in {@code text}
 */
public record Excerpt(int line, String text, int origin, int start, int end) {
  private static final int MOST_BEFORE = 60;
  private static final int MOST_AFTER = 40;
  private static final String CLIPPED = "...";

  /** Looks at a bounded part of {@code source}, however long the line. */
  static Excerpt of(CharSequence source, int line, int start, int end) {
    int from = start;
    for (int n = 0; n < MOST_BEFORE && from > 0 && !isLineEnd(source, from - 1); n++) {
      from = Character.offsetByCodePoints(source, from, -1);
    }
    int to = start;
    for (int n = 0; n < MOST_AFTER && !isLineEnd(source, to); n++) {
      to = Character.offsetByCodePoints(source, to, 1);
    }
    String lead = from > 0 && !isLineEnd(source, from - 1) ? CLIPPED : "";
    String text = lead + visible(source, from, to) + (isLineEnd(source, to) ? "" : CLIPPED);
    int origin = from - lead.length();
    return new Excerpt(line, text, origin, start - origin, Math.min(end, to) - origin);
  }

  /** Whether the place of {@code other} can be marked in this text, before this one's. */
  public boolean shows(Excerpt other) {
    int at = other.origin + other.start - origin;
    return line == other.line
        && at >= (text.startsWith(CLIPPED) ? CLIPPED.length() : 0)
        && at < start;
  }

  private static boolean isLineEnd(CharSequence text, int at) {
    return at == text.length() || Matchers.isLineEnd(text.charAt(at));
  }

  private static String visible(CharSequence text, int from, int to) {
    StringBuilder out = new StringBuilder(to - from);
    for (int at = from; at < to; ) {
      int c = Character.codePointAt(text, at);
      out.appendCodePoint(c != '\t' && MessageQuotes.isInvisible(c) ? 0xFFFD : c);
      at += Character.charCount(c);
    }
    return out.toString();
  }
}
