package textfold.text;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Data.Char for the items of {@link Char#chars}. {@link Chars} has the same for an {@code int}, and
 * says what each class holds.
 */
public final class BoxedChars {
  private BoxedChars() {}

  /** As {@link Chars#isSpace}. */
  public static boolean isSpace(Char character) {
    notNull("isSpace", "character", character);
    return Chars.isSpace(character.codePoint());
  }

  /** As {@link Chars#isDigit}. */
  public static boolean isDigit(Char character) {
    notNull("isDigit", "character", character);
    return Chars.isDigit(character.codePoint());
  }

  /** As {@link Chars#isOctDigit}. */
  public static boolean isOctDigit(Char character) {
    notNull("isOctDigit", "character", character);
    return Chars.isOctDigit(character.codePoint());
  }

  /** As {@link Chars#isHexDigit}. */
  public static boolean isHexDigit(Char character) {
    notNull("isHexDigit", "character", character);
    return Chars.isHexDigit(character.codePoint());
  }

  /** As {@link Chars#isAlpha}. */
  public static boolean isAlpha(Char character) {
    notNull("isAlpha", "character", character);
    return Chars.isAlpha(character.codePoint());
  }

  /** As {@link Chars#isLetter}. */
  public static boolean isLetter(Char character) {
    notNull("isLetter", "character", character);
    return Chars.isLetter(character.codePoint());
  }

  /** As {@link Chars#isAlphaNum}. */
  public static boolean isAlphaNum(Char character) {
    notNull("isAlphaNum", "character", character);
    return Chars.isAlphaNum(character.codePoint());
  }

  /** As {@link Chars#isUpper}. */
  public static boolean isUpper(Char character) {
    notNull("isUpper", "character", character);
    return Chars.isUpper(character.codePoint());
  }

  /** As {@link Chars#isUpperCase}. */
  public static boolean isUpperCase(Char character) {
    notNull("isUpperCase", "character", character);
    return Chars.isUpperCase(character.codePoint());
  }

  /** As {@link Chars#isLower}. */
  public static boolean isLower(Char character) {
    notNull("isLower", "character", character);
    return Chars.isLower(character.codePoint());
  }

  /** As {@link Chars#isLowerCase}. */
  public static boolean isLowerCase(Char character) {
    notNull("isLowerCase", "character", character);
    return Chars.isLowerCase(character.codePoint());
  }

  /** As {@link Chars#isMark}. */
  public static boolean isMark(Char character) {
    notNull("isMark", "character", character);
    return Chars.isMark(character.codePoint());
  }

  /** As {@link Chars#isNumber}. */
  public static boolean isNumber(Char character) {
    notNull("isNumber", "character", character);
    return Chars.isNumber(character.codePoint());
  }

  /** As {@link Chars#isPunctuation}. */
  public static boolean isPunctuation(Char character) {
    notNull("isPunctuation", "character", character);
    return Chars.isPunctuation(character.codePoint());
  }

  /** As {@link Chars#isSymbol}. */
  public static boolean isSymbol(Char character) {
    notNull("isSymbol", "character", character);
    return Chars.isSymbol(character.codePoint());
  }

  /** As {@link Chars#isSeparator}. */
  public static boolean isSeparator(Char character) {
    notNull("isSeparator", "character", character);
    return Chars.isSeparator(character.codePoint());
  }

  /** As {@link Chars#isControl}. */
  public static boolean isControl(Char character) {
    notNull("isControl", "character", character);
    return Chars.isControl(character.codePoint());
  }

  /** As {@link Chars#isPrint}. */
  public static boolean isPrint(Char character) {
    notNull("isPrint", "character", character);
    return Chars.isPrint(character.codePoint());
  }

  /** As {@link Chars#isAscii}. */
  public static boolean isAscii(Char character) {
    notNull("isAscii", "character", character);
    return Chars.isAscii(character.codePoint());
  }

  /** As {@link Chars#isLatin1}. */
  public static boolean isLatin1(Char character) {
    notNull("isLatin1", "character", character);
    return Chars.isLatin1(character.codePoint());
  }

  /** As {@link Chars#isAsciiUpper}. */
  public static boolean isAsciiUpper(Char character) {
    notNull("isAsciiUpper", "character", character);
    return Chars.isAsciiUpper(character.codePoint());
  }

  /** As {@link Chars#isAsciiLower}. */
  public static boolean isAsciiLower(Char character) {
    notNull("isAsciiLower", "character", character);
    return Chars.isAsciiLower(character.codePoint());
  }

  /** As {@link Chars#toUpper}. */
  public static Char toUpper(Char character) {
    notNull("toUpper", "character", character);
    return new Char(Chars.toUpper(character.codePoint()));
  }

  /** As {@link Chars#toLower}. */
  public static Char toLower(Char character) {
    notNull("toLower", "character", character);
    return new Char(Chars.toLower(character.codePoint()));
  }

  /** As {@link Chars#toTitle}. */
  public static Char toTitle(Char character) {
    notNull("toTitle", "character", character);
    return new Char(Chars.toTitle(character.codePoint()));
  }

  /** As {@link Chars#generalCategory}. */
  public static GeneralCategory generalCategory(Char character) {
    notNull("generalCategory", "character", character);
    return Chars.generalCategory(character.codePoint());
  }

  /** As {@link Chars#digitToInt}. */
  public static Option<Integer> digitToInt(Char character) {
    notNull("digitToInt", "character", character);
    return Chars.digitToInt(character.codePoint());
  }

  /**
   * {@code ['a' .. 'z']}. O(output).
   *
   * <pre>{@code
   * enumFromTo('a', 'c')   // List('a', 'b', 'c')
   * }</pre>
   */
  public static List<Char> enumFromTo(char from, char to) {
    return List.rangeClosed((int) from, to).map(Char::new);
  }
}
