package textfold.parse.internal.repair;

import textfold.parse.internal.lexing.Names;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** The tokens that most languages have, for text that no scanner of the grammar has read. */
final class Tokens {
  private Tokens() {}

  /** The end of the number, word, string, line end or other character at {@code at}. */
  static int endOf(String text, int at) {
    if (at == text.length()) {
      return at;
    }
    int word =
        Math.max(
            Digits.real(text, at, text.length()),
            Matchers.skipWhile(Matchers::isWordCharacter, text, at, text.length()));
    if (word > at) {
      return word;
    }
    return text.startsWith("\r\n", at) ? at + 2 : Names.endOfStringOrCharacter(text, at, "");
  }

  /** The start of the word or other character that ends at {@code end}. */
  static int startOfLast(String text, int end) {
    int start = end;
    while (start > 0 && Matchers.isWordCharacter(text.codePointBefore(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    return start < end || end == 0 ? start : text.offsetByCodePoints(end, -1);
  }

  /** The start of the spaces and tabs that end at {@code end}. */
  static int startOfBlanks(String text, int end) {
    int start = end;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The end of the spaces and tabs that start at {@code at}. */
  static int endOfBlanks(String text, int at) {
    return Matchers.skipWhile(Tokens::isBlank, text, at, text.length());
  }

  /** How many tokens, up to {@code most}, lie wholly in {@code [from, to)}. */
  static int count(String text, int from, int to, int most) {
    int count = 0;
    for (int at = from; count < most; count++) {
      int start = Matchers.skipWhile(Chars::isSpace, text, at, text.length());
      at = endOf(text, start);
      if (at == start || at > to) {
        break;
      }
    }
    return count;
  }

  /** The indentation of the line that {@code at} is on. */
  static String indentation(String text, int at) {
    int start = Matchers.startOfLine(text, at);
    return text.substring(start, endOfBlanks(text, start));
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }
}
