package textfold.command.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import textfold.text.Show;

/** Standard error, and what can be learnt about the standard streams. */
public final class Terminal {
  public static final int STDIN = 0;
  public static final int STDOUT = 1;
  public static final int STDERR = 2;

  private static final int MOST_QUOTED = 60;

  private static final PrintStream ERR =
      new PrintStream(new PatientOutput(FileDescriptor.err), true, UTF_8);

  private Terminal() {}

  public static void report(String message) {
    print("text-replace: " + message + "\n");
  }

  public static void print(String text) {
    ERR.print(text);
  }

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

  @SuppressWarnings("SystemConsoleNull") // Only the fallback, where there is no /proc to ask.
  public static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // Java 22 to 24 have a console even when the streams are redirected.
      int release = Runtime.version().feature();
      return System.console() != null && (release < 22 || release > 24);
    }
  }

  public static boolean wantsColour() {
    return isTerminal(STDOUT)
        && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }
}
