package textfold.text;

import static textfold.text.GeneralCategory.CONNECTOR_PUNCTUATION;
import static textfold.text.GeneralCategory.CONTROL;
import static textfold.text.GeneralCategory.DECIMAL_NUMBER;
import static textfold.text.GeneralCategory.ENCLOSING_MARK;
import static textfold.text.GeneralCategory.LOWERCASE_LETTER;
import static textfold.text.GeneralCategory.MATH_SYMBOL;
import static textfold.text.GeneralCategory.NON_SPACING_MARK;
import static textfold.text.GeneralCategory.OTHER_NUMBER;
import static textfold.text.GeneralCategory.OTHER_PUNCTUATION;
import static textfold.text.GeneralCategory.OTHER_SYMBOL;
import static textfold.text.GeneralCategory.PARAGRAPH_SEPARATOR;
import static textfold.text.GeneralCategory.SPACE;
import static textfold.text.GeneralCategory.TITLECASE_LETTER;
import static textfold.text.GeneralCategory.UPPERCASE_LETTER;

import com.ibm.icu.lang.UCharacter;
import io.vavr.control.Option;

/**
 * The classes and conversions of Haskell's {@code Data.Char}, with the same answers on every JDK.
 *
 * <pre>{@code
 * takeWhile(Chars::isDigit, "42nd")   // "42"
 * }</pre>
 */
public final class Chars {
  private static final int ASCII = 0x80;
  private static final int HEXADECIMAL = 16;

  private Chars() {}

  /** Tab to carriage return, and category Zs. Unlike Java's, it includes the no-break space. */
  public static boolean isSpace(int c) {
    if (c < 0x1680) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0;
    }
    return generalCategory(c) == SPACE;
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
    if (c < ASCII) {
      return isAsciiLower(c) || isAsciiUpper(c);
    }
    return Icu.knows(c) && UCharacter.isLetter(c);
  }

  /** A letter or a number of any script. */
  public static boolean isAlphaNum(int c) {
    return isAlpha(c) || (c < ASCII ? isDigit(c) : isNumber(c));
  }

  /** An upper-case or title-case letter. */
  public static boolean isUpper(int c) {
    return generalCategory(c) == UPPERCASE_LETTER || generalCategory(c) == TITLECASE_LETTER;
  }

  /** A lower-case letter. */
  public static boolean isLower(int c) {
    return generalCategory(c) == LOWERCASE_LETTER;
  }

  /** A combining mark, such as an accent that follows its letter. */
  public static boolean isMark(int c) {
    return c >= 0x300 && generalCategory(c).isBetween(NON_SPACING_MARK, ENCLOSING_MARK);
  }

  /** Punctuation, brackets and quotes included. {@code $} and {@code +} are symbols, not these. */
  public static boolean isPunctuation(int c) {
    return generalCategory(c).isBetween(CONNECTOR_PUNCTUATION, OTHER_PUNCTUATION);
  }

  /** The same as {@link #isAlpha}. */
  public static boolean isLetter(int c) {
    return isAlpha(c);
  }

  /** Whatever Unicode counts as upper case, such as a circled capital. */
  public static boolean isUpperCase(int c) {
    return Icu.knows(c) && UCharacter.isUUppercase(c);
  }

  /** Whatever Unicode counts as lower case, such as a small Roman numeral. */
  public static boolean isLowerCase(int c) {
    return Icu.knows(c) && UCharacter.isULowercase(c);
  }

  /** A control character of ASCII or Latin-1. */
  public static boolean isControl(int c) {
    return generalCategory(c) == CONTROL;
  }

  /** A letter, mark, number, punctuation mark, symbol or space. */
  public static boolean isPrint(int c) {
    return generalCategory(c).isBetween(UPPERCASE_LETTER, SPACE);
  }

  /** ASCII {@code 0} to {@code 7}. */
  public static boolean isOctDigit(int c) {
    return c >= '0' && c <= '7';
  }

  /** A number of any script, fractions and Roman numerals included. */
  public static boolean isNumber(int c) {
    return generalCategory(c).isBetween(DECIMAL_NUMBER, OTHER_NUMBER);
  }

  /** A mathematical, currency, modifier or other symbol. */
  public static boolean isSymbol(int c) {
    return generalCategory(c).isBetween(MATH_SYMBOL, OTHER_SYMBOL);
  }

  /** A space, or the line or paragraph separator, but no tab or newline. */
  public static boolean isSeparator(int c) {
    return generalCategory(c).isBetween(SPACE, PARAGRAPH_SEPARATOR);
  }

  /** One of the first 128 characters. */
  public static boolean isAscii(int c) {
    return c >= 0 && c < ASCII;
  }

  /** One of the first 256 characters. */
  public static boolean isLatin1(int c) {
    return c >= 0 && c < 2 * ASCII;
  }

  /** ASCII {@code A} to {@code Z}. */
  public static boolean isAsciiUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  /** ASCII {@code a} to {@code z}. */
  public static boolean isAsciiLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  /** The character's general category. */
  public static GeneralCategory generalCategory(int c) {
    return GeneralCategory.of(c);
  }

  /** The one upper-case character for {@code c}, or else itself: {@code ß} stays. */
  public static int toUpper(int c) {
    return Icu.knows(c) ? UCharacter.toUpperCase(c) : c;
  }

  /** The one lower-case character for {@code c}, or else itself. */
  public static int toLower(int c) {
    return Icu.knows(c) ? UCharacter.toLowerCase(c) : c;
  }

  /** The one title-case character for {@code c}, or else itself. */
  public static int toTitle(int c) {
    return Icu.knows(c) ? UCharacter.toTitleCase(c) : c;
  }

  /** The value of a {@linkplain #isHexDigit hexadecimal digit}. */
  public static Option<Integer> digitToInt(int c) {
    return Option.when(isHexDigit(c), Character.digit(c, HEXADECIMAL));
  }

  /** The digit, in lower case, for a value from 0 to 15. */
  public static Option<Integer> intToDigit(int value) {
    return Option.when(
        value >= 0 && value < HEXADECIMAL, (int) Character.forDigit(value, HEXADECIMAL));
  }
}
