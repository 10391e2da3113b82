package textfold.parse.internal.passes;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.Serial;
import java.util.ArrayList;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.error.ParseErrorDetails;
import org.jparsec.error.ParserException;
import org.jparsec.pattern.Pattern;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Level;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Mistakes;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;

/**
 * Runs one parser as a jparsec parse of its own, from any offset of a run. Nothing else on
 * jparsec's public API can catch an abort, or learn what a failed parser expected.
 */
public final class SubParse<A> {
  /** A value, and where the text that gave it ends. */
  public record Read<A>(A value, int end) {}

  /**
   * All that a parser did.
   *
   * @param farthest its farthest failure, which it also has if it succeeded
   */
  public record Examined<A>(Option<Read<A>> read, Problem farthest, Frontier frontier) {}

  /**
   * jparsec lets the exception of a parse inside a function pass as if it were the outer parse's
   * own. Ours are told apart by this name for their module.
   */
  private static final String MODULE = "textfold sub-parse";

  /** Leaves the run's position where the parser before it ended, and lets jparsec finish. */
  private static final Parser<Void> SKIP_THE_REST =
      new Pattern() {
        @Override
        public int match(CharSequence text, int at, int end) {
          View view = (View) text;
          view.run().moveTo(view.base() + at);
          return end - at;
        }
      }.toScanner("");

  private final Parser<A> parser;
  private final Parser<A> enclosed;

  /** Prepares to run {@code parser}, which need not read to the end. */
  public SubParse(Parser<A> parser) {
    this(parser, SKIP_THE_REST);
  }

  private SubParse(Parser<A> parser, Parser<Void> ending) {
    this.parser = parser;
    enclosed = parser.followedBy(ending);
  }

  /**
   * Prepares to run {@code parser} and then {@code end}, which reads only at the end of the text.
   */
  public static <A> SubParse<A> toTheEnd(Parser<A> parser, Parser<Void> end) {
    return new SubParse<>(parser, end);
  }

  /** Runs the parser as the whole of {@code run}, from {@code at}. */
  Either<Problem, Read<A>> start(Run run, int at) {
    return parse(enclosed, run, at);
  }

  /**
   * The same, where a failure does not say what was expected. That spares jparsec's exception,
   * whose stack trace costs more than a short text does.
   */
  Either<Problem, Read<A>> startRoughly(Run run) {
    return parse(
        enclosed.or(
            Parsers.always()
                .next(
                    nothing -> {
                      throw halt(run, stuck(run));
                    })),
        run,
        0);
  }

  private static Problem stuck(Run run) {
    return new Problem(
        run.progress(),
        run.progress(),
        new Problem.Unexpected(List.empty()),
        run.frontier().frames(),
        false);
  }

  /** Runs the parser at {@code at}. If it stops, the run's log is left as it was at that place. */
  public Either<Problem, Read<A>> run(Run run, int at) {
    return run(run, at, false);
  }

  /** As {@link #run}, but a failure ends every sub-parse up to one that recovers or contains it. */
  public Read<A> insist(Run run, int at) {
    return run(run, at, true).getOrElseThrow(problem -> halt(run, problem));
  }

  private Either<Problem, Read<A>> run(Run run, int at, boolean insists) {
    Frontier outer = run.swapFrontier(run.frontier().inner(at));
    Either<Problem, Read<A>> outcome = parse(enclosed, run, at);
    if (outcome.isLeft() && (insists || outcome.getLeft().aborted())) {
      outcome =
          Either.left(
              aborting(outcome.getLeft(), insists && outcome.getLeft().start() == at, outer, run));
    }
    outer.absorb(run.swapFrontier(outer));
    return outcome;
  }

  /** Runs the parser at {@code at}, and leaves the run's frontier as it was. */
  public Examined<A> examine(Run run, int at) {
    Frontier outer = run.swapFrontier(run.frontier().inner(at));
    ArrayList<Tuple2<Read<A>, List<Logged>>> success = new ArrayList<>(1);
    // jparsec says what was expected only when it fails, so a success is noted and then made to
    // fail.
    Parser<A> failing =
        Parsers.sequence(
                parser,
                Parsers.SOURCE_LOCATION,
                (value, place) -> new Read<>(value, at + place.getIndex()))
            .next(
                read -> {
                  run.visit(read.end());
                  success.add(Tuple.of(read, run.log()));
                  return Parsers.never();
                });
    Problem farthest = parse(failing, run, at).getLeft();
    success.forEach(read -> run.setLog(read._2()));
    return new Examined<>(
        List.ofAll(success).headOption().map(Tuple2::_1), farthest, run.swapFrontier(outer));
  }

