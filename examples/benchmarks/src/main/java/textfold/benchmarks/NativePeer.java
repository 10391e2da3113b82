package textfold.benchmarks;

import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import textfold.benchmarks.Contest.Entrant;

/** The native matchers, as the programs in the folder {@code native}. They time themselves. */
enum NativePeer {
  RUST("Rust aho-corasick", "release/rust-peer"),
  HYPERSCAN("Hyperscan", "hyperscan-peer");

  private final String title;
  private final String program;

  NativePeer(String title, String program) {
    this.title = title;
    this.program = program;
  }

  Entrant on(Workload workload) {
    Path built = Main.target().resolve("native");
    Path result = built.resolve("result");
    Object[] command = {built.resolve(program), workload.rulesFile(), workload.textFile(), result};
    return new Entrant(
        title,
        () -> () -> Processes.run(command),
        ours -> {
          try {
            Processes.run(Main.target().resolveSibling("native/build"), built);
          } catch (IOException e) {
            return Option.some("cannot be built: " + e.getMessage());
          }
          Processes.run(command);
          return Option.when(
              !Arrays.equals(Files.readAllBytes(result), (byte[]) ours), "gives another result");
        },
        (folder, contest, entrant) -> Double.parseDouble(Processes.run(command)));
  }
}
