package textfold.parse.internal.parsers;

import io.vavr.collection.List;
import io.vavr.control.Either;
import org.jparsec.Parser;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.Passes;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;

/** Turns an abort into a failure. Only a limit on nesting still aborts. */
public final class Containment {
  private Containment() {}

  /** {@code parser}, which fails where it would abort. */
  public static <A> Parser<A> of(Parser<A> parser) {
    SubParse<A> subParse = new SubParse<>(parser);
    return Steps.choose(
        (run, text, at) -> {
          if (run.isDetached()) {
            return replay(inOwnRun(subParse, text, at), at);
          }
          return run.meet(Run.Met.CONTAINMENT).mode().subParses()
              ? contain(subParse, run, at)
              : parser;
        });
  }

  /**
   * Under jparsec's own {@code parse} there is no run, so a parser that needs one starts its own.
   */
  public static <A> Either<Problem, SubParse.Read<A>> inOwnRun(
      SubParse<A> subParse, CharSequence text, int at) {
    Passes.Result<A> result = Passes.plain(subParse, Input.of(text), at);
    return result.problems().isEmpty() ? result.outcome() : Either.left(result.problems().head());
  }

  /**
   * {@code parser}, which always has a run. If jparsec is running it directly, it fails where it
   * would abort.
   */
  public static <A> Parser<A> withRun(Parser<A> parser) {
    Parser<A> contained = of(parser);
    return Places.HERE.next(cut -> View.runThatGave(cut).isDetached() ? contained : parser);
  }

  private static <A> Parser<A> contain(SubParse<A> subParse, Run run, int at) {
    List<Logged> log = run.log();
    Frontier outer = run.swapFrontier(run.frontier().inner(at));
    Either<Problem, SubParse.Read<A>> outcome = subParse.run(run, at);
    Frontier inner = run.swapFrontier(outer);
    if (outcome.isRight() || !outcome.getLeft().aborted() || !outcome.getLeft().names().isEmpty()) {
      outer.absorb(inner); // Otherwise the abort's own message is what the parser failed with.
    }
    run.setLog(outcome.isRight() ? run.log() : log);
    return replay(outcome, at);
  }

  private static <A> Parser<A> replay(Either<Problem, SubParse.Read<A>> outcome, int at) {
    if (outcome.isLeft() && outcome.getLeft().fault() instanceof Problem.TooDeep limit) {
      throw Abort.tooDeep(outcome.getLeft().start(), limit.message());
    }
    return outcome.fold(problem -> Replay.failure(problem, at), read -> Replay.success(read, at));
  }
}
