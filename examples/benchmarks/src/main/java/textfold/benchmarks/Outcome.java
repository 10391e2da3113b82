package textfold.benchmarks;

import io.vavr.collection.List;
import java.math.BigDecimal;
import java.util.Locale;
import textfold.text.Splits;

/** A contest's times in milliseconds: ours, and that of the fastest peer. */
record Outcome(Contest contest, double ours, String peer, double theirs) {
  /** How many times as fast as the peer we are. */
  double ratio() {
    return theirs / ours;
  }

  /** A Markdown table, with a row for each outcome. */
  static String table(List<Outcome> outcomes) {
    return Splits.unlines(
        outcomes
            .map(Outcome::row)
            .prepend("|---|---|--:|---|--:|--:|")
            .prepend("| Job | Input | Ours, ms | Fastest peer | Peer, ms | Speed ratio |"));
  }

  static double geometricMean(List<Outcome> outcomes) {
    return Math.exp(outcomes.map(outcome -> Math.log(outcome.ratio())).average().get());
  }

  private String row() {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %.2f |",
        contest.job(),
        contest.input(),
        rounded(ours),
        peer,
        rounded(theirs),
        ratio());
  }

  /** To three significant digits. */
  static String rounded(double value) {
    return new BigDecimal(value, new java.math.MathContext(3)).toPlainString();
  }
}
