package textfold.command.formats;

import static textfold.text.Searches.stripSuffix;

import java.util.Locale;
import textfold.command.terminal.Failure;

/**
 * Passes rows on as rules, by the conventions of the tools that write their arrow: codespell's for
 * {@code ->}, and git-filter-repo's for {@code ==>}.
 */
final class ArrowRules {
  private static final String LITERAL = "literal:";

  private final boolean codespell;
  private final boolean filterRepo;
  private final RuleSink sink;
  private long skipped;
  private String firstSkipped = "";

  ArrowRules(Dialect dialect, RuleSink sink) {
    this.codespell = dialect.isArrow("->");
    this.filterRepo = dialect.isArrow("==>");
    this.sink = sink;
  }

  /**
   * Whether a replacement is codespell's list of candidates, or its fix with a reason for doubt.
   */
  static boolean leavesAChoice(String replacement) {
    return replacement.length() > 1 && (replacement.contains(", ") || replacement.endsWith(","));
  }

  void add(String search, String replacement, String place) throws Failure {
    if (codespell && leavesAChoice(sink.chosenOf(replacement))) {
      if (!sink.doubt(search, stripSuffix(",", replacement).getOrElse(replacement))) {
        firstSkipped = skipped++ == 0 ? place : firstSkipped;
      }
    } else if (filterRepo && (search.startsWith("regex:") || search.startsWith("glob:"))) {
      throw new Failure(
          place
              + ": this is a pattern, and rules are literal; to match its very text, start it with "
              + LITERAL);
    } else {
      boolean marked = filterRepo && search.startsWith(LITERAL);
      sink.add(marked ? search.substring(LITERAL.length()) : search, replacement, place);
    }
  }

  void finish() {
    if (skipped > 0) {
      sink.note(
          firstSkipped,
          String.format(
              Locale.ROOT,
              "skipped %,d %s a choice of corrections, or a reason; with --prose or -w, the command points out where such words stand",
              skipped,
              skipped == 1 ? "rule that gives" : "rules that give"));
    }
  }
}
