package textfold.parse.internal;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.Serial;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.error.ParseErrorDetails;
import org.jparsec.error.ParserException;
import org.jparsec.pattern.Pattern;

/**
 * Runs one parser as a jparsec parse of its own, from any offset of a run. Nothing else on
 * jparsec's public API can catch an abort, or learn what a failed parser expected.
 */
public final class Attempts<A> {
  /** A value, and where the text that gave it ends. */
  public record Read<A>(A value, int end) {}

  private static final Parser<Integer> OFFSET_THEN_SKIP_THE_REST =
      Parsers.SOURCE_LOCATION
          .map(place -> place.getIndex())
          .followedBy(
              new Pattern() {
                @Override
                public int match(CharSequence text, int at, int end) {
                  return end - at;
                }
              }.toScanner(""));

  private final Parser<Read<A>> enclosed;

  /** Prepares to run {@code parser}, which need not read to the end. */
  public Attempts(Parser<A> parser) {
    enclosed =
        Parsers.sequence(parser, OFFSET_THEN_SKIP_THE_REST, Read::new)
            .or(Parsers.always().next(Attempts::noteFailure));
  }

  /** Runs the parser at {@code at}. If it stops, the run's log is left as it was at that place. */
  @SuppressWarnings("CatchingUnchecked") // A checked exception can be sneaked through a function.
  public Either<Problem, Read<A>> run(Run run, int at) {
    int base = run.base();
    Frame frames = run.frames();
    Frontier outer = run.frontier();
    boolean isBehind = outer.offset() > at;
    if (isBehind) {
      run.setFrontier(new Frontier(at));
    }
    run.restore(at, frames);
    run.visit(at);
    run.frontier().markUnseen();
    try {
      Read<A> read = enclosed.parse(new View(run, at));
      return Either.right(new Read<>(read.value(), at + read.end()));
    } catch (Exception e) {
      Problem problem = explain(e, run, at);
      return Either.left(isBehind ? orFarther(problem, at, outer, run) : problem);
    } finally {
      run.setFailing(false);
      run.restore(base, frames);
      run.frontier().markUnseen();
      if (outer.offset() > run.frontier().offset()) {
        run.setFrontier(outer);
      }
    }
  }

  private static <A> Parser<A> noteFailure(Object nothing) {
    requireNonNull(Run.current()).setFailing(true);
    return Parsers.never();
  }

  /** Forgets how far a failed attempt got, now that its mistake has been dealt with. */
  public static void resumeAt(Run run, int at) {
    run.setFrontier(new Frontier(at));
    run.visit(at);
  }

  /** The exception that ends every attempt up to the nearest that recovers. */
  public static RuntimeException halt(Run run, Problem problem) {
    return new Halt(run, problem);
  }

  /**
   * A parser that could not even begin is often just what is left after an optional part went
   * wrong, as {@code f} is of {@code f(1, ?)}. The mistake is then the one in that part.
   */
  private static Problem orFarther(Problem problem, int start, Frontier outer, Run run) {
    boolean couldNotBegin =
        problem.start() == start && problem.fault() instanceof Problem.Unexpected;
    if (!couldNotBegin || outer.names().isEmpty()) {
      return problem;
    }
    run.setLog(outer.log());
    return new Problem(
        outer.offset(), outer.offset(), new Problem.Unexpected(outer.names()), outer.frames());
  }

  private static Problem explain(Exception e, Run run, int base) {
    if (e instanceof Halt halt && halt.run == run) {
      return halt.problem;
    }
    if (!(e instanceof ParserException wrapper) || !(run.isFailing() || isOurs(wrapper))) {
      return thrown(e, run.position(), run);
    }
    if (wrapper.getCause() instanceof Abort abort) {
      return new Problem(abort.start, abort.end, new Problem.Stated(abort.reason), run.frames());
    } else if (wrapper.getCause() != null) {
      return thrown(wrapper.getCause(), offsetOf(wrapper, run.text(), base), run);
    }
    return failure(wrapper.getErrorDetails(), run, base);
  }

  private static Problem thrown(Throwable cause, int at, Run run) {
    return new Problem(at, at, new Problem.Thrown(cause), run.frames());
  }

  /**
   * jparsec lets the exception of a parse inside a function pass as if it were this parse's own.
   * Unless this one is known to have failed, only the trace tells who started that parse.
   */
  private static boolean isOurs(ParserException e) {
    for (StackTraceElement caller : e.getStackTrace()) {
      if (!caller.getClassName().startsWith("org.jparsec.")) {
        return caller.getClassName().equals(Attempts.class.getName());
      }
    }
    return true;
  }

  /** Joins what jparsec saw of this attempt to what was expected before it, and inside others. */
  private static Problem failure(ParseErrorDetails details, Run run, int base) {
    Frontier frontier = run.frontier();
    run.setLog(frontier.log());
    int at = base + details.getIndex();
    List<String> unseen = frontier.offset() >= at ? frontier.unseenNames() : List.empty();
    Problem.Fault fault;
    if (!unseen.isEmpty() && frontier.offset() > at) {
      at = frontier.offset();
      fault = new Problem.Unexpected(unseen);
    } else if (details.getFailureMessage() != null) {
      fault = new Problem.Stated(details.getFailureMessage());
    } else if (details.getUnexpected() != null) {
      fault = new Problem.Unwanted(details.getUnexpected());
    } else {
      List<String> seen = List.ofAll(details.getExpected());
      fault =
          new Problem.Unexpected(
              unseen.appendAll(seen.filter(name -> !Expectations.isAmong(name, unseen))));
    }
    return new Problem(at, at, fault, frontier.frames());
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
