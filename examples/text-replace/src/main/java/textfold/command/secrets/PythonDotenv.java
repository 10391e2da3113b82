package textfold.command.secrets;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import textfold.command.warnings.Spaces;

/** Reads as python-dotenv does: single quotes have escapes too, and do not stop {@code ${NAME}}. */
final class PythonDotenv extends EnvReader {
  private static final Pattern NAME =
      pattern("(?:export[^\\S\\n]++)?+(?:'([^']++)'|([^=#\\s'][^=#\\s]*+))[^\\S\\n]*+");
  private static final Pattern EQUALS = pattern("=[^\\S\\n]*+");
  private static final Pattern COMMENT = pattern("\\s#.*");
  private static final Pattern VARIABLE = pattern("\\$\\{([^}:]*+)(?::-([^}]*+))?}");

  PythonDotenv(String text) {
    super("python-dotenv", text);
  }

  @Override
  boolean readStatement() {
    Matcher name = match(NAME);
    if (name == null || match(EQUALS) == null) {
      return name != null && match(END_OF_LINE) != null;
    }
    String value;
    if (sees("'\"")) {
      List<Integer> closings = possibleClosings();
      if (closings.isEmpty()) {
        return false;
      }
      value = unescape(text.substring(at + 1, closings.get(0)), sees("'") ? "\\'" : "\\'\"abfnrtv");
      at = closings.get(0) + 1;
    } else {
      value = Spaces.strip(COMMENT.matcher(take(REST_OF_LINE)).replaceFirst(""));
    }
    if (match(END_OF_LINE) == null) {
      return false;
    }
    set(requireNonNullElse(name.group(1), name.group(2)), expand(value));
    return true;
  }

  /** It goes on below the line of the mistake, which is not always the first of the value. */
  @Override
  int placeOfRefusal() {
    return at;
  }

  private String expand(String value) {
    return VARIABLE
        .matcher(value)
        .replaceAll(
            variable ->
                Matcher.quoteReplacement(
                    substitute(variable.group(1), "-", requireNonNullElse(variable.group(2), ""))));
  }
}
