package textfold.internal;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterEnums.ECharacterCategory;

/** Groups of Unicode's general categories, as Haskell's Data.Char has them. */
public final class Categories {
  private Categories() {}

  /** Whether {@code c} is a number of any script. */
  public static boolean isNumber(int c) {
    return switch (UCharacter.getType(c)) {
      case ECharacterCategory.DECIMAL_DIGIT_NUMBER,
          ECharacterCategory.LETTER_NUMBER,
          ECharacterCategory.OTHER_NUMBER ->
          true;
      default -> false;
    };
  }

  /** Whether {@code c} is a mathematical, currency, modifier or other symbol. */
  public static boolean isSymbol(int c) {
    return switch (UCharacter.getType(c)) {
      case ECharacterCategory.MATH_SYMBOL,
          ECharacterCategory.CURRENCY_SYMBOL,
          ECharacterCategory.MODIFIER_SYMBOL,
          ECharacterCategory.OTHER_SYMBOL ->
          true;
      default -> false;
    };
  }

  /** Whether {@code c} is a space, or the line or paragraph separator. */
  public static boolean isSeparator(int c) {
    return switch (UCharacter.getType(c)) {
      case ECharacterCategory.SPACE_SEPARATOR,
          ECharacterCategory.LINE_SEPARATOR,
          ECharacterCategory.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  /** Whether {@code c} is a letter, mark, number, punctuation mark, symbol or space. */
  public static boolean isPrint(int c) {
    return switch (UCharacter.getType(c)) {
      case ECharacterCategory.LINE_SEPARATOR,
          ECharacterCategory.PARAGRAPH_SEPARATOR,
          ECharacterCategory.CONTROL,
          ECharacterCategory.FORMAT,
          ECharacterCategory.SURROGATE,
          ECharacterCategory.PRIVATE_USE,
          ECharacterCategory.UNASSIGNED ->
          false;
      default -> true;
    };
  }
}
