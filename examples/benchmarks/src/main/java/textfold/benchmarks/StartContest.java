package textfold.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import textfold.benchmarks.Contest.Entrant;

/** The command on a tiny input, against the least that any Java program takes. */
final class StartContest {
  private StartContest() {}

  static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  static List<Contest> all() {
    return List.of(
        Contest.of(
            "start",
            "the command",
            1 / 6.0,
            () -> {
              String jar =
                  Main.target().resolve("../../text-replace/target/text-replace.jar").toString();
              return () -> java("-jar", jar, "-d", ",", "-m", "cat,dog,dog,cat");
            },
            Entrant.yardstick(
                "an empty program",
                () -> {
                  String classes = Main.target().resolve("classes").toString();
                  return () -> java("-cp", classes, Empty.class.getName());
                })));
  }

  private static String java(String... args) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(List.of(args).prepend(java).asJava()).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write("cat chases dog\n".getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("java " + String.join(" ", args) + " failed: " + output);
    }
    return output;
  }
}
