package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Frame;

/** Keeps a run's frames in step with a parser, whether that succeeds or fails. */
public final class Framing {
  /** Reads nothing, for a frame that has no tokens of its own. */
  public static final Steps.Step NOTHING = (run, text, at, end) -> at;

  private Framing() {}

  /** {@code parser} in a frame that lasts from before {@code open} to after {@code close}. */
  public static <A> Parser<A> within(
      Frame.Kind kind,
      String openName,
      Steps.Step open,
      Parser<A> parser,
      String closeName,
      Steps.Step close) {
    Parser<Void> enter =
        Steps.step(
            openName,
            (run, text, at, end) -> {
              int stop = open.take(run, text, at, end);
              if (run != null && stop != NONE) {
                run.enter(kind, at);
                run.markReached(stop);
              }
              return stop;
            });
    Parser<Void> leave =
        Steps.step(
            closeName,
            (run, text, at, end) -> {
              int stop = close.take(run, text, at, end);
              if (run != null && stop != NONE) {
                run.leave();
                run.markReached(stop);
              }
              return stop;
            });
    return Parsers.or(
        Parsers.sequence(enter, parser, leave, (before, value, after) -> value),
        Parsers.sequence(Steps.step("", abandon(kind)), Parsers.never()));
  }

  @SuppressWarnings("ReferenceEquality") // Equal brackets of another parser are another frame.
  private static Steps.Step abandon(Frame.Kind kind) {
    return (run, text, at, end) -> {
      Frame innermost = run == null ? null : run.frames();
      if (run != null && innermost != null && innermost.kind() == kind && innermost.start() == at) {
        run.leave();
      }
      return at;
    };
  }
}
