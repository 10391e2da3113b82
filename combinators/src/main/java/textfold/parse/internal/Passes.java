package textfold.parse.internal;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Comparator;

/** Makes the quick pass over a text and, where that is not enough, the careful one. */
public final class Passes {
  /** A stack overflow in less text than this cannot come from nesting. */
  private static final int TOO_SHORT_TO_NEST = 100;

  /** The value, if the parse reached its end, and every mistake in the order of the text. */
  public record Result<A>(Option<Attempts.Read<A>> read, List<Problem> problems) {}

  private Passes() {}

  /** Runs {@code parser} on {@code text} from {@code at}. */
  public static <A> Result<A> run(Attempts<A> parser, CharSequence text, int at) {
    Run quick = new Run(text, false);
    Result<A> result = pass(parser, quick, at);
    return result.read().isEmpty() && quick.wantsCare()
        ? pass(parser, new Run(text, true), at)
        : result;
  }

  private static <A> Result<A> pass(Attempts<A> parser, Run run, int at) {
    Run outer = run.local().run();
    run.local().setRun(run);
    try {
      Either<Problem, Attempts.Read<A>> outcome = parser.run(run, at);
      outcome.peek(read -> run.visit(read.end())).peekLeft(problem -> run.report(problem, 0));
      return new Result<>(outcome.toOption(), inOrder(run.log()));
    } catch (StackOverflowError e) {
      String message =
          run.text().length() - at < TOO_SHORT_TO_NEST
              ? Abort.LEFT_RECURSION
              : "the input is nested too deeply for the stack";
      return new Result<>(
          Option.none(), List.of(new Problem(at, at, new Problem.Stated(message), null)));
    } finally {
      run.local().setRun(outer);
    }
  }

  private static List<Problem> inOrder(List<Run.Logged> newestFirst) {
    return newestFirst.isEmpty()
        ? List.empty()
        : newestFirst
            .reverse()
            .map(Run.Logged::problem)
            .sorted(Comparator.comparingInt(Problem::start));
  }
}
