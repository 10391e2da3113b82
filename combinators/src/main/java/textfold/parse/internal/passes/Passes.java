package textfold.parse.internal.passes;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Comparator;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Mistakes;
import textfold.parse.internal.state.PassMode;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.Run.Met;

/**
 * Reads a text once the quick way, and again only where that answer may not be exact. Every reading
 * is on the caller's thread. If a later one overflows the stack, the plainer answer stands.
 */
public final class Passes {
  /** How many frames deeper a text is read again, to see whether it then overflows elsewhere. */
  private static final int PADDING = 1_000;

  /**
   * What came of a reading.
   *
   * @param outcome the value, or the mistake that stopped the parse
   * @param problems every mistake in the order of the text, with the one that stopped it
   */
  public record Result<A>(
      Either<Problem, SubParse.Read<A>> outcome, List<Problem> problems, Run run) {
    /** The farthest offset that was read or blamed, not counting look aheads. */
    public int reach() {
      return Math.max(run.progress(), outcome.fold(Problem::start, SubParse.Read::end));
    }
  }

  private Passes() {}

  /** Runs {@code parser} from {@code at}, as if the grammar had no recovery. */
  public static <A> Result<A> plain(SubParse<A> parser, Input input, int at) {
    return plain(parser, input, at, PassMode.QUICK);
  }

  /** The same, where the first reading takes {@code mode}. */
  public static <A> Result<A> plain(SubParse<A> parser, Input input, int at, PassMode mode) {
    Result<A> first = first(parser, new Run(input, mode, null), at);
    return first.problems().isEmpty() ? first : refined(parser, first, at);
  }

  /** As {@link #plain}, where a failure gives only its reach, and not the words of an error. */
  public static <A> Result<A> rough(SubParse<A> parser, Input input, PassMode mode) {
    Run run = new Run(input, mode, null);
    Result<A> first;
    try {
      first = resultOf(run.handover().during(() -> parser.startRoughly(run)), run);
    } catch (StackOverflowError e) {
      return overflow(parser, run, 0);
    }
    return first.outcome().isRight() || mayBeContained(first) ? refined(parser, first, 0) : first;
  }

  /** As {@link #plain}, and then on from each mistake where the grammar has recovery. */
  public static <A> Result<A> recovering(SubParse<A> parser, Input input) {
    Result<A> plain = plain(parser, input, 0);
    if (plain.outcome().isRight() || !plain.run().hasMet(Met.RECOVERY)) {
      return plain;
    }
    Mistakes mistakes = new Mistakes(plain.outcome().getLeft());
    try {
      Result<A> result =
          recovered(parser, input, new PassMode(true, plain.run().mode().guards(), 0), mistakes);
      if (result.run().hasMet(Met.EMPTY_REPORT) && !result.run().mode().guards()) {
        result = recovered(parser, input, new PassMode(true, true, 0), mistakes);
      }
      Problem first = plain.problems().head();
      List<Problem> later = result.problems().dropWhile(problem -> problem.start() < first.start());
      return new Result<>(
          result.outcome(),
          later
              .removeFirst(
                  problem ->
                      problem.start() == first.start() && problem.fault().equals(first.fault()))
              .prepend(first),
          result.run());
    } catch (StackOverflowError e) {
      return plain;
    }
  }

  private static <A> Result<A> recovered(
      SubParse<A> parser, Input input, PassMode mode, Mistakes mistakes) {
    return mistakes.settle(
        0,
        () -> pass(parser, new Run(input, mode, mistakes), 0),
        result -> result.outcome().swap().toOption(),
        () -> {});
  }

  private static <A> Result<A> first(SubParse<A> parser, Run run, int at) {
    try {
      return pass(parser, run, at);
    } catch (StackOverflowError e) {
      return overflow(parser, run, at);
    }
  }

  /** Reads the text again for as long as the last reading calls for a slower mode. */
  private static <A> Result<A> refined(SubParse<A> parser, Result<A> first, int at) {
    Result<A> result = first;
    for (PassMode mode = modeAfter(first);
        !mode.equals(result.run().mode());
        mode = modeAfter(result)) {
      Run run = new Run(first.run().input(), mode, null);
      try {
        result = pass(parser, run, at);
      } catch (StackOverflowError e) {
        return mayBeContained(result) ? overflow(parser, run, at) : result;
      }
    }
    return result;
  }

  private static PassMode modeAfter(Result<?> result) {
    Run run = result.run();
    PassMode mode = run.mode();
    boolean subParses = mode.subParses() || run.hasMet(Met.FAILED_COMMIT) || mayBeContained(result);
    if (mode.guards() || run.hasMet(Met.EMPTY_REPORT)) {
      return new PassMode(subParses, true, 0);
    } else if (result.outcome().isRight()) {
      return mode;
    }
    Problem stop = result.outcome().getLeft();
    boolean hasOwnWords = stop.aborted() && !subParses;
    // A scanner of jparsec's shows only the last character that it read, and not where it stopped.
    int horizon = Math.max(stop.start() - 1, 0);
    boolean isExact =
        subParses == mode.subParses() && (hasOwnWords || !run.tookShortcutFrom(horizon));
    return isExact ? mode : new PassMode(subParses, false, Math.min(horizon, mode.horizon()));
  }

  private static boolean mayBeContained(Result<?> result) {
    return result.run().hasMet(Met.CONTAINMENT)
        && result.outcome().isLeft()
        && result.outcome().getLeft().aborted();
  }

  /**
   * With less stack, nested text overflows at another place. A rule that calls itself without
   * reading anything overflows at the same one.
   */
  private static <A> Result<A> overflow(SubParse<A> parser, Run run, int at) {
    Run again = new Run(run.input(), run.mode(), null);
    int place = run.position();
    boolean isLoop =
        overflowsUnder(PADDING, () -> pass(parser, again, at)) && again.position() == place;
    Problem problem =
        isLoop
            ? new Problem(place, place, new Problem.TooDeep(Abort.LEFT_RECURSION), null, true)
            : new Problem(
                at,
                at,
                new Problem.TooDeep("the input is nested too deeply for the stack"),
                null,
                true);
    return new Result<>(
        Either.left(problem), List.of(problem), new Run(run.input(), run.mode(), null));
  }

  private static boolean overflowsUnder(int frames, Runnable reading) {
    try {
      if (frames > 0) {
        return overflowsUnder(frames - 1, reading);
      }
      reading.run();
      return false;
    } catch (StackOverflowError e) {
      return true;
    }
  }

  private static <A> Result<A> pass(SubParse<A> parser, Run run, int at) {
    return resultOf(run.handover().during(() -> parser.start(run, at)), run);
  }

  private static <A> Result<A> resultOf(Either<Problem, SubParse.Read<A>> outcome, Run run) {
    if (outcome.isRight()) {
      run.visit(outcome.get().end());
    } else {
      run.report(outcome.getLeft(), 0, true);
    }
    return new Result<>(outcome, inOrder(run.log()), run);
  }

  private static List<Problem> inOrder(List<Logged> newestFirst) {
    return newestFirst.isEmpty()
        ? List.empty()
        : newestFirst
            .reverse()
            .filter(Logged::isNews)
            .map(Logged::problem)
            .sorted(Comparator.comparingInt(Problem::start));
  }
}
