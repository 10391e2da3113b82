package textfold.command.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Phrases;
import textfold.replace.Match;
import textfold.replace.Rule;

/** The matches that are pointed out and never made, because the right change is not certain. */
public final class Doubts {
  /** More rules are a dictionary, whose writer has not seen the text. */
  public static final int MOST_IN_A_RENAME = 1_000;

  /** A mode drops a match that it would not change, and this changes one anywhere. */
  public static final String STAND_IN = "undecided";

  private static final int LONGEST_ABBREVIATION = 3;

  /**
   * A rule for {@code asigned} finds {@code ASigned}, as one for {@code oauth} finds {@code OAuth}.
   */
  private static final Pattern INITIAL = Pattern.compile("\\p{Lu}\\p{Lu}\\p{Ll}");

  private final List<Rule> choices = new ArrayList<>();

  /** By their keys, the rules that turn a name into something else. */
  private final Map<String, Rule> unnamings = new LinkedHashMap<>();

  /** Hashing a record the first time costs more than reading a thousand rules. */
  private final IdentityHashMap<Rule, String> reasons = new IdentityHashMap<>();

  private long renames;

  Doubts() {}

  void addChoice(String search, String choice) {
    choices.add(Rule.of(search, choice));
  }

  /** Is told of each rule under {@code --identifiers}. */
  void addRename(String key, Rule rule) {
    renames++;
    unnamings.remove(key);
    if (isName(rule.search().value()) && !isName(rule.replacement())) {
      unnamings.put(key, rule);
    }
  }

  /**
   * The rules that find the doubtful places, and must come after all others.
   *
   * @param settled whether another rule says what becomes of a search string
   */
  List<Rule> finders(Predicate<String> settled) {
    List<Rule> finders = new ArrayList<>();
    for (Rule choice : choices) {
      if (!settled.test(choice.search().value())) {
        finders.add(finder(choice, "the rules give a choice: " + choice.replacement()));
      }
    }
    // Whoever renames a to this.a means it. An apostrophe comes from a list of spellings.
    for (Rule rule : unnamings.values()) {
      if (renames > MOST_IN_A_RENAME || rule.replacement().matches(".*\\p{L}['’](\\p{L}.*)?")) {
        finders.add(finder(rule, isNoName(rule.replacement())));
      }
    }
    return finders;
  }

  private Rule finder(Rule rule, String reason) {
    Rule finder = Rule.of(rule.search().value(), STAND_IN);
    reasons.put(finder, reason);
    return finder;
  }

  public boolean arePossible() {
    return !reasons.isEmpty() || renames > MOST_IN_A_RENAME;
  }

  boolean areFoundBy(Rule rule) {
    return reasons.containsKey(rule);
  }

  /** Why {@code match} is left; null if it is to be made. */
  public @Nullable String about(Match match) {
    String reason = reasons.get(match.rule());
    String text = match.text();
    String search = match.rule().search().value();
    if (reason != null || renames <= MOST_IN_A_RENAME) {
      return reason;
    } else if (match.replacement().contains("-") && !text.contains("-")) {
      return isNoName(match.replacement());
    } else if (INITIAL.matcher(text).lookingAt() && !INITIAL.matcher(search).lookingAt()) {
      return "it may be two words, and not " + Phrases.quote(match.replacement());
    } else if (text.length() <= LONGEST_ABBREVIATION
        && match.replacement().length() > text.length()) {
      return "it may be an abbreviation, and not " + Phrases.quote(match.replacement());
    }
    return null;
  }

  private static String isNoName(String text) {
    return Phrases.quote(text) + " cannot be part of a name";
  }

  /** Words with spaces or hyphens count, since the mode joins them as the name around them is. */
  private static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isUnicodeIdentifierPart(c)
          && !Character.isSurrogate(c)
          && c != '-'
          && c != ' ') {
        return false;
      }
    }
    return true;
  }
}
