package textfold.internal;

/**
 * A terminal's colour codes: {@code ESC [}, any numbers, and {@code m}. So is the same with {@code
 * K}, which grep and gcc write after each colour.
 */
public final class Colours {
  private static final char ESCAPE = 0x1b;

  private Colours() {}

  /** The end of the code at {@code at}, which is {@code at} if none starts there. */
  public static int endOfCode(String text, int at) {
    if (text.charAt(at) != ESCAPE || !text.startsWith("[", at + 1)) {
      return at;
    }
    int end = at + 2;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= ';') {
      end++;
    }
    return text.startsWith("m", end) || text.startsWith("K", end) ? end + 1 : at;
  }

  /** {@code text} without its codes. */
  public static String strip(String text) {
    if (text.indexOf(ESCAPE) < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int end = endOfCode(text, at);
      if (end == at) {
        plain.append(text.charAt(end++));
      }
      at = end;
    }
    return plain.toString();
  }
}
