package textfold.parse.internal.repair;

import textfold.parse.internal.lexing.Names;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** The tokens that most languages have, for text that no scanner of the grammar has read. */
final class Tokens {
  private static final int LONGEST_OPERATOR = 4;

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
    return text.substring(start, Matchers.endOfBlanks(text, start));
  }

  /** The line end that {@code text} uses at {@code at} or else before it. */
  static String lineEnd(String text, int at) {
    int end = Matchers.endOfLine(text, at, text.length());
    int known = end < text.length() ? end : Math.max(Matchers.startOfLine(text, at) - 2, 0);
    return text.startsWith("\r\n", known) ? "\r\n" : "\n";
  }

  /** The first token of the line that {@code at} is on. */
  static int firstOfLine(CharSequence text, int at) {
    return Matchers.endOfBlanks(text, Matchers.startOfLine(text, at));
  }

  /** The end of the few characters from {@code at} that operators are made of. */
  static int endOfOperator(String text, int at) {
    return Matchers.skipWhile(
        c -> "!%&*+-/:<=>^|~".indexOf(c) >= 0,
        text,
        at,
        Math.min(text.length(), at + LONGEST_OPERATOR));
  }
}
