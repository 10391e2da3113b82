package textfold.parse.internal.text;

import static textfold.parse.internal.text.Matchers.NONE;

import java.util.function.IntConsumer;
import textfold.text.Chars;

/** The escapes of JSON strings, and {@code \'}. */
public final class StringEscapes {
  private StringEscapes() {}

  private static final String WRITTEN = "\"'\\/bfnrt";
  private static final String MEANT = "\"'\\/\b\f\n\r\t";
  private static final int HEX_DIGITS = 4;

  /** Decodes the escape after a backslash to {@code out}, and returns its end; or NONE. */
  public static int decode(CharSequence text, int at, IntConsumer out) {
    int known = WRITTEN.indexOf(text.charAt(at));
    if (known >= 0) {
      out.accept(MEANT.charAt(known));
      return at + 1;
    }
    int end = at + 1 + HEX_DIGITS;
    if (text.charAt(at) != 'u'
        || end > text.length()
        || Matchers.skipWhile(Chars::isHexDigit, text, at + 1, end) < end) {
      return NONE;
    }
    out.accept(Integer.parseInt(text, at + 1, end, 16));
    return end;
  }
}
