package textfold.benchmarks;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** One job on one input. It {@code needsWorkloads} if it reads what {@link Corpora} makes. */
record Contest(
    String job, String input, Entrant ours, List<Entrant> peers, boolean needsWorkloads) {
  Contest(String job, String input, Entrant ours, List<Entrant> peers) {
    this(job, input, ours, peers, false);
  }

  /**
   * A way to do the job. {@code prepare} is not timed, and gives the work that is. Before any
   * timing, {@code objection} may name a reason to leave the entrant out, given our result.
   */
  record Entrant(String name, Callable<Callable<?>> prepare, Objection objection, Clock clock) {
    Entrant(String name, Callable<Callable<?>> prepare, Objection objection) {
      this(name, prepare, objection, Trial::time);
    }

    Entrant timedBy(Clock other) {
      return new Entrant(name, prepare, objection, other);
    }

    /** An entrant that must give the same result as ours. */
    static Entrant of(String name, Callable<Callable<?>> prepare) {
      return new Entrant(
          name,
          prepare,
          ours -> Option.when(!isSame(prepare.call().call(), ours), "gives another result"));
    }

    /** An entrant that does a different job, as a yardstick. */
    static Entrant yardstick(String name, Callable<Callable<?>> prepare) {
      return new Entrant(name, prepare, ours -> Option.none());
    }

    private static boolean isSame(Object one, Object other) {
      return plain(one).equals(plain(other));
    }

    /** Every kind of list, array and text in one form. */
    private static Object plain(Object result) {
      if (result instanceof byte[] bytes) {
        return ByteBuffer.wrap(bytes);
      } else if (result instanceof Object[] array) {
        return plain(Arrays.asList(array));
      }
      return result instanceof Iterable<?> items && !(result instanceof CharSequence)
          ? List.ofAll(items).map(Entrant::plain)
          : result.toString();
    }
  }

  @FunctionalInterface
  interface Objection {
    Option<String> given(Object ourResult) throws Exception;
  }

  @FunctionalInterface
  interface Clock {
    double milliseconds(Path folder, Contest contest, Entrant entrant) throws Exception;
  }

  static final String OURS = "textfold";

  static Contest of(String job, String input, Callable<Callable<?>> ours, Entrant... peers) {
    return new Contest(job, input, Entrant.of(OURS, ours), List.of(peers));
  }

  /** Every contest. Nothing is read or built until an entrant is prepared. */
  static List<Contest> all(Path folder) {
    return List.of(
            ReplaceContests.all(folder).map(Contest::needingWorkloads),
            TextContests.all(folder).map(Contest::needingWorkloads),
            ParseContests.all(),
            JsonContests.all(),
            LanguageContests.all(),
            CliffContests.all(),
            RepairContests.all(),
            PrintingContests.all(),
            TemplateContests.all(),
            CommandContests.starts(),
            CommandContests.onFiles(folder).map(Contest::needingWorkloads))
        .flatMap(contests -> contests);
  }

  /** The work of applying {@code job} to {@code input}. */
  static <A> Callable<?> on(A input, Function<A, ?> job) {
    return () -> job.apply(input);
  }

  /** The work of applying {@code job} to each of {@code texts}, keeping all the results. */
  static Callable<?> onEach(List<String> texts, Function<String, ?> job) {
    String[] inputs = texts.toJavaArray(String[]::new);
    return () -> {
      Object[] results = new Object[inputs.length];
      Arrays.setAll(results, i -> job.apply(inputs[i]));
      return results;
    };
  }

  private Contest needingWorkloads() {
    return new Contest(job, input, ours, peers, true);
  }

  String name() {
    return job + ": " + input;
  }
}
