package textfold.replace.internal.reading;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterEnums.ECharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.Map;
import textfold.text.Chars;

/** The facts about a character that the options need. Loaded only when one of them is on. */
public final class Unicode {
  public static final int ASCII = 0x80;

  /** No character from here on has a case. */
  private static final int CASELESS = 0x20000;

  // The traits of a character, as bits.
  static final int WORD = 1;
  static final int SIGN = 2;
  static final int UPPER = 4;
  private static final int LOWER = 8;
  static final int DIGIT = 16;
  static final int MARK = 32;
  private static final int WRITING = 64;

  /** The characters that have a meaning in a word, an identifier or the start of a URL. */
  private static final String SIGNS = "'\\:._-";

  private static final CodePointMemo TRAITS = new CodePointMemo(Unicode::lookUp);

  private Unicode() {}

  static int traits(int c) {
    return TRAITS.of(c);
  }

  /** Simple case folding, one character to one. */
  public static int fold(int c) {
    if (c < ASCII) {
      return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }
    return c < CASELESS ? UCharacter.foldCase(c, true) : c;
  }

  /** Every character that folds as {@code c} does. */
  public static List<Integer> cases(int c) {
    return Unfolded.OTHER_CASES.getOrDefault(fold(c), List.empty()).prepend(fold(c));
  }

  /** Whether {@code c} is a letter, mark or digit of any script. */
  static boolean isInWriting(int c) {
    return TRAITS.has(c, WRITING);
  }

  /** Whether {@code c} is a letter, mark, digit or underscore of a script written with spaces. */
  public static boolean isWord(int c) {
    return TRAITS.has(c, WORD);
  }

  /** Whether {@code c} is a word character other than a digit or an underscore. */
  public static boolean isLetter(int c) {
    return (traits(c) & (WORD | DIGIT | SIGN)) == WORD;
  }

  /** Whether {@code c} is a capital. */
  public static boolean isUpper(int c) {
    return TRAITS.has(c, UPPER);
  }

  /** Whether {@code c} is a small letter. */
  public static boolean isLower(int c) {
    return TRAITS.has(c, LOWER);
  }

  static boolean isDigit(int c) {
    return TRAITS.has(c, DIGIT);
  }

  static boolean isMark(int c) {
    return TRAITS.has(c, MARK);
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\n';
  }

  /** Whether {@code c} starts a word inside an identifier, as in userName and XMLName. */
  public static boolean isHump(int before, int c, int after) {
    return isUpper(c)
        && isWord(before)
        && before != '_'
        && (isLower(after) || !(isUpper(before) || isMark(before)));
  }

  private static int lookUp(int c) {
    // A variation selector is a mark, but it usually ends an emoji, which a word may follow.
    boolean mark =
        Chars.isMark(c) && !UCharacter.hasBinaryProperty(c, UProperty.VARIATION_SELECTOR);
    boolean digit = UCharacter.getType(c) == ECharacterCategory.DECIMAL_DIGIT_NUMBER;
    boolean writing = Chars.isAlpha(c) || mark || digit;
    boolean spaced = writing && !isUnspaced(c);
    return (writing ? WRITING : 0)
        | (spaced || c == '_' ? WORD : 0)
        | (SIGNS.indexOf(c) >= 0 ? SIGN : 0)
        | (Chars.isUpper(c) ? UPPER : 0)
        | (Chars.isLower(c) ? LOWER : 0)
        | (digit ? DIGIT : 0)
        | (mark ? MARK : 0);
  }

  private static boolean isUnspaced(int c) {
    int script = UScript.getScript(c);
    // The long-vowel and voicing marks are shared by both kana, and so filed under no one script.
    return (script == UScript.COMMON || script == UScript.INHERITED)
        ? UScript.hasScript(c, UScript.HIRAGANA) && UScript.hasScript(c, UScript.KATAKANA)
        : UScript.breaksBetweenLetters(script) && script != UScript.HANGUL;
  }

  private static final class Unfolded {
    static final Map<Integer, List<Integer>> OTHER_CASES = new HashMap<>();

    static {
      for (int c = 0; c < CASELESS; c++) {
        if (fold(c) != c) {
          OTHER_CASES.merge(fold(c), List.of(c), List::prependAll);
        }
      }
    }
  }
}
