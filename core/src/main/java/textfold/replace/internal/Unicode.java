package textfold.replace.internal;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterEnums.ECharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import textfold.text.Chars;

/** The two facts about a character that the options need. Loaded only when one of them is on. */
final class Unicode {
  static final int BMP = 0x10000;

  private Unicode() {}

  /**
   * Simple case folding, which keeps a character's lead surrogate and wordness. A match must be as
   * long as its key, so U+1DF95, the one character that folds to a shorter one, is left as it is.
   */
  static int fold(int c) {
    if (c < BMP) {
      return Folded.UNITS[c];
    }
    int folded = UCharacter.foldCase(c, true);
    return folded < BMP ? c : folded;
  }

  /** Whether {@code c} is a letter, mark, digit or underscore of a script written with spaces. */
  static boolean isWord(int c) {
    return c < BMP ? Words.UNITS[c] : lookUpWord(c);
  }

  private static boolean lookUpWord(int c) {
    // A variation selector is a mark, but it usually ends an emoji, which a word may follow.
    boolean mark =
        Chars.isMark(c) && !UCharacter.hasBinaryProperty(c, UProperty.VARIATION_SELECTOR);
    boolean digit = UCharacter.getType(c) == ECharacterCategory.DECIMAL_DIGIT_NUMBER;
    return (Chars.isAlpha(c) || mark || digit || c == '_') && !isUnspaced(c);
  }

  private static boolean isUnspaced(int c) {
    int script = UScript.getScript(c);
    // The long-vowel and voicing marks are shared by both kana, and so filed under no one script.
    return (script == UScript.COMMON || script == UScript.INHERITED)
        ? UScript.hasScript(c, UScript.HIRAGANA) && UScript.hasScript(c, UScript.KATAKANA)
        : UScript.breaksBetweenLetters(script) && script != UScript.HANGUL;
  }

  private static final class Folded {
    static final char[] UNITS = new char[BMP];

    static {
      for (int c = 0; c < BMP; c++) {
        UNITS[c] = (char) UCharacter.foldCase(c, true);
      }
    }
  }

  private static final class Words {
    static final boolean[] UNITS = new boolean[BMP];

    static {
      for (int c = 0; c < BMP; c++) {
        UNITS[c] = lookUpWord(c);
      }
    }
  }
}
