package textfold.replace;

import com.ibm.icu.lang.UCharacter;
import java.util.Locale;
import textfold.text.Chars;

/** Carries the case of a match over to its replacement. */
final class CaseCarry {
  private CaseCarry() {}

  /**
   * The replacement in lower case, Capitalised or in UPPER case, as the match is. A lone capital
   * counts as Capitalised. A match of mixed case, or without case, changes nothing.
   */
  static String carry(String match, String replacement) {
    int uppers = 0;
    int lowers = 0;
    boolean startsUpper = false;
    boolean upperInsideWord = false;
    int previous = ' ';
    for (int i = 0; i < match.length(); i += Character.charCount(previous)) {
      int c = match.codePointAt(i);
      if (Chars.isUpper(c)) {
        startsUpper |= uppers + lowers == 0;
        upperInsideWord |= Chars.isAlpha(previous);
        uppers++;
      } else if (Chars.isLower(c)) {
        lowers++;
      }
      previous = c;
    }
    if (uppers == 0) {
      return lowers == 0 ? replacement : lower(replacement);
    } else if (uppers > 1 && lowers == 0) {
      return upper(replacement);
    }
    return startsUpper && !upperInsideWord ? capitalise(replacement) : replacement;
  }

  /**
   * Raises the first letter. Later capitals stay, as in "New York", unless there is nothing else.
   */
  private static String capitalise(String text) {
    String base = text.equals(upper(text)) ? lower(text) : text;
    for (int i = 0; i < base.length(); i = base.offsetByCodePoints(i, 1)) {
      int c = base.codePointAt(i);
      if (Chars.isAlphaNum(c)) {
        return base.substring(0, i)
            + Character.toString(UCharacter.toTitleCase(c))
            + base.substring(i + Character.charCount(c));
      }
    }
    return base;
  }

  private static String lower(String text) {
    return UCharacter.toLowerCase(Locale.ROOT, text);
  }

  private static String upper(String text) {
    return UCharacter.toUpperCase(Locale.ROOT, text);
  }
}
