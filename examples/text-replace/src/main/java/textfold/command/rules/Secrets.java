package textfold.command.rules;

import java.util.Iterator;
import textfold.command.terminal.Failure;

/** Reads the file of {@code --mask}: a string on each line that is not blank, and no comments. */
final class Secrets {
  private Secrets() {}

  static void read(String file, String text, String mask, RuleSink sink) throws Failure {
    long number = 1;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
      String line = lines.next();
      if (!line.isBlank()) {
        if (!line.equals(line.strip())) {
          sink.warn(file + ":" + number, "this secret is hidden only with the spaces around it");
        }
        sink.add(line, mask, file + ":" + number);
      }
    }
  }
}
