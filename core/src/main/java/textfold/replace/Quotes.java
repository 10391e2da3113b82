package textfold.replace;

import textfold.replace.internal.reading.Unicode;

/**
 * Keeps a prose rule from taking an apostrophe for a quote, or from writing one that ends a string.
 */
final class Quotes {
  private static final String CLOSE_A_VALUE = ",;:)]}";

  private Quotes() {}

  /** Whether {@code rule} adds a straight apostrophe, or moves one that could be a quote. */
  static boolean matterTo(Rule rule) {
    String search = rule.search().value();
    return count(rule.replacement()) > count(search)
        || movesLast(search, rule.replacement())
        || movesFirst(search, rule.replacement());
  }

  /**
   * Whether writing {@code written} would change where a string or a quotation ends.
   *
   * @param line what precedes the match on its line
   */
  static boolean wouldBreak(String line, Neighbourhood near, String written) {
    String match = near.match();

    if (movesLast(match, written)) {
      return isOpenAfter(line)
          || (!near.after().isEmpty() && CLOSE_A_VALUE.indexOf(near.after().charAt(0)) >= 0);
    } else if (movesFirst(match, written)) {
      return isOpenAfter(line) || near.after().chars().anyMatch(Quotes::isQuote);
    }
    return count(written) > count(match)
        && isOpenAfter(line)
        && line.lastIndexOf('\'') > line.lastIndexOf('‘');
  }

  private static boolean movesLast(String old, String fresh) {
    int last = old.length() - 1;
    return last > 0
        && isQuote(old.charAt(last))
        && Unicode.isLetter(old.codePointBefore(last))
        && (fresh.isEmpty() || !isQuote(fresh.charAt(fresh.length() - 1)));
  }

  private static boolean movesFirst(String old, String fresh) {
    return old.length() > 1
        && isQuote(old.charAt(0))
        && Unicode.isLetter(old.codePointAt(1))
        && (fresh.isEmpty() || !isQuote(fresh.charAt(0)));
  }

  /** Whether a single quote is open at the end of {@code line}, outside double quotes. */
  private static boolean isOpenAfter(String line) {
    boolean single = false;
    boolean inDouble = false;
    for (int i = 0; i < line.length(); i += line.charAt(i) == '\\' ? 2 : 1) {
      char c = line.charAt(i);
      boolean afterWord = i > 0 && Unicode.isWord(line.charAt(i - 1));
      boolean beforeWord = i + 1 == line.length() || Unicode.isLetter(line.charAt(i + 1));
      if (c == '"' && !single) {
        inDouble = !inDouble;
      } else if (c == '‘'
          || (isQuote(c)
              && !inDouble
              && (single
                  ? !(afterWord && beforeWord)
                  : c == '\'' && (!afterWord || endsInPrefix(line, i))))) {
        single = c == '‘' || !single;
      }
    }
    return single;
  }

  /** Python's strings may open with a letter, as in {@code f'...'}. */
  private static boolean endsInPrefix(String line, int at) {
    return "bfru".indexOf(line.charAt(at - 1)) >= 0
        && (at == 1 || !Unicode.isWord(line.charAt(at - 2)));
  }

  private static boolean isQuote(int c) {
    return c == '\'' || c == '’';
  }

  private static int count(String text) {
    int count = 0;
    for (int at = text.indexOf('\''); at >= 0; at = text.indexOf('\'', at + 1)) {
      count++;
    }
    return count;
  }
}
