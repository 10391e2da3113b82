package textfold.command.secrets;

import java.util.Iterator;
import textfold.command.formats.RuleSink;
import textfold.command.terminal.Failure;
import textfold.command.warnings.ListWarnings;
import textfold.command.warnings.Spaces;

/** Reads the file of {@code --mask}: a string on each line that is not blank, and no comments. */
public final class Secrets {
  private Secrets() {}

  public static void read(String file, String text, String mask, RuleSink sink) throws Failure {
    boolean isTable = ListWarnings.isTable(text);
    if (isTable) {
      sink.warn(file, "this looks like a table, and --mask hides only whole lines");
    }
    long number = 1;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
      // Files that were joined keep their byte-order marks, and the first may lack its last
      // newline.
      for (String secret : lines.next().split("\ufeff", -1)) {
        if (secret.isBlank()) {
          continue;
        }
        String place = file + ":" + number;
        String extra =
            secret.equals(Spaces.strip(secret))
                ? ListWarnings.decorationOf(secret)
                : "the spaces around it";
        if (extra != null && !isTable) {
          sink.warn(place, "this secret is hidden only with " + extra);
        }
        sink.add(secret, mask, place);
      }
    }
  }
}
