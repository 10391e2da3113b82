package textfold.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterEnums.ECharacterCategory;

/**
 * The character classes of Haskell's {@code Data.Char}, with the same answers on every JDK.
 *
 * <pre>{@code
 * takeWhile(Chars::isDigit, "42nd")   // "42"
 * }</pre>
 */
public final class Chars {
  private static final int MARKS =
      1 << ECharacterCategory.NON_SPACING_MARK
          | 1 << ECharacterCategory.COMBINING_SPACING_MARK
          | 1 << ECharacterCategory.ENCLOSING_MARK;
  private static final int NUMBERS =
      1 << ECharacterCategory.DECIMAL_DIGIT_NUMBER
          | 1 << ECharacterCategory.LETTER_NUMBER
          | 1 << ECharacterCategory.OTHER_NUMBER;
  private static final int PUNCTUATION =
      1 << ECharacterCategory.CONNECTOR_PUNCTUATION
          | 1 << ECharacterCategory.DASH_PUNCTUATION
          | 1 << ECharacterCategory.START_PUNCTUATION
          | 1 << ECharacterCategory.END_PUNCTUATION
          | 1 << ECharacterCategory.INITIAL_PUNCTUATION
          | 1 << ECharacterCategory.FINAL_PUNCTUATION
          | 1 << ECharacterCategory.OTHER_PUNCTUATION;

  private Chars() {}

  /** Tab to carriage return, and category Zs. Unlike Java's, it includes the no-break space. */
  public static boolean isSpace(int c) {
    if (c < 0x1680) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0;
    }
    return isIn(1 << ECharacterCategory.SPACE_SEPARATOR, c);
  }

  /** ASCII {@code 0} to {@code 9}, and no other script's digits. */
  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** An ASCII digit, or {@code a} to {@code f} in either case. */
  public static boolean isHexDigit(int c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  /** A letter of any script. */
  public static boolean isAlpha(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
    return Character.isValidCodePoint(c) && UCharacter.isLetter(c);
  }

  /** A letter or a number of any script. */
  public static boolean isAlphaNum(int c) {
    return isAlpha(c) || (c < 0x80 ? isDigit(c) : isIn(NUMBERS, c));
  }

  /** An upper-case or title-case letter. */
  public static boolean isUpper(int c) {
    return isIn(
        1 << ECharacterCategory.UPPERCASE_LETTER | 1 << ECharacterCategory.TITLECASE_LETTER, c);
  }

  /** A lower-case letter. */
  public static boolean isLower(int c) {
    return isIn(1 << ECharacterCategory.LOWERCASE_LETTER, c);
  }

  /** A combining mark, such as an accent that follows its letter. */
  public static boolean isMark(int c) {
    return c >= 0x300 && isIn(MARKS, c);
  }

  /** Punctuation, brackets and quotes included. {@code $} and {@code +} are symbols, not these. */
  public static boolean isPunctuation(int c) {
    return isIn(PUNCTUATION, c);
  }

  private static boolean isIn(int categories, int c) {
    return Character.isValidCodePoint(c) && (categories >> UCharacter.getType(c) & 1) != 0;
  }
}
