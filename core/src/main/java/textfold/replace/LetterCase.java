package textfold.replace;

import com.ibm.icu.lang.UCharacter;
import java.util.Locale;
import textfold.replace.internal.reading.Unicode;
import textfold.text.Chars;

/** How a text uses capitals. */
enum LetterCase {
  /** It has no letter with a case. */
  NONE,
  LOWER,
  /** Two capitals or more, and no small letter. */
  UPPER,
  /** Its first letter is the only capital. */
  CAPITALISED,
  /** It has several words, and the first letter of each is a capital. */
  TITLE,
  /** The first word starts with a capital, and some later ones do. */
  SENTENCE,
  MIXED;

  static LetterCase of(String text) {
    int uppers = 0;
    int lowers = 0;
    boolean startsUpper = false;
    boolean upperInsideWord = false;
    boolean lowerStartsWord = false;
    int previous = ' ';
    for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
      int c = text.codePointAt(i);
      if (Unicode.isUpper(c)) {
        startsUpper |= uppers + lowers == 0;
        upperInsideWord |= Chars.isAlpha(previous);
        uppers++;
      } else if (Unicode.isLower(c)) {
        lowerStartsWord |= startsWord(text, i);
        lowers++;
      }
      previous = c;
    }
    if (uppers == 0) {
      return lowers == 0 ? NONE : LOWER;
    } else if (uppers > 1 && lowers == 0) {
      return UPPER;
    } else if (!startsUpper || upperInsideWord) {
      return MIXED;
    }
    return uppers == 1 ? CAPITALISED : lowerStartsWord ? SENTENCE : TITLE;
  }

  /** Whether no word runs into {@code at}. An apostrophe after a letter does not end one. */
  static boolean startsWord(String text, int at) {
    int before = at == 0 ? ' ' : text.codePointBefore(at);
    if ((before == '\'' || before == '’') && at > 1) {
      return !Unicode.isLetter(text.codePointBefore(at - 1));
    }
    return before == '_' || !Unicode.isWord(before);
  }

  static String lower(String text) {
    return UCharacter.toLowerCase(Locale.ROOT, text);
  }

  static String upper(String text) {
    return UCharacter.toUpperCase(Locale.ROOT, text);
  }

  /** Raises the first letter, unless a digit comes before it. */
  static String capitalise(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (Chars.isAlphaNum(c)) {
        return text.substring(0, i)
            + Character.toString(UCharacter.toTitleCase(c))
            + text.substring(i + Character.charCount(c));
      }
    }
    return text;
  }
}
