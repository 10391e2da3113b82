package textfold.command.secrets;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import textfold.command.warnings.Spaces;

/**
 * Reads as Docker Compose does, by the packages {@code dotenv} and {@code template} of compose-go:
 * {@code $$} is a dollar sign, and another name may follow a closing quote.
 */
final class Compose extends EnvReader {
  private static final Pattern NAME =
      pattern("[^\\S\\n]*+(?:export[^\\S\\n]++)?([\\p{L}\\p{N}_.\\[\\]-]*+)[^\\S\\n]*+");
  private static final Pattern EQUALS = pattern("[=:][^\\S\\n]*+");
  private static final Pattern ESCAPE = pattern("\\\\(?:0[0-3][0-7]{2}|[abfnrtv$\"\\\\])");
  private static final Pattern VARIABLE =
      Pattern.compile("\\$(?:\\$|([A-Za-z_]\\w*+)|\\{(?:([A-Za-z_]\\w*+)(?:}|(:?[-+?])))?)");

  Compose(String text) {
    super("Docker Compose", text);
  }

  @Override
  boolean readStatement() {
    while (match(END_OF_LINE) == null) {
      Matcher name = match(NAME);
      if (name == null || match(EQUALS) == null) {
        return at == text.length() || sees("\n");
      }
      String value = value();
      if (value == null) {
        return false;
      }
      set(name.group(1), value);
    }
    return true;
  }

  private @Nullable String value() {
    if (!sees("'\"")) {
      return expand(Spaces.strip(take(REST_OF_LINE).split(" #", 2)[0]), 0);
    }
    boolean single = sees("'");
    String inside = takeQuoted(true);
    if (inside == null) {
      return null;
    }
    return single
        ? inside.replace("\\'", "'")
        : expand(ESCAPE.matcher(inside).replaceAll(e -> Matcher.quoteReplacement(meaning(e))), 0);
  }

  private static String meaning(MatchResult escape) {
    String code = escape.group().substring(1);
    if (code.startsWith("0")) {
      return Character.toString(Integer.parseInt(code, 8));
    }
    return code.equals("$") ? "$$" : unescape(escape.group(), code);
  }

  /** Null if the template is not valid. */
  private @Nullable String expand(String template, int depth) {
    StringBuilder out = new StringBuilder();
    Matcher variable = VARIABLE.matcher(template);
    int from = 0;
    while (variable.find(from)) {
      out.append(template, from, variable.start());
      from = variable.end();
      String name = variable.group(1) != null ? variable.group(1) : variable.group(2);
      String operator = requireNonNullElse(variable.group(3), "");
      String word = "";
      if (!operator.isEmpty()) {
        int close = closingBrace(template, from);
        word =
            close < 0 || depth > DEEPEST
                ? null
                : expand(template.substring(from, close), depth + 1);
        from = close + 1;
      }
      if (word == null || variable.group().equals("${")) {
        return null;
      }
      out.append(name == null ? "$" : substitute(name, operator, word));
    }
    return out.append(template, from, template.length()).toString();
  }

  private static int closingBrace(String template, int from) {
    for (int i = from, open = 1; i < template.length(); i++) {
      open += template.charAt(i) == '{' ? 1 : template.charAt(i) == '}' ? -1 : 0;
      if (open == 0) {
        return i;
      }
    }
    return -1;
  }
}
