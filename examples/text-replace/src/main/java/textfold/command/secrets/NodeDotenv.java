package textfold.command.secrets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import textfold.command.warnings.Spaces;

/** Reads as the npm package {@code dotenv} does: any {@code #} outside quotes starts a comment. */
final class NodeDotenv extends EnvReader {
  private static final Pattern NAME = pattern("(?:export\\s++)?([A-Za-z0-9_.-]++)(?:\\s*+=|:\\s)");
  private static final Pattern SPACE = pattern("\\s*+");
  private static final Pattern UNQUOTED = pattern("[^#\\n]*+");
  private static final Pattern IN_QUOTES = pattern("(?s)(['\"`])(.*)\\1");

  NodeDotenv(String text) {
    super("node's dotenv", text);
  }

  @Override
  boolean readStatement() {
    Matcher name = match(NAME);
    if (name == null) {
      return false;
    }
    String written = Spaces.strip(writtenValue());
    Matcher quoted = IN_QUOTES.matcher(written);
    String value = quoted.matches() ? quoted.group(2) : written;
    set(
        name.group(1),
        written.startsWith("\"") ? value.replace("\\n", "\n").replace("\\r", "\r") : value);
    take(REST_OF_LINE);
    return true;
  }

  /** Quotes count only if nothing but a comment follows them. They may open on a later line. */
  private String writtenValue() {
    int start = at;
    take(SPACE);
    if (sees("'\"`")) {
      for (int close : possibleClosings()) {
        at = close + 1;
        if (match(END_OF_LINE) != null) {
          return text.substring(start, close + 1);
        }
      }
    }
    at = start;
    return take(UNQUOTED);
  }
}
