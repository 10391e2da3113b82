package textfold.command.review;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Phrases;
import textfold.replace.Match;
import textfold.replace.Replacer;
import textfold.replace.Rule;

/**
 * Counts what a rename leaves, though it probably should have changed too. Safe for many threads.
 */
public final class Leftovers {
  /** More rules are a dictionary, and no rename. */
  private static final int MOST_RULES = 1_000;

  private final Replacer rename;
  private final boolean wholeWords;

  /** The rules and their plurals, wherever they are part of a name. */
  private final Replacer loose;

  private final java.util.Set<Rule> plurals;
  private final Map<String, Long> pluralsLeft = new ConcurrentSkipListMap<>();
  private final AtomicLong passedOver = new AtomicLong();

  private Leftovers(Replacer rename, boolean wholeWords) {
    this.rename = rename;
    this.wholeWords = wholeWords;
    List<Rule> more =
        rename
            .rules()
            .filter(
                rule ->
                    !rule.search().value().equals(rule.replacement())
                        && !rule.replacement().isEmpty())
            .map(rule -> Rule.of(plural(rule.search().value()), plural(rule.replacement())))
            .removeAll(rename.rules());
    plurals = more.toJavaSet();
    loose = Replacer.builder().addAll(more).addAll(rename.rules()).identifiers().build();
  }

  /** Null if there are too many rules. */
  public static @Nullable Leftovers of(Replacer rename, boolean wholeWords) {
    List<Rule> rules = rename.rules();
    return rules.length() > MOST_RULES
            || rules.exists(rule -> rule.search().value().length() > MOST_RULES)
        ? null
        : new Leftovers(rename, wholeWords);
  }

  private static String plural(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean dropsY = lower.matches("(?s).*[^aeiou]y");
    String ending = dropsY ? "ies" : lower.matches("(?s).*(s|x|z|ch|sh)") ? "es" : "s";
    return name.substring(0, name.length() - (dropsY ? 1 : 0))
        + (name.equals(name.toUpperCase(Locale.ROOT)) ? ending.toUpperCase(Locale.ROOT) : ending);
  }

  /** What is left in {@code text}. */
  List<Match> in(String text) {
    List<Match> found =
        loose.matches(text).filter(match -> wholeWords || plurals.contains(match.rule())).toList();
    java.util.Set<Long> renamed =
        found.isEmpty() ? java.util.Set.of() : rename.matches(text).map(Match::start).toJavaSet();
    return found.filter(match -> !renamed.contains(match.start()));
  }

  void add(Rule rule, long count) {
    if (plurals.contains(rule)) {
      pluralsLeft.merge(
          "--from "
              + Phrases.forShell(rule.search().value())
              + " --to "
              + Phrases.forShell(rule.replacement()),
          count,
          Long::sum);
    } else {
      passedOver.addAndGet(count);
    }
  }

  /** What to tell the user. */
  public java.util.List<String> notes() {
    var notes = new ArrayList<String>();
    pluralsLeft.forEach(
        (rule, count) ->
            notes.add(
                Phrases.count(count, "plural was", "plurals were")
                    + " left; to rename plurals too, add "
                    + rule));
    if (passedOver.get() > 0) {
      notes.add(
          "-w passed over "
              + Phrases.count(passedOver.get(), "place", "places")
              + " inside longer names");
    }
    return notes;
  }
}
