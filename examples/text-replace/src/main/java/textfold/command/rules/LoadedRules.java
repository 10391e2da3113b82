package textfold.command.rules;

import java.util.Map;
import textfold.command.files.StrayBytes;
import textfold.command.terminal.Terminal;
import textfold.replace.Match;
import textfold.replace.Replacer;
import textfold.replace.Rule;

/**
 * The compiled rules, and how to speak of them.
 *
 * @param secrets the file and line of each rule that is a secret, and so is never printed
 * @param fitUtf8 whether no replacement holds half a surrogate pair
 */
public record LoadedRules(Replacer replacer, Map<Rule, String> secrets, boolean fitUtf8) {

  /** Whether the rules hide secrets. */
  public boolean areSecret() {
    return !secrets.isEmpty();
  }

  /** Whether a rule is for bytes that are not UTF-8. */
  public boolean matchStrayBytes() {
    return areSecret() && StrayBytes.areMatchedBy(replacer);
  }

  /** What a rule is counted under. All the forms of a secret count together. */
  public Object identityOf(Rule rule) {
    String place = secrets.get(rule);
    return place == null ? rule : place;
  }

  public String describe(Rule rule) {
    return describe(rule, rule.search().value(), rule.replacement());
  }

  public String describe(Match match) {
    return describe(match.rule(), match.text(), match.replacement());
  }

  private String describe(Rule rule, String from, String to) {
    String place = secrets.isEmpty() ? null : secrets.get(rule);
    return place == null
        ? Terminal.quote(from) + " -> " + Terminal.quote(to)
        : "the secret at " + place;
  }
}
