package textfold.command.reports;

import io.vavr.collection.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import textfold.command.rules.LoadedRules;
import textfold.replace.Match;
import textfold.replace.Rule;

/** {@code --stats}: how often each rule was applied. */
public final class Stats {
  /** With more rules than this, those never applied are summed up in one line. */
  private static final int MOST_LISTED = 50;

  private final LoadedRules loaded;
  private final List<Rule> rules;
  private final Map<Object, Long> counts = new ConcurrentHashMap<>();

  public Stats(LoadedRules loaded) {
    this.loaded = loaded;
    rules = loaded.applied().distinctBy(loaded::identityOf);
  }

  public Match count(Match match) {
    counts.merge(loaded.identityOf(match.rule()), 1L, Long::sum);
    return match;
  }

  private long countOf(Rule rule) {
    return counts.getOrDefault(loaded.identityOf(rule), 0L);
  }

  /** The rules from the most applied to the least, then the total. */
  public String table() {
    List<Rule> listed =
        rules.length() > MOST_LISTED ? rules.filter(rule -> countOf(rule) > 0) : rules;
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    String row = "%" + Math.max("count".length(), Long.toString(total).length()) + "s  %s\n";
    StringBuilder table = new StringBuilder(String.format(Locale.ROOT, row, "count", "rule"));
    for (Rule rule : listed.sortBy(each -> -countOf(each))) {
      table.append(String.format(Locale.ROOT, row, countOf(rule), loaded.describe(rule)));
    }
    if (listed.length() < rules.length()) {
      table.append(
          String.format(Locale.ROOT, row, 0, (rules.length() - listed.length()) + " other rules"));
    }
    return table.append(String.format(Locale.ROOT, row, total, "in all")).toString();
  }
}
