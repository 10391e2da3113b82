package textfold.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterEnums.ECharacterCategory;

/** Unicode's general categories, under Haskell's names and in its order. */
public enum GeneralCategory {
  UPPERCASE_LETTER(ECharacterCategory.UPPERCASE_LETTER),
  LOWERCASE_LETTER(ECharacterCategory.LOWERCASE_LETTER),
  TITLECASE_LETTER(ECharacterCategory.TITLECASE_LETTER),
  MODIFIER_LETTER(ECharacterCategory.MODIFIER_LETTER),
  OTHER_LETTER(ECharacterCategory.OTHER_LETTER),
  NON_SPACING_MARK(ECharacterCategory.NON_SPACING_MARK),
  SPACING_COMBINING_MARK(ECharacterCategory.COMBINING_SPACING_MARK),
  ENCLOSING_MARK(ECharacterCategory.ENCLOSING_MARK),
  DECIMAL_NUMBER(ECharacterCategory.DECIMAL_DIGIT_NUMBER),
  LETTER_NUMBER(ECharacterCategory.LETTER_NUMBER),
  OTHER_NUMBER(ECharacterCategory.OTHER_NUMBER),
  CONNECTOR_PUNCTUATION(ECharacterCategory.CONNECTOR_PUNCTUATION),
  DASH_PUNCTUATION(ECharacterCategory.DASH_PUNCTUATION),
  OPEN_PUNCTUATION(ECharacterCategory.START_PUNCTUATION),
  CLOSE_PUNCTUATION(ECharacterCategory.END_PUNCTUATION),
  INITIAL_QUOTE(ECharacterCategory.INITIAL_PUNCTUATION),
  FINAL_QUOTE(ECharacterCategory.FINAL_PUNCTUATION),
  OTHER_PUNCTUATION(ECharacterCategory.OTHER_PUNCTUATION),
  MATH_SYMBOL(ECharacterCategory.MATH_SYMBOL),
  CURRENCY_SYMBOL(ECharacterCategory.CURRENCY_SYMBOL),
  MODIFIER_SYMBOL(ECharacterCategory.MODIFIER_SYMBOL),
  OTHER_SYMBOL(ECharacterCategory.OTHER_SYMBOL),
  SPACE(ECharacterCategory.SPACE_SEPARATOR),
  LINE_SEPARATOR(ECharacterCategory.LINE_SEPARATOR),
  PARAGRAPH_SEPARATOR(ECharacterCategory.PARAGRAPH_SEPARATOR),
  CONTROL(ECharacterCategory.CONTROL),
  FORMAT(ECharacterCategory.FORMAT),
  SURROGATE(ECharacterCategory.SURROGATE),
  PRIVATE_USE(ECharacterCategory.PRIVATE_USE),
  NOT_ASSIGNED(ECharacterCategory.UNASSIGNED);

  private static final GeneralCategory[] BY_TYPE = new GeneralCategory[values().length];

  static {
    for (GeneralCategory category : values()) {
      BY_TYPE[category.type] = category;
    }
  }

  /** ICU's number for it. */
  private final int type;

  GeneralCategory(int type) {
    this.type = type;
  }

  static GeneralCategory of(int c) {
    return Icu.knows(c) ? BY_TYPE[UCharacter.getType(c)] : NOT_ASSIGNED;
  }

  boolean isBetween(GeneralCategory first, GeneralCategory last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
