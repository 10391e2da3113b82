package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;
import static textfold.benchmarks.Contest.onEach;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.CharArrayWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import textfold.benchmarks.Contest.Entrant;
import textfold.replace.Replacer;
import textfold.replace.Rule;
import textfold.text.Splits;

/** The contests of {@code Replacer}. */
final class ReplaceContests {
  static final String REPLACE = "replace";
  static final String UTF8 = "replaceUtf8";

  private ReplaceContests() {}

  static List<Contest> all(Path folder) {
    List<Workload> workloads = Workload.NAMES.map(name -> new Workload(folder, name));
    return workloads
        .map(ReplaceContests::replace)
        .appendAll(workloads.map(ReplaceContests::utf8))
        .appendAll(
            List.of("british", "typos", "russian")
                .flatMap(name -> options(new Workload(folder, name))))
        .append(streaming(new Workload(folder, "typos")))
        .appendAll(List.of("typos", "words").map(name -> compile(new Workload(folder, name))))
        .appendAll(
            List.of("escape", "names").map(name -> shortStrings(new Workload(folder, name))));
  }

  private static Contest replace(Workload workload) {
    return Contest.of(
        REPLACE,
        workload.name(),
        plain(workload),
        List.of(Peer.values()).map(peer -> entrant(peer, workload)).toJavaArray(Entrant[]::new));
  }

  private static Entrant entrant(Peer peer, Workload workload) {
    return new Entrant(
        peer.title,
        () -> on(workload.text(), peer.compile(workload.rules())),
        ours -> objection(peer.compile(workload.rules()), workload.text(), ours));
  }

  /** Tries ever longer parts of the text, so that a peer that would take minutes is spared. */
  private static Option<String> objection(UnaryOperator<String> peer, String text, Object ours) {
    for (int length = text.length() >> 10; ; length = Math.min(2 * length + 1, text.length())) {
      long start = System.nanoTime();
      String result = peer.apply(text.substring(0, length));
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(2)) {
        return Option.some("takes over 2 s");
      } else if (length == text.length()) {
        return Option.when(!result.equals(ours), "gives another result");
      }
    }
  }

  private static Contest utf8(Workload workload) {
    return Contest.of(
        UTF8,
        workload.name(),
        () ->
            on(
                Files.readAllBytes(workload.textFile()),
                Replacer.ofAll(workload.rules())::replaceUtf8),
        NativePeer.RUST.on(workload),
        NativePeer.HYPERSCAN.on(workload));
  }

  private static List<Contest> options(Workload workload) {
    return List.of(
        option("whole words, any case", workload, builder -> builder.wholeWords().ignoreCase()),
        option("preserve case", workload, Replacer.Builder::preserveCase),
        option("prose", workload, Replacer.Builder::prose),
        option("identifiers", workload, Replacer.Builder::identifiers),
        option("mask", workload, Replacer.Builder::mask));
  }

  private static Contest option(
      String job, Workload workload, UnaryOperator<Replacer.Builder> option) {
    return Contest.of(
        job,
        workload.name(),
        () ->
            on(
                workload.text(),
                option.apply(Replacer.builder().addAll(workload.rules())).build()::replace),
        Entrant.yardstick("plain replace", plain(workload)));
  }

  private static Contest streaming(Workload workload) {
    return Contest.of(
        "streaming",
        workload.name(),
        () -> {
          Replacer replacer = Replacer.ofAll(workload.rules());
          String text = workload.text();
          CharArrayWriter out = new CharArrayWriter();
          return () -> {
            out.reset();
            replacer.replace(new StringReader(text), out);
            return out;
          };
        },
        Entrant.of("plain replace", plain(workload)));
  }

  private static Contest compile(Workload workload) {
    return Contest.of(
        "compile",
        workload.name(),
        () -> on(workload.rules(), Replacer::ofAll),
        Entrant.yardstick(Peer.HANKCS.title, () -> on(workload.rules(), Peer.HANKCS::compile)));
  }

  private static Contest shortStrings(Workload workload) {
    Function<Function<List<Rule>, UnaryOperator<String>>, Callable<Callable<?>>> by =
        compile ->
            () ->
                onEach(
                    Splits.chunksOf(80, workload.text()), compile.apply(workload.rules().take(5)));
    return Contest.of(
        "80 characters, 5 rules",
        workload.name(),
        by.apply(rules -> Replacer.ofAll(rules)::replace),
        Entrant.of(Peer.CHAINED.title, by.apply(Peer.CHAINED::compile)),
        Entrant.of(Peer.REPLACE_EACH.title, by.apply(Peer.REPLACE_EACH::compile)));
  }

  private static Callable<Callable<?>> plain(Workload workload) {
    return () -> on(workload.text(), Replacer.ofAll(workload.rules())::replace);
  }
}
