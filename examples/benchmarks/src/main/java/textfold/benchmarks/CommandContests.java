package textfold.benchmarks;

import static textfold.benchmarks.Processes.JAVA;
import static textfold.benchmarks.Processes.run;
import static textfold.benchmarks.Processes.runUntil;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import textfold.benchmarks.Contest.Entrant;

/** The contests of the command, timed from its start to its exit. */
final class CommandContests {
  private static final int FEW_FILES = 400;
  private static final int FILES = 40_000;
  private static final int FILE_SIZE = 2_000;
  private static final int TINY_FILE_SIZE = 20;
  private static final String NEVER = "zqxjkv";
  private static final long LARGE_FILE = 500_000_000;

  /** The exit codes that say that something was found. */
  private static final int WOULD_CHANGE = 1;

  private static final int CODESPELL_FOUND = 65;

  private static final int RIPGREP_FOUND_NOTHING = 1;

  private static final int COOKBOOK_FOUND_A_MISTAKE = 1;

  private CommandContests() {}

  /** The least that any Java program does. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  static List<Contest> starts() {
    return List.of(launcherStart(), jsonStart());
  }

  static List<Contest> onFiles(Path folder) {
    Workload typos = new Workload(folder, "typos");
    return List.of(
        check(typos, FEW_FILES),
        check(typos, FILES),
        noMatch(typos),
        manyFiles(typos),
        threads(typos));
  }

  private static Contest launcherStart() {
    return Contest.of(
        "start",
        "the launcher",
        () -> {
          Path launcher = launcher();
          Path file = smallFile("one-line.txt", "The cat sat.\n");
          return () -> run(launcher, "--from", "cat", "--to", "dog", file);
        },
        emptyProgram());
  }

  /** A first error in a cold JVM, which also loads the code that explains errors. */
  private static Contest jsonStart() {
    return Contest.of(
        "start",
        "the cookbook's json, one mistake",
        () -> {
          Path jar = Main.target().resolve("../../cookbook/target/cookbook.jar");
          Path file =
              smallFile(
                  "one-mistake.json", "{\"name\": \"cat\", \"sizes\": [1, 2 3], \"tame\": true}\n");
          return () -> {
            String output = runUntil(COOKBOOK_FOUND_A_MISTAKE, JAVA, "-jar", jar, "json", file);
            // Java exits with the same code if it cannot start the program.
            if (!output.contains(file + ":1:")) {
              throw new IOException("json did not report the mistake: " + output);
            }
            return output;
          };
        },
        emptyProgram());
  }

  private static Entrant emptyProgram() {
    return Entrant.yardstick(
        "an empty program",
        () -> () -> run(JAVA, "-cp", Main.target().resolve("classes"), Empty.class.getName()));
  }

  /** The file is not in the workloads' folder, which counts as prepared once it exists. */
  private static Path smallFile(String name, String text) throws IOException {
    return Files.writeString(Main.target().resolve(name), text);
  }

  private static Contest check(Workload typos, int files) {
    Path tree = typos.folder().resolve("tree-" + files);
    Path rules = Corpora.CODESPELL.resolve("dictionary.txt");
    Callable<Callable<?>> ours =
        () -> {
          plant(tree, files, FILE_SIZE, typos);
          Path launcher = launcher();
          return () ->
              runUntil(WOULD_CHANGE, launcher, "--check", "--prose", "--rules", rules, tree);
        };
    return new Contest(
        "--check --prose",
        String.format(Locale.ROOT, "%,d files of 2 KB", files),
        once(Contest.OURS, ours),
        List.of(
            once(
                "codespell",
                () -> () -> runUntil(CODESPELL_FOUND, "codespell", "--builtin", "clear", tree))));
  }

  private static Contest noMatch(Workload typos) {
    Path tree = typos.folder().resolve("tree-" + FILES);
    Callable<Callable<?>> ours =
        () -> {
          plant(tree, FILES, FILE_SIZE, typos);
          Path launcher = launcher();
          return () -> run(launcher, "--check", "--from", NEVER, "--to", "x", tree);
        };
    return new Contest(
        "--check without a match",
        "40,000 files of 2 KB",
        once(Contest.OURS, ours),
        List.of(
            once(
                "ripgrep",
                () ->
                    () -> runUntil(RIPGREP_FOUND_NOTHING, "rg", "--fixed-strings", NEVER, tree))));
  }

  /** If time grows in step with the number of files, the ratio is at least 0.1. */
  private static Contest manyFiles(Workload typos) {
    return new Contest(
        "--check under -Xmx256m",
        "300,000 tiny files",
        once(Contest.OURS, () -> onTinyFiles(typos, 300_000)),
        List.of(once("30,000 files", () -> onTinyFiles(typos, 30_000))));
  }

  private static Callable<?> onTinyFiles(Workload typos, int files) throws IOException {
    Path tree = typos.folder().resolve("tiny-" + files);
    plant(tree, files, TINY_FILE_SIZE, typos);
    Path launcher = launcher();
    return () ->
        run(
            "env",
            "JAVA_OPTS=-Xmx256m",
            launcher,
            "--check",
            "--no-ignore",
            "-d,",
            "-m",
            NEVER + ",x",
            tree);
  }

  private static Contest threads(Workload typos) {
    return new Contest(
        "--threads 2",
        "typos, 500 MB",
        once(Contest.OURS, () -> onLargeFile(typos, 2)),
        List.of(once("--threads 1", () -> onLargeFile(typos, 1))));
  }

  private static Callable<?> onLargeFile(Workload typos, int threads) throws IOException {
    Path large = typos.folder().resolve("large.txt");
    if (!Files.exists(large)) {
      try (OutputStream out = Files.newOutputStream(large)) {
        while (Files.size(large) < LARGE_FILE) {
          Files.copy(typos.textFile(), out);
        }
      }
    }
    Path launcher = launcher();
    return () ->
        run(launcher, "--threads", threads, "--rules", typos.rulesFile(), "-o", "/dev/null", large);
  }

  /**
   * Cuts the text of {@code source} into files, 200 to a folder, and starts again where it runs
   * out.
   */
  private static void plant(Path tree, int files, int size, Workload source) throws IOException {
    if (!Files.exists(tree)) {
      byte[] text = Files.readAllBytes(source.textFile());
      for (int i = 0; i < files; i++) {
        Path folder = Files.createDirectories(tree.resolve("part-" + i / 200));
        int from = i % (text.length / size) * size;
        Files.write(folder.resolve(i + ".txt"), Arrays.copyOfRange(text, from, from + size));
      }
    }
  }

  /** An entrant that takes seconds, and so is run once in a round. */
  private static Entrant once(String name, Callable<Callable<?>> prepare) {
    return Entrant.yardstick(name, prepare)
        .timedBy(
            (folder, contest, entrant) -> {
              Callable<?> work = prepare.call();
              long start = System.nanoTime();
              work.call();
              return (System.nanoTime() - start) / 1e6;
            });
  }

  private static Path launcher() throws IOException {
    try (var files = Files.walk(Main.target().resolve("../../text-replace/target"), 4)) {
      return files.filter(file -> file.endsWith("bin/text-replace")).findFirst().orElseThrow();
    }
  }
}
