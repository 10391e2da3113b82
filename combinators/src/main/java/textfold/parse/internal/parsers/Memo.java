package textfold.parse.internal.parsers;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.Located;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.Attempts;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Gaps;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;

/** Remembers, for the length of a run, what one parser did at each offset. */
public final class Memo<A> {
  /** All that a parser's result can depend on. */
  private record Key(
      int offset, boolean followsSign, Frame.@Nullable Brackets inside, boolean wantsAllGaps) {}

  /**
   * What the parser did.
   *
   * @param gaps the space that it skipped last, or all that it skipped if that is wanted
   * @param frames what it was inside
   * @param logged the mistakes that it went on from, the newest first
   * @param expected what it expected; only known in a run with attempts
   */
  private record Outcome<A>(
      Option<Attempts.Read<A>> read,
      List<Tuple2<Integer, Integer>> gaps,
      @Nullable Frame frames,
      List<Logged> logged,
      @Nullable Expected expected) {}

  /** The farthest failure by jparsec's account, and then by our own. */
  private record Expected(
      Problem problem,
      int offset,
      List<String> names,
      @Nullable Frame frames,
      List<Logged> logged) {}

  private final Parser<A> parser;
  private final Parser<Option<Located<A>>> optional;
  private final Attempts<A> attempts;

  private Memo(Parser<A> parser) {
    this.parser = parser;
    optional = Places.whole(parser).map(Option::some).optional(Option.none());
    attempts = new Attempts<>(parser);
  }

  /** {@code parser} with a memory. */
  public static <A> Parser<A> of(Parser<A> parser) {
    return Steps.choose(new Memo<>(parser)::choose);
  }

  private Parser<A> choose(@Nullable Run run, CharSequence text, int at) {
    if (run == null) {
      return parser;
    }
    Map<Key, Outcome<A>> table = run.tableOf(this, HashMap::new);
    Key key = new Key(at, run.followsSign(at), Frame.brackets(run.frames()), run.gaps().wantsAll());
    List<Logged> before = run.log();
    run.gaps().watchFrom(at);
    if (table.containsKey(key)) {
      return replay(table.get(key), run.meet(Run.Met.REPLAY), at);
    } else if (run.care().attempts()) {
      Outcome<A> outcome = examine(run, at);
      table.put(key, outcome);
      run.setLog(before);
      return replay(outcome, run, at);
    }
    return optional.next(
        read -> {
          table.put(
              key,
              outcome(
                  read.map(found -> new Attempts.Read<>(found.value(), found.end())),
                  null,
                  before,
                  run,
                  at));
          return read.fold(Parsers::<A>never, found -> Parsers.constant(found.value()));
        });
  }

  private Outcome<A> examine(Run run, int at) {
    List<Logged> before = run.log();
    Attempts.Examined<A> examined = attempts.examine(run, at);
    Problem problem = examined.farthest();
    Frontier frontier = examined.frontier();
    // Each use of this outcome repeats its names, which would double them at each level of nesting.
    Problem.Fault fault =
        problem.names().isEmpty()
            ? problem.fault()
            : new Problem.Unexpected(Expectations.distinct(problem.names()));
    Expected expected =
        new Expected(
            new Problem(problem.start(), problem.end(), fault, problem.frames(), problem.aborted()),
            frontier.offset(),
            Expectations.distinct(frontier.names()),
            frontier.frames(),
            since(before, frontier.log()));
    return outcome(examined.read(), expected, before, run, at);
  }

  private static <A> Outcome<A> outcome(
      Option<Attempts.Read<A>> read,
      @Nullable Expected expected,
      List<Logged> before,
      Run run,
      int at) {
    int end = read.fold(() -> Integer.MAX_VALUE, Attempts.Read::end);
    List<Logged> logged = since(before, run.log()).dropWhile(each -> each.until() > end);
    Gaps gaps = run.gaps();
    return new Outcome<>(
        read,
        read.isEmpty()
            ? List.empty()
            : gaps.between(gaps.wantsAll() ? at : gaps.trim(at, end), end),
        run.frames(),
        logged,
        expected);
  }

  private static List<Logged> since(List<Logged> before, List<Logged> now) {
    return now.take(now.length() - before.length());
  }

  private static <A> Parser<A> replay(Outcome<A> known, Run run, int at) {
    Expected expected = known.expected();
    Parser<A> failure = Parsers.never();
    if (expected != null) {
      Problem problem = moved(expected.problem(), known, run);
      if (problem.aborted()) {
        run.setLog(added(known.logged(), known, run));
        problem = Attempts.aborting(problem, false, run.frontier(), run);
      }
      run.frontier()
          .reach(
              expected.offset(),
              Frame.moved(expected.frames(), known.frames(), run.frames()),
              added(expected.logged(), known, run));
      expected.names().forEach(name -> run.frontier().expect(expected.offset(), name));
      if (problem.aborted()) {
        throw Attempts.halt(run, problem);
      }
      failure = Replay.failure(problem, at);
    }
    if (known.read().isEmpty()) {
      return failure;
    }
    Attempts.Read<A> read = known.read().get();
    run.gaps().watchFrom(at);
    known.gaps().forEach(gap -> run.skipped(gap._1(), gap._2()));
    run.setLog(added(known.logged(), known, run));
    run.markReached(read.end());
    return failure.or(Replay.success(read, at));
  }

  /** The run's log with these mistakes on top, inside the frames that the run is now in. */
  private static List<Logged> added(List<Logged> logged, Outcome<?> known, Run run) {
    return run.log()
        .prependAll(
            logged.map(
                each ->
                    new Logged(
                        moved(each.problem(), known, run),
                        each.until(),
                        each.isClean(),
                        each.isNews())));
  }

  private static Problem moved(Problem problem, Outcome<?> known, Run run) {
    return problem.inside(Frame.moved(problem.frames(), known.frames(), run.frames()));
  }
}
