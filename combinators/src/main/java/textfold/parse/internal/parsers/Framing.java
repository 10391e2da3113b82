package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.state.Listener;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.FirstCharacters;

/** Keeps a run's frames in step with a parser, whether that succeeds or fails. */
public final class Framing {
  /** One of the two tokens of a frame. */
  public record Edge(String name, FirstCharacters first, Steps.Step step) {
    /** For a frame that has no token there. */
    public static final Edge ABSENT = new Edge("", FirstCharacters.ANY, (run, text, at, end) -> at);
  }

  private static final Parser<?> ABANDON =
      Steps.step(
              "",
              (run, text, at, end) -> {
                run.leave();
                return at;
              })
          .next(Parsers.never());

  private Framing() {}

  /** {@code parser} in a frame that lasts from before {@code open} to after {@code close}. */
  public static <A> Parser<A> within(Frame.Kind kind, Edge open, Parser<A> parser, Edge close) {
    Parser<Void> enter =
        Steps.step(
            open.name(),
            open.first(),
            (run, text, at, end) -> {
              int stop = open.step().take(run, text, at, end);
              if (stop != NONE) {
                run.enter(kind, at, stop);
              }
              return stop;
            });
    Parser<Void> leave =
        Steps.step(
            close.name(),
            close.first(),
            (run, text, at, end) -> {
              int stop = close.step().take(run, text, at, end);
              if (stop != NONE && !run.isDetached()) {
                tell(run, stop);
                run.leave();
                run.markReached(stop);
              }
              return stop;
            });
    return Steps.then(enter, parser.followedBy(leave).or(ABANDON.cast()));
  }

  private static void tell(Run run, int end) {
    Listener listener = run.listener();
    Frame frame = run.frames();
    if (listener != null && frame != null && frame.kind() instanceof Frame.Brackets) {
      listener.enclosed(frame.start(), end);
    }
  }
}
