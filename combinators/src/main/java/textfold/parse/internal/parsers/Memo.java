package textfold.parse.internal.parsers;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;

/** Remembers, for the length of a run, what one parser did at each offset. */
public final class Memo<A> {
  /**
   * What the parser did.
   *
   * @param reach it looked no further than this
   * @param expected null until a sub-parse has found it out
   */
  private record Outcome<A>(Option<Recording<A>> read, int reach, @Nullable Expected expected) {}

  /**
   * The farthest failure by jparsec's account and by our own, as it was {@code inside} these
   * frames.
   */
  private record Expected(
      Problem problem,
      Frontier frontier,
      List<Logged> logged,
      List<Logged> loggedAtAbort,
      @Nullable Frame inside) {}

  private final Parser<A> parser;
  private final Parser<Option<Places.Span<A>>> optional;
  private final SubParse<A> subParse;

  private Memo(Parser<A> parser) {
    this.parser = parser;
    optional = Places.whole(parser).map(Option::some).optional(Option.none());
    subParse = new SubParse<>(parser);
  }

  /** {@code parser} with a memory. */
  public static <A> Parser<A> of(Parser<A> parser) {
    return Steps.choose(new Memo<>(parser)::choose);
  }

  private Parser<A> choose(Run run, CharSequence text, int at) {
    if (run.isDetached()) {
      return parser;
    }
    Map<Recording.Key, Outcome<A>> table = run.tableOf(this, HashMap::new);
    Recording.Key key = Recording.Key.of(run, at);
    Outcome<A> known = table.get(key);
    run.trivia().watchFrom(at);
    if (known == null) {
      return firstTime(table, key, run);
    }
    Expected expected = known.expected();
    if (expected == null && run.takesShortcut(known.reach())) {
      return known.read().fold(Parsers::never, read -> read.replay(run, at));
    } else if (expected == null || (expected.frontier().isQuiet() && !run.frontier().isQuiet())) {
      known = examine(run, at);
      table.put(key, known);
    }
    return replay(known.read(), requireNonNull(known.expected()), run, at);
  }

  private Parser<A> firstTime(Map<Recording.Key, Outcome<A>> table, Recording.Key key, Run run) {
    if (run.mode().subParses()) {
      // This stays if the parser aborts, and has the next use examine it.
      table.put(key, new Outcome<>(Option.none(), Integer.MAX_VALUE, null));
    }
    List<Logged> before = run.log();
    return optional.next(
        read -> {
          Option<Recording<A>> recording =
              read.map(span -> Recording.of(span.value(), span.start(), span.end(), before, run));
          table.put(key, new Outcome<>(recording, run.reach(), null));
          return read.fold(Parsers::<A>never, span -> Parsers.constant(span.value()));
        });
  }

  private Outcome<A> examine(Run run, int at) {
    List<Logged> before = run.log();
    SubParse.Examined<A> examined = subParse.examine(run, at);
    Problem problem = examined.farthest();
    // Each use of this outcome repeats its names, which would double them at each level of nesting.
    Problem.Fault fault =
        problem.names().isEmpty()
            ? problem.fault()
            : new Problem.Unexpected(Expectations.distinct(problem.names()));
    Outcome<A> outcome =
        new Outcome<>(
            examined.read().map(read -> Recording.of(read.value(), at, read.end(), before, run)),
            run.reach(),
            new Expected(
                new Problem(
                    problem.start(), problem.end(), fault, problem.frames(), problem.aborted()),
                examined.frontier(),
                Recording.since(before, examined.frontier().log()),
                Recording.since(before, run.log()),
                run.frames()));
    run.setLog(before);
    return outcome;
  }

  private static <A> Parser<A> replay(
      Option<Recording<A>> read, Expected expected, Run run, int at) {
    Problem problem = Recording.moved(expected.problem(), expected.inside(), run);
    if (problem.aborted()) {
      run.setLog(Recording.added(expected.loggedAtAbort(), expected.inside(), run));
      problem = SubParse.aborting(problem, false, run.frontier(), run);
    }
    Frontier was = expected.frontier();
    run.frontier()
        .reach(
            was.offset(),
            Frame.moved(was.frames(), expected.inside(), run.frames()),
            Recording.added(expected.logged(), expected.inside(), run));
    Expectations.distinct(was.names()).forEach(name -> run.frontier().expect(was.offset(), name));
    if (problem.aborted()) {
      throw SubParse.halt(run, problem);
    }
    Parser<A> failure = Replay.failure(problem, at);
    return read.isEmpty() ? failure : failure.or(read.get().replay(run, at));
  }
}
