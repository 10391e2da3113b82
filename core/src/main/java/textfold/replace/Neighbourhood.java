package textfold.replace;

import java.util.function.IntPredicate;

/**
 * A match with the text that it is part of.
 *
 * @param before what precedes the match, back to the last blank
 * @param after what follows it, up to the next
 */
record Neighbourhood(String before, String match, String after) {

  /** {@code line} may reach further back than the last blank. */
  static Neighbourhood of(String line, String match, String after) {
    IntPredicate inRun = c -> " \t\r\n\u00a0\u202f".indexOf(c) < 0;
    return new Neighbourhood(line, match, after).within(inRun);
  }

  /** Only as much on each side as passes {@code test} without a break from the match. */
  Neighbourhood within(IntPredicate test) {
    int start = before.length();
    while (start > 0 && test.test(match.charAt(0)) && test.test(before.charAt(start - 1))) {
      start--;
    }
    int end = 0;
    while (end < after.length()
        && test.test(match.charAt(match.length() - 1))
        && test.test(after.charAt(end))) {
      end++;
    }
    return new Neighbourhood(before.substring(start), match, after.substring(0, end));
  }

  /** Whether the match is all that there is. A rule for a whole address or hash is meant. */
  boolean isAlone() {
    return before.isEmpty() && after.isEmpty();
  }

  /** Whether {@code c} stands on either side of the match. */
  boolean has(char c) {
    return before.indexOf(c) >= 0 || after.indexOf(c) >= 0;
  }

  String whole() {
    return before + match + after;
  }
}
