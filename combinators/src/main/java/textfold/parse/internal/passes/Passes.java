package textfold.parse.internal.passes;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Comparator;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.state.Care;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Mistakes;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.Run.Met;

/**
 * Reads a text once the quick way, and again only where that answer may not be exact. Every reading
 * is on the caller's thread. If a later one overflows the stack, the plainer answer stands.
 */
public final class Passes {
  /** A stack overflow in less text than this cannot come from nesting. */
  private static final int TOO_SHORT_TO_NEST = 100;

  /**
   * What came of a reading.
   *
   * @param outcome the value, or the mistake that stopped the parse
   * @param problems every mistake in the order of the text, with the one that stopped it
   */
  public record Result<A>(
      Either<Problem, Attempts.Read<A>> outcome, List<Problem> problems, Run run) {
    /** The farthest offset that was read or blamed. */
    public int reach() {
      return Math.max(run.frontier().offset(), outcome.fold(Problem::start, Attempts.Read::end));
    }
  }

  private Passes() {}

  /** Runs {@code parser} from {@code at}, as if the grammar had no recovery. */
  public static <A> Result<A> plain(Attempts<A> parser, Input input, int at) {
    return refined(parser, quick(parser, input, at), at);
  }

  /** As {@link #plain}, where only success and the reach matter, and not the words of an error. */
  public static <A> Result<A> rough(Attempts<A> parser, Input input) {
    Result<A> quick = quick(parser, input, 0);
    return mayBeContained(quick) ? refined(parser, quick, 0) : quick;
  }

  /** As {@link #plain}, and then on from each mistake where the grammar has recovery. */
  public static <A> Result<A> recovering(Attempts<A> parser, Input input) {
    Result<A> plain = plain(parser, input, 0);
    if (plain.outcome().isRight() || !plain.run().hasMet(Met.RECOVERY)) {
      return plain;
    }
    Mistakes mistakes = new Mistakes(plain.outcome().getLeft());
    try {
      Result<A> result =
          recovered(parser, input, new Care(true, plain.run().care().branches()), mistakes);
      if (result.run().hasMet(Met.EMPTY_REPORT) && !result.run().care().branches()) {
        result = recovered(parser, input, new Care(true, true), mistakes);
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
      Attempts<A> parser, Input input, Care care, Mistakes mistakes) {
    return mistakes.settle(
        0,
        () -> pass(parser, new Run(input, care, mistakes), 0),
        result -> result.outcome().swap().toOption(),
        () -> {});
  }

  private static <A> Result<A> quick(Attempts<A> parser, Input input, int at) {
    try {
      return pass(parser, new Run(input, Care.NONE, null), at);
    } catch (StackOverflowError e) {
      return overflow(input, at);
    }
  }

  /** Reads the text again for as long as {@code first} calls for more care. */
  private static <A> Result<A> refined(Attempts<A> parser, Result<A> first, int at) {
    Result<A> result = first;
    try {
      for (Care care = careFor(first); !care.equals(result.run().care()); care = careFor(result)) {
        result = pass(parser, new Run(first.run().input(), care, null), at);
      }
      return result;
    } catch (StackOverflowError e) {
      return mayBeContained(result) ? overflow(first.run().input(), at) : result;
    }
  }

  private static Care careFor(Result<?> result) {
    Run run = result.run();
    boolean attempts =
        run.care().attempts()
            || run.hasMet(Met.FAILED_COMMIT)
            || mayBeContained(result)
            || (result.outcome().isLeft() && run.hasMet(Met.REPLAY));
    boolean branches = run.care().branches() || run.hasMet(Met.EMPTY_REPORT);
    return attempts || branches ? new Care(attempts, branches) : Care.NONE;
  }

  private static boolean mayBeContained(Result<?> result) {
    return result.run().hasMet(Met.CONTAINMENT)
        && result.outcome().isLeft()
        && result.outcome().getLeft().aborted();
  }

  private static <A> Result<A> overflow(Input input, int at) {
    String message =
        input.text().length() - at < TOO_SHORT_TO_NEST
            ? Abort.LEFT_RECURSION
            : "the input is nested too deeply for the stack";
    Problem problem = new Problem(at, at, new Problem.TooDeep(message), null, true);
    return new Result<>(Either.left(problem), List.of(problem), new Run(input, Care.NONE, null));
  }

  private static <A> Result<A> pass(Attempts<A> parser, Run run, int at) {
    Run outer = run.handover().run();
    run.handover().setRun(run);
    try {
      Either<Problem, Attempts.Read<A>> outcome = parser.run(run, at);
      if (outcome.isRight()) {
        run.visit(outcome.get().end());
      } else {
        run.report(outcome.getLeft(), 0, true);
      }
      return new Result<>(outcome, inOrder(run.log()), run);
    } finally {
      run.handover().setRun(outer);
    }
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
