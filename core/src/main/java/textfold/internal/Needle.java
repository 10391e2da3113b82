package textfold.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds a non-empty string in linear time, and never inside a surrogate pair. The JDK's vectorised
 * search costs n·m at worst, so it gets short needles only; longer ones use Knuth-Morris-Pratt.
 */
public final class Needle {
  /** What a search returns when it finds nothing. */
  public static final int ABSENT = -1;

  private static final int SHORT = 16;

  private final String needle;

  /** The {@link #borders} of a needle that is not simple. A simple one seldom needs them. */
  private final int @Nullable [] prepared;

  /** Prepares to search for {@code needle}. O(m). */
  public Needle(String needle) {
    this.needle = needle;
    prepared = isSimple(needle) ? null : borders();
  }

  /** Whether the JDK's own search is both linear and right for {@code needle}. */
  public static boolean isSimple(String needle) {
    return needle.length() <= SHORT
        && !Character.isLowSurrogate(needle.charAt(0))
        && !Character.isHighSurrogate(needle.charAt(needle.length() - 1));
  }

  /** The offset of the first occurrence at or after {@code from}. */
  public int firstIn(CharSequence text, int from) {
    if (prepared == null && text instanceof String string) {
      return needle.length() == 1
          ? string.indexOf(needle.charAt(0), from)
          : string.indexOf(needle, from);
    }
    return search(text, from, false);
  }

  /** The offset of the last occurrence. */
  public int lastIn(String text) {
    return prepared == null ? text.lastIndexOf(needle) : search(text, 0, true);
  }

  private int search(CharSequence text, int from, boolean last) {
    int[] borders = prepared == null ? borders() : prepared;
    int found = ABSENT;
    int matched = 0;
    for (int end = from + 1; end <= text.length() && (last || found == ABSENT); end++) {
      matched = extend(borders, matched, text.charAt(end - 1));
      if (matched == needle.length()) {
        boolean whole = !Utf16.splitsPair(text, end - matched) && !Utf16.splitsPair(text, end);
        found = whole ? end - matched : found;
        matched = borders[matched - 1];
      }
    }
    return found;
  }

  /** For each prefix of the needle, the length of the longest shorter one that also ends it. */
  private int[] borders() {
    int[] borders = new int[needle.length()];
    for (int i = 1; i < borders.length; i++) {
      borders[i] = extend(borders, borders[i - 1], needle.charAt(i));
    }
    return borders;
  }

  /** How much of the needle is matched after one more unit. */
  private int extend(int[] borders, int matched, char unit) {
    int length = matched;
    while (length > 0 && needle.charAt(length) != unit) {
      length = borders[length - 1];
    }
    return needle.charAt(length) == unit ? length + 1 : 0;
  }
}
