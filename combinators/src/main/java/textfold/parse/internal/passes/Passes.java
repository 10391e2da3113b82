package textfold.parse.internal;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Makes the quick pass over a text and, where that is not enough, the careful one. */
public final class Passes {
  /** A stack overflow in less text than this cannot come from nesting. */
  private static final int TOO_SHORT_TO_NEST = 100;

  private static final long LARGE_STACK = 32 << 20;

  /** The value, if the parse reached its end, and every mistake in the order of the text. */
  public record Result<A>(Option<Attempts.Read<A>> read, List<Problem> problems) {}

  private Passes() {}

  /** Runs {@code parser} on {@code text} from {@code at}. */
  public static <A> Result<A> run(Attempts<A> parser, CharSequence text, int at) {
    try {
      Run quick = new Run(text, false);
      Result<A> result = pass(parser, quick, at);
      return result.read().isEmpty() && quick.wantsCare() ? carefully(parser, text, at) : result;
    } catch (StackOverflowError e) {
      String message =
          text.length() - at < TOO_SHORT_TO_NEST
              ? Abort.LEFT_RECURSION
              : "the input is nested too deeply for the stack";
      return new Result<>(
          Option.none(), List.of(new Problem(at, at, new Problem.Stated(message), null)));
    }
  }

  /** Attempts take several times the stack, so a text that fitted the quick pass may need more. */
  private static <A> Result<A> carefully(Attempts<A> parser, CharSequence text, int at) {
    Supplier<Result<A>> careful = () -> pass(parser, new Run(text, true), at);
    try {
      return careful.get();
    } catch (StackOverflowError e) {
      return onALargeStack(careful);
    }
  }

  private static <T> T onALargeStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "textfold", LARGE_STACK).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof Error error
          ? error
          : new AssertionError("a pass throws no exception", e);
    }
  }

  private static <A> Result<A> pass(Attempts<A> parser, Run run, int at) {
    Run outer = run.local().run();
    run.local().setRun(run);
    try {
      Either<Problem, Attempts.Read<A>> outcome = parser.run(run, at);
      outcome.peek(read -> run.visit(read.end())).peekLeft(problem -> run.report(problem, 0));
      return new Result<>(outcome.toOption(), inOrder(run.log()));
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
