package textfold.parse.internal.parsers;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Level;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.Trivia;

/**
 * What a parser did when it succeeded, so that the same can be done again without running it.
 *
 * @param trimmedEnd where its text ends without the space after it
 * @param gaps the space that it skipped last, or all that it skipped if that is wanted
 * @param frames what it was inside
 * @param logged the mistakes that it went on from, the newest first
 */
record Recording<A>(
    A value,
    int trimmedEnd,
    int end,
    List<Tuple2<Integer, Integer>> gaps,
    @Nullable Frame frames,
    List<Logged> logged) {
  /** All that a parser's result can depend on. */
  record Key(
      int offset,
      int nesting,
      boolean followsSign,
      Frame.@Nullable Brackets inside,
      boolean wantsAllGaps) {
    static Key of(Run run, int at) {
      Level levels = run.levels();
      return new Key(
          at,
          levels == null ? 0 : levels.depth(),
          run.followsSign(at),
          Frame.brackets(run.frames()),
          run.trivia().wantsAll());
    }
  }

  /** Of a parser that has just read {@code [start, end)}, and began with the log {@code before}. */
  static <A> Recording<A> of(A value, int start, int end, List<Logged> before, Run run) {
    Trivia trivia = run.trivia();
    int trimmed = trivia.trim(start, end);
    return new Recording<>(
        value,
        trimmed,
        end,
        trivia.between(trivia.wantsAll() ? start : trimmed, end),
        run.frames(),
        run.log().isEmpty()
            ? List.empty()
            : since(before, run.log()).dropWhile(each -> each.until() > end));
  }

  static List<Logged> since(List<Logged> before, List<Logged> now) {
    return now.take(now.length() - before.length());
  }

  /** Tells the run what was done from {@code at}, and gives the parser that tells jparsec. */
  Parser<A> replay(Run run, int at) {
    run.trivia().watchFrom(at);
    gaps.forEach(gap -> run.skipped(gap._1(), gap._2()));
    run.setLog(added(logged, frames, run));
    run.markReached(end);
    return Replay.success(new SubParse.Read<>(value, end), at);
  }

  /** The run's log with these mistakes on top, moved from {@code frames} to the run's. */
  static List<Logged> added(List<Logged> logged, @Nullable Frame frames, Run run) {
    return logged.isEmpty()
        ? run.log()
        : run.log()
            .prependAll(
                logged.map(
                    each ->
                        new Logged(
                            moved(each.problem(), frames, run),
                            each.until(),
                            each.isClean(),
                            each.isNews())));
  }

  static Problem moved(Problem problem, @Nullable Frame frames, Run run) {
    return problem.inside(Frame.moved(problem.frames(), frames, run.frames()));
  }
}
