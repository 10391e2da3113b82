package textfold.internal;

/** Code-point questions about UTF-16 text that the JDK leaves unanswered. */
public final class Utf16 {
  private Utf16() {}

  /** Whether {@code offset} falls between the two halves of a surrogate pair. */
  public static boolean splitsPair(CharSequence text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isLowSurrogate(text.charAt(offset))
        && Character.isHighSurrogate(text.charAt(offset - 1));
  }

  /** Whether {@code c} is half of a surrogate pair and so no character. */
  public static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  /** The offset of the first surrogate without its partner, or -1. */
  public static int loneSurrogate(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (isSurrogate(c)) {
        return i;
      }
      i += Character.charCount(c);
    }
    return -1;
  }

  /** Orders by code point, where {@link String#compareTo} puts U+10000 before U+E000. */
  public static int compare(String a, String b) {
    int shared = Math.min(a.length(), b.length());
    int at = 0;
    while (at < shared && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    // The first difference may lie in the second half of a pair.
    for (at = at > 0 && Character.isHighSurrogate(a.charAt(at - 1)) ? at - 1 : at;
        at < shared;
        at++) {
      if (a.codePointAt(at) != b.codePointAt(at)) {
        return Integer.compare(a.codePointAt(at), b.codePointAt(at));
      }
    }
    return Integer.compare(a.length(), b.length());
  }
}