  @SuppressWarnings({
    "CatchingUnchecked",
    "deprecation"
  }) // A function can sneak any exception through.
  private static <A> Either<Problem, Read<A>> parse(Parser<A> parser, Run run, int at) {
    int base = run.base();
    Frame frames = run.frames();
    Level levels = run.levels();
    run.restore(at, frames);
    run.visit(at);
    try {
      A value = parser.parse(new View(run, at), MODULE);
      return Either.right(new Read<>(value, run.position()));
    } catch (Exception e) {
      return Either.left(explain(e, run, at));
    } finally {
      run.restore(base, frames);
      run.setLevels(levels);
    }
  }

  /** The exception that ends every sub-parse up to one that recovers or contains it. */
  public static RuntimeException halt(Run run, Problem problem) {
    return new Halt(run, problem);
  }

  /**
   * An abort will not meet what was expected before its sub-parse, so that is added here. And a
   * parser that {@code couldNotBegin} is often just what is left after an optional part went wrong,
   * as {@code (1, ?)} is after {@code f}. The mistake is then the one in that part.
   */
  public static Problem aborting(Problem problem, boolean couldNotBegin, Frontier outer, Run run) {
    if (problem.fault() instanceof Problem.Unexpected) {
      Mistakes mistakes = run.mistakes();
      boolean isKnown = mistakes != null && mistakes.knows(problem.start());
      Frontier farthest = couldNotBegin && !problem.aborted() && !isKnown ? outer.farthest() : null;
      if (farthest != null && farthest.offset() > problem.start() && !farthest.names().isEmpty()) {
        run.setLog(farthest.log());
        return at(farthest);
      } else if (outer.offset() == problem.start()) {
        Problem.Fault all = new Problem.Unexpected(outer.names().appendAll(problem.names()));
        return new Problem(problem.start(), problem.end(), all, problem.frames(), true);
      }
    }
    return new Problem(problem.start(), problem.end(), problem.fault(), problem.frames(), true);
  }

  /** An abort with all that our own scanners expected at {@code frontier}. */
  public static Problem at(Frontier frontier) {
    return new Problem(
        frontier.offset(),
        frontier.offset(),
        new Problem.Unexpected(frontier.names()),
        frontier.frames(),
        true);
  }

  @SuppressWarnings("deprecation") // jparsec has no other way to mark an exception.
  private static Problem explain(Exception e, Run run, int base) {
    if (e instanceof Halt halt && halt.run == run) {
      return halt.problem;
    }
    if (!(e instanceof ParserException wrapper) || !MODULE.equals(wrapper.getModuleName())) {
      return thrown(e, run.position(), run);
    }
    if (wrapper.getCause() instanceof Abort abort) {
      return new Problem(abort.start, abort.end, abort.fault, run.frames(), true);
    } else if (wrapper.getCause() != null) {
      return thrown(wrapper.getCause(), offsetOf(wrapper, run.text(), base), run);
    }
    return failure(wrapper.getErrorDetails(), run, base);
  }

  private static Problem thrown(Throwable cause, int at, Run run) {
    return new Problem(at, at, new Problem.Thrown(cause), run.frames(), true);
  }

  /** Joins what jparsec saw of this sub-parse to what was expected in the sub-parses inside it. */
  private static Problem failure(ParseErrorDetails details, Run run, int base) {
    Frontier frontier = run.frontier();
    run.setLog(frontier.log());
    int at = base + details.getIndex();
    Problem.Fault fault;
    if (frontier.hasUnseen() && frontier.offset() > at) {
      at = frontier.offset();
      fault = new Problem.Unexpected(frontier.names());
    } else if (details.getFailureMessage() != null) {
      fault = new Problem.Stated(details.getFailureMessage());
    } else if (details.getUnexpected() != null) {
      fault = new Problem.Unwanted(details.getUnexpected());
    } else {
      List<String> seen = List.ofAll(details.getExpected());
      fault =
          new Problem.Unexpected(
              frontier.hasUnseen() && frontier.offset() == at ? frontier.mergedWith(seen) : seen);
    }
    return new Problem(at, at, fault, frontier.frames(), false);
  }

  /** Undoes jparsec's own position, in which only LF ends a line and a column is a UTF-16 unit. */
  private static int offsetOf(ParserException e, CharSequence text, int base) {
    int at = base;
    for (int line = 1; line < e.getLine() && at < text.length(); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return Math.min(at + e.getColumn() - 1, text.length());
  }

  /** jparsec passes its own exception on without looking for a line, and this one has no trace. */
  private static final class Halt extends ParserException {
    @Serial private static final long serialVersionUID = 1;

    private final transient Run run;
    private final transient Problem problem;

    @SuppressWarnings("deprecation") // Every constructor takes a Location.
    Halt(Run run, Problem problem) {
      super(null, new org.jparsec.error.Location(1, 1));
      this.run = run;
      this.problem = problem;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }
}
