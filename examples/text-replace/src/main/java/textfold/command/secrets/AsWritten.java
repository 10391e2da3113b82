package textfold.command.secrets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a value as a person does, and as it stands in a log that shows the file itself. */
final class AsWritten extends EnvReader {
  private static final Pattern NAME = pattern("(?:export\\h++)?([\\w\\p{N}.-]++)\\h*+=");
  private static final Pattern ONLY_A_COMMENT = pattern("[ \\t]++#.*+");
  private static final Pattern SPACE = pattern("[^\\S\\n]*+");

  AsWritten(String text) {
    super("a person", text);
  }

  @Override
  boolean readStatement() {
    Matcher name = match(NAME);
    if (name == null || match(ONLY_A_COMMENT) != null) {
      return name != null;
    }
    take(SPACE);
    if (!sees("'\"`")) {
      String line = take(REST_OF_LINE);
      set(name.group(1), line.replaceFirst("[ \t]#.*", "").strip());
      set(name.group(1), line.strip());
      return true;
    }
    boolean escapes = sees("\"");
    int open = at;
    String inside = takeQuoted(escapes);
    boolean closed = inside != null && match(END_OF_LINE) != null;
    if (inside == null || (!closed && inside.contains("\n"))) {
      at = open + 1;
      statement.warnings.add("the quote before this value is never closed");
      set(name.group(1), take(REST_OF_LINE).strip());
      return true;
    }
    set(name.group(1), inside);
    set(name.group(1), escapes ? unescape(inside, "nrt\"\\$`") : inside);
    return closed;
  }
}
