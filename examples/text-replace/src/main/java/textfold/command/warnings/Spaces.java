package textfold.command.warnings;

import java.util.Locale;

/** Spaces in the wide sense: also those that text brings along from a web page, unseen. */
public final class Spaces {
  private Spaces() {}

  /** Like {@link String#strip}, which leaves a no-break space and a zero-width one. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || isUnusual(c);
  }

  /** Whether {@code c} looks like a plain space, or like nothing. */
  static boolean isUnusual(int c) {
    return c > Byte.MAX_VALUE && (Character.isSpaceChar(c) || c == '\u200b' || c == '\u2060');
  }

  /** Such as "a no-break space (U+00A0)". */
  static String nameOf(int c) {
    String name = Character.getName(c).toLowerCase(Locale.ROOT);
    return String.format(
        Locale.ROOT, "%s %s (U+%04X)", name.matches("[aeio].*") ? "an" : "a", name, c);
  }
}
