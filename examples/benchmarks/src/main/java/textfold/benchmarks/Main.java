package textfold.benchmarks;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import textfold.benchmarks.Contest.Entrant;
import textfold.replace.Replacer;

/**
 * The {@code benchmarks} command. Progress goes to standard error, and the table to standard
 * output.
 */
@Command(
    name = "benchmarks",
    description = "Times textfold beside its peers, and prints a table of ratios.")
public final class Main implements Callable<Integer> {
  @Option(
      names = "--workloads",
      paramLabel = "DIR",
      description = "The workloads' folder; made if it is missing and a contest needs it.")
  private Path folder = target().resolve("workloads");

  @Option(names = "--prepare", description = "Write the workloads, and stop.")
  private boolean prepare;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Run the contests whose \"job: input\" has a match.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "JVMs for each entrant; 3 by default.")
  private int rounds = 3;

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the replace contests as SVG.")
  private @Nullable Path chart;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (rounds < 1) {
      System.err.println("benchmarks: --rounds must be at least 1, not " + rounds);
      return 1;
    }
    List<Contest> contests =
        Contest.all(folder).filter(contest -> only.matcher(contest.name()).find());
    if (contests.isEmpty()) {
      System.err.println("benchmarks: no contest matches " + only);
      return 1;
    }
    try {
      if (prepare || (contests.exists(Contest::needsWorkloads) && !Files.exists(folder))) {
        Corpora.prepare(folder);
      }
      if (!prepare) {
        report(contests);
      }
      return 0;
    } catch (NoSuchFileException e) {
      System.err.println(
          "benchmarks: "
              + e.getFile()
              + " is missing.\nThe workloads are made by --prepare, after apt-get install "
              + Corpora.PACKAGES);
      return 1;
    }
  }

  private void report(List<Contest> contests) throws Exception {
    OptionalDouble kept =
        contests.exists(Contest::needsWorkloads)
            ? OptionalDouble.of(megabytesKept(new Workload(folder, "words")))
            : OptionalDouble.empty();
    List<Outcome> outcomes = List.empty();
    for (Contest contest : contests) {
      outcomes = outcomes.appendAll(hold(contest));
    }
    System.out.println(Outcome.table(outcomes));
    List<Outcome> replacing = List.empty();
    for (String job : List.of(ReplaceContests.REPLACE, ReplaceContests.UTF8)) {
      List<Outcome> some = outcomes.filter(outcome -> outcome.contest().job().equals(job));
      if (!some.isEmpty()) {
        System.out.println(
            "Geometric mean of " + job + ": " + Outcome.rounded(Outcome.geometricMean(some)));
      }
      replacing = replacing.appendAll(some);
    }
    kept.ifPresent(
        size ->
            System.out.println(
                "Kept by the replacer of words, with its rules: " + Outcome.rounded(size) + " MB"));
    if (chart != null) {
      Files.writeString(chart, Chart.svg(replacing));
    }
  }

  /** None if every peer is left out. */
  private List<Outcome> hold(Contest contest) throws Exception {
    System.err.println(contest.name());
    List<Entrant> peers = admittedPeers(contest);
    return peers.isEmpty() ? List.empty() : List.of(race(contest, peers));
  }

  private static List<Entrant> admittedPeers(Contest contest) throws Exception {
    Object result = contest.ours().prepare().call().call();
    List<Entrant> peers = List.empty();
    for (Entrant peer : contest.peers()) {
      var objection = peer.objection().given(result);
      objection.forEach(why -> System.err.println("  " + peer.name() + ": left out, as it " + why));
      peers = objection.isEmpty() ? peers.append(peer) : peers;
    }
    return peers;
  }

  /** Other work on the machine only ever adds time, so entrants take turns and keep their best. */
  private Outcome race(Contest contest, List<Entrant> admitted) throws Exception {
    List<Entrant> peers = admitted;
    var best = new HashMap<Entrant, Double>();
    for (int round = 0; round < rounds; round++) {
      for (Entrant entrant : peers.prepend(contest.ours())) {
        double time = entrant.clock().milliseconds(folder, contest, entrant);
        System.err.println("  " + entrant.name() + ": " + Outcome.rounded(time) + " ms");
        best.merge(entrant, time, Math::min);
      }
      peers = peers.sortBy(best::get);
      double fastest = requireNonNull(best.get(peers.head()));
      peers = peers.filter(peer -> requireNonNull(best.get(peer)) < 2 * fastest);
    }
    return new Outcome(
        contest,
        requireNonNull(best.get(contest.ours())),
        peers.head().name(),
        requireNonNull(best.get(peers.head())));
  }

  private static double megabytesKept(Workload workload) throws IOException {
    long before = liveBytes();
    Replacer replacer = Replacer.ofAll(workload.rules());
    try {
      return (liveBytes() - before) / 1e6;
    } finally {
      Reference.reachabilityFence(replacer);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** The folder that this program was built into. */
  static Path target() {
    try {
      return Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling(".")
          .normalize();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
