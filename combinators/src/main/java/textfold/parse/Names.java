package textfold.parse;

import static textfold.parse.internal.text.Matchers.NONE;

import java.util.function.IntPredicate;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** Which characters make up a name, and so where a keyword may end. */
record Names(IntPredicate isStart, IntPredicate isPart) {
  static final Names USUAL =
      new Names(c -> Chars.isAlpha(c) || c == '_', Matchers::isWordCharacter);

  int endOfName(CharSequence text, int at, int end) {
    int second = Matchers.skipWhile(isStart, text, at, Math.min(at + 1, end));
    return second > at ? Matchers.skipWhile(isPart, text, second, end) : NONE;
  }

  /** Whether a token that ends at {@code at} would cut a name in two. */
  boolean isInside(CharSequence text, int at, int end) {
    return at < end
        && isPart.test(Character.codePointAt(text, at))
        && isPart.test(Character.codePointBefore(text, at));
  }

  /**
   * Steps over text in quotes that close on their line, or else over one character or escape. The
   * quotes are the three usual ones and {@code otherQuotes}. After a name, {@code '} is a prime.
   */
  static int endOfStringOrCharacter(CharSequence text, int start, String otherQuotes) {
    char first = text.charAt(start);
    boolean isPrime =
        first == '\''
            && start > 0
            && (text.charAt(start - 1) == first
                || Matchers.isWordCharacter(text.charAt(start - 1)));
    boolean quote = !isPrime && ("\"'`" + otherQuotes).indexOf(first) >= 0;
    for (int at = start + 1;
        quote && at < text.length() && !Matchers.isLineEnd(text.charAt(at));
        at++) {
      if (text.charAt(at) == first) {
        return at + 1;
      }
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    boolean escapesQuote =
        Matchers.hasAt("\\\"", text, start) || Matchers.hasAt("\\'", text, start);
    return escapesQuote ? start + 2 : Character.offsetByCodePoints(text, start, 1);
  }
}
