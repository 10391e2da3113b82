package textfold.command.secrets;

import java.util.Iterator;
import textfold.command.formats.RuleSink;
import textfold.command.terminal.Failure;

/** Reads the file of {@code --mask}: a string on each line that is not blank, and no comments. */
public final class Secrets {
  private Secrets() {}

  public static void read(String file, String text, String mask, RuleSink sink) throws Failure {
    long number = 1;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
      // Files that were joined keep their byte-order marks, and the first may lack its last
      // newline.
      for (String secret : lines.next().split("\ufeff", -1)) {
        if (secret.isBlank()) {
          continue;
        } else if (!secret.equals(secret.strip())) {
          sink.warn(file + ":" + number, "this secret is hidden only with the spaces around it");
        }
        sink.add(secret, mask, file + ":" + number);
      }
    }
  }
}
