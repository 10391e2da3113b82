package textfold.command.formats;

import java.io.IOException;
import java.util.Locale;
import textfold.command.arguments.RulePlan.Header;

/** Reads a file of {@code --rules} in the format that its name or its text shows. */
public final class RuleFile {
  private RuleFile() {}

  public static void read(String file, String text, Header header, RuleSink sink)
      throws IOException {
    Limits.Reading reading =
        isJson(file, text)
            ? into -> JsonRules.read(file, text, into)
            : into -> RuleTable.read(file, text, header, into);
    Limits.countFirst(text, reading, sink);
  }

  public static boolean isJson(String file, String text) {
    String name = file.toLowerCase(Locale.ROOT);
    boolean table = name.endsWith(".csv") || name.endsWith(".tsv");
    return name.endsWith(".json") || (!table && looksLikeJson(text));
  }

  /** An object, even a badly written one, and not a table of placeholders such as {{name}}. */
  private static boolean looksLikeJson(String whole) {
    String text = whole.stripLeading();
    if (!text.startsWith("{") || text.startsWith("{{")) {
      return false;
    }
    String inside = text.substring(1).strip();
    boolean closed = inside.endsWith("}") && inside.indexOf('}') > inside.indexOf(':');
    return inside.startsWith("\"") || inside.equals("}") || (closed && inside.contains(":"));
  }
}
