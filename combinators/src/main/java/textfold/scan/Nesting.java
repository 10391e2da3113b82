package textfold.scan;

import java.util.Arrays;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.text.Matchers;

/** Steps over quotes and brackets, to any depth. */
final class Nesting {
  private Nesting() {}

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** The position of the first {@code separator} outside them all, or {@code end}. */
  static int endOfField(String separator, CharSequence text, int from, int end) {
    int[] openedAt = {};
    int depth = 0;
    int at = from;
    for (; at < end && (depth > 0 || !Matchers.hasAt(separator, text, at)); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at = closingQuote(text, at, end);
      } else if (OPENERS.indexOf(c) >= 0) {
        openedAt = depth < openedAt.length ? openedAt : Arrays.copyOf(openedAt, 2 * depth + 4);
        openedAt[depth++] = at;
      } else if (depth > 0 && c == closerOf(text.charAt(openedAt[depth - 1]))) {
        depth--;
      } else if (CLOSERS.indexOf(c) >= 0) {
        throw depth > 0
            ? unclosed(text, openedAt[depth - 1])
            : new Abort(at, at + 1, "\"" + c + "\" closes nothing");
      }
    }
    if (depth > 0) {
      throw unclosed(text, openedAt[depth - 1]);
    }
    return at;
  }

  private static int closingQuote(CharSequence text, int open, int end) {
    for (int at = open + 1; at < end; at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at;
      }
    }
    throw Abort.unclosedQuote(open, "\"");
  }

  private static Abort unclosed(CharSequence text, int at) {
    return Abort.unclosed(
        at, String.valueOf(text.charAt(at)), String.valueOf(closerOf(text.charAt(at))));
  }

  private static char closerOf(char opener) {
    return CLOSERS.charAt(OPENERS.indexOf(opener));
  }
}
