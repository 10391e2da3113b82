package textfold.parse.internal.text;

import static textfold.parse.internal.text.Matchers.NONE;

import ch.randelshofer.fastdoubleparser.JavaBigDecimalParser;
import ch.randelshofer.fastdoubleparser.JavaBigIntegerParser;
import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import textfold.text.Chars;

/** The shapes of numbers, as matchers. Only ASCII digits count. */
public final class Digits {
  /** An exact number of more characters would take too long to convert. */
  public static final int LONGEST = 2_000_000;

  /** What is said of such a number. */
  public static final String TOO_LONG = "this number is over the limit of 2,000,000 characters";

  private Digits() {}

  /**
   * A class whose loading overflows the stack stays broken, so call this before any parse is deep.
   */
  public static void loadConverters() {
    String many = "1".repeat(500);
    JavaDoubleParser.parseDouble(many);
    JavaBigDecimalParser.parseBigDecimal(many);
    JavaBigIntegerParser.parseBigInteger(many);
  }

  /** One or more decimal digits. */
  public static int decimal(CharSequence text, int at, int end) {
    int i = at;
    while (i < end && Chars.isDigit(text.charAt(i))) {
      i++;
    }
    return i > at ? i : NONE;
  }

  /** One or more hexadecimal digits, after an optional {@code 0x}. */
  public static int hexadecimal(CharSequence text, int at, int end) {
    int first = isAt('0', '0', text, at, end) && isAt('x', 'X', text, at + 1, end) ? at + 2 : at;
    int stop = Matchers.skipWhile(Chars::isHexDigit, text, first, end);
    return stop > first ? stop : NONE;
  }

  /** Digits, then a fraction and an exponent where those are whole. */
  public static int real(CharSequence text, int at, int end) {
    int stop = decimal(text, at, end);
    if (stop != NONE && isAt('.', '.', text, stop, end)) {
      stop = Math.max(stop, decimal(text, stop + 1, end));
    }
    if (stop != NONE && isAt('e', 'E', text, stop, end)) {
      stop = Math.max(stop, decimal(text, sign(text, stop + 1, end), end));
    }
    return stop;
  }

  /** An optional sign. */
  public static int sign(CharSequence text, int at, int end) {
    return isAt('+', '-', text, at, end) ? at + 1 : at;
  }

  private static boolean isAt(char one, char other, CharSequence text, int at, int end) {
    return at < end && (text.charAt(at) == one || text.charAt(at) == other);
  }
}
