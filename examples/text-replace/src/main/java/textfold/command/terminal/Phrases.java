package textfold.command.terminal;

import java.util.Locale;
import textfold.text.Show;

/** The pieces of a message. */
public final class Phrases {
  private static final int MOST_QUOTED = 60;

  private Phrases() {}

  /** {@code text} in quotes, on one line, clipped if long. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    int at = 0;
    for (int shown = 0; shown < MOST_QUOTED && at < text.length(); shown++) {
      int c = text.codePointAt(at);
      out.append(escape(c));
      at += Character.charCount(c);
    }
    return out.append(at < text.length() ? "...\"" : "\"").toString();
  }

  /** {@code word} as a shell would take it. */
  public static String forShell(String word) {
    return word.matches("[\\p{L}\\p{N}_./,=:@%+-]+")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }

  /** A number with the words that go with it, such as "2 files were". */
  public static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  private static String escape(int c) {
    if (Character.isISOControl(c) || c == '\\') {
      String literal = Show.showChar(c);
      return literal.substring(1, literal.length() - 1);
    }
    return c == '"' ? "\\\"" : Character.toString(c);
  }
}
