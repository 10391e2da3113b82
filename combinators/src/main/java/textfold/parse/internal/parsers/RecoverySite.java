package textfold.parse.internal.parsers;

import static java.util.Objects.requireNonNull;

import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Handover;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Mistakes;
import textfold.parse.internal.state.Run;

/** One item of a grammar, which is skipped if it holds a known mistake. */
public final class RecoverySite<A> {
  /**
   * What came of the item.
   *
   * @param value none if the item was skipped
   */
  public record Turn<A>(Option<A> value, int end) {}

  /** Null for a choice, which skips nothing but finds out which failures inside it are mistakes. */
  private final @Nullable Skip skip;

  private final SubParse<A> item;

  /** An item that {@code skip} steps over. */
  public RecoverySite(@Nullable Skip skip, Parser<A> item) {
    this.skip = skip;
    this.item = new SubParse<>(item);
  }

  /**
   * What {@code plain} builds; but in a run that recovers, the parser that {@code chooser} picks.
   */
  public static <A> Parser<A> switching(
      Function<Branching, Parser<A>> plain, Supplier<Steps.Chooser<A>> chooser) {
    Lazy<Parser<A>> careful =
        Lazy.of(
            () ->
                Steps.switching(
                    Branching.resumable(plain),
                    run -> run.mistakes() != null,
                    () -> Steps.choose(chooser.get())));
    Parser<A> usual = plain.apply(Branching.PLAIN);
    return Parsers.always()
        .next(
            nothing ->
                Handover.here().run().meet(Run.Met.RECOVERY).isPlain() ? usual : careful.get());
  }

  /**
   * What {@code choice} builds. Where nothing around it watches for mistakes, it does so itself.
   */
  public static <A> Parser<A> watching(Function<Branching, Parser<A>> choice) {
    return Steps.switching(
        choice.apply(Branching.PLAIN),
        run -> run.mode().guards() || isUnwatched(run),
        () -> {
          Parser<A> guarded = Branching.build(choice);
          RecoverySite<A> site = new RecoverySite<>(null, guarded);
          return Steps.switching(
              guarded,
              RecoverySite::isUnwatched,
              () -> Steps.choose((run, text, at) -> site.replay(run, at).map(Option::get)));
        });
  }

  private static boolean isUnwatched(Run run) {
    Mistakes mistakes = run.mistakes();
    return mistakes != null && !mistakes.isWatched();
  }

  /** The parser that does what {@link #take} has done. */
  public Parser<Option<A>> replay(Run run, int at) {
    return take(run, at, false)
        .fold(
            problem -> Replay.failure(problem, at),
            turn -> Replay.success(new SubParse.Read<>(turn.value(), turn.end()), at));
  }

  /**
   * Reads or skips the item; or gives its failure, if that is not known to be a mistake.
   *
   * @param insists whether the first token has been refused before
   */
  public Either<Problem, Turn<A>> take(Run run, int at, boolean insists) {
    Mistakes mistakes = requireNonNull(run.mistakes());
    List<Logged> log = run.log();
    Frontier outer = run.frontier();
    Supplier<Either<Problem, SubParse.Read<A>>> reading =
        () -> {
          run.setLog(log);
          run.swapFrontier(outer.inner(at));
          return item.run(run, at);
        };
    Function<Problem, Problem> blame =
        problem -> SubParse.aborting(problem, problem.start() == at, outer, run);
    Either<Problem, SubParse.Read<A>> outcome =
        mistakes.settle(at, reading, read -> read.swap().toOption().map(blame), run::dropTables);
    Frontier inner = run.swapFrontier(outer);
    if (outcome.isRight()) {
      outer.absorb(inner);
      return Either.right(new Turn<>(Option.some(outcome.get().value()), outcome.get().end()));
    }
    Problem blamed = blame.apply(outcome.getLeft());
    Problem mistake = skip == null ? null : mistakes.at(blamed.start());
    if (skip != null && mistake != null) {
      Skip.Stop stop = skip.find(run, at, mistake.start(), insists);
      run.report(mistake, stop.offset(), stop.isClean());
      run.visit(stop.offset());
      return Either.right(new Turn<>(Option.none(), stop.offset()));
    }
    outer.absorb(inner);
    if (outcome.getLeft().aborted()) {
      throw SubParse.halt(run, blamed);
    }
    run.setLog(log);
    return Either.left(outcome.getLeft());
  }
}
