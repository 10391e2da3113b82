package textfold.benchmarks;

import static java.lang.Integer.parseInt;
import static textfold.benchmarks.Contest.on;
import static textfold.benchmarks.Contest.onEach;
import static textfold.combinators.Parsec.template;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import textfold.benchmarks.Contest.Entrant;
import textfold.parse.Parse;

/** A template beside regular expressions, on the log that Debian keeps of its packages. */
final class TemplateContests {
  private static final Path LOG = Path.of("/var/log/dpkg.log");

  record Status(
      String day, int hour, int minute, int second, String state, String name, String version) {}

  private static final String TEMPLATE =
      "{day} {hour}:{minute}:{second} status {state} {name} {version}";

  private TemplateContests() {}

  static List<Contest> all() {
    return List.of(
        beside("a lazy regex", "(.*?) (\\d+):(\\d+):(\\d+) status (.*?) (.*?) (.*)"),
        beside("a tuned regex", "([^ ]++) (\\d++):(\\d++):(\\d++) status ([^ ]++) ([^ ]++) (.*+)"),
        Contest.of(
            "template",
            "a line of 1 MB that nearly fits",
            nearMiss(1_000_000),
            Entrant.yardstick("100 KB", nearMiss(100_000))));
  }

  private static Contest beside(String name, String regex) {
    Pattern pattern = Pattern.compile(regex);
    return Contest.of(
        "template",
        "dpkg.log, beside " + name,
        () -> {
          Parser<Status> status = template(Status.class, TEMPLATE);
          return onEach(lines(), line -> Parse.all(status, line).get());
        },
        Entrant.of(name, () -> onEach(lines(), line -> statusOf(pattern.matcher(line)))));
  }

  private static Status statusOf(Matcher found) {
    if (!found.matches()) {
      throw new IllegalArgumentException("a line of " + LOG + " does not match");
    }
    return new Status(
        found.group(1),
        parseInt(found.group(2)),
        parseInt(found.group(3)),
        parseInt(found.group(4)),
        found.group(5),
        found.group(6),
        found.group(7));
  }

  private static List<String> lines() throws IOException {
    return List.ofAll(Files.readAllLines(LOG)).filter(line -> line.contains(" status "));
  }

  private static Callable<Callable<?>> nearMiss(int size) {
    return () -> {
      Parser<Status> status = template(Status.class, TEMPLATE);
      return on(" 1:2:3 sta".repeat(size / 10), line -> Parse.all(status, line).getLeft());
    };
  }
}
