package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Logged;

/** Looks ahead without leaving a trace in the errors. */
public final class Peeking {
  private static final Parser<Runnable> HUSH = hush(Frontier.Audience.NOBODY);
  private static final Parser<Runnable> WHISPER = hush(Frontier.Audience.LISTENERS);

  private Peeking() {}

  /** Narrows the run's audience, and gives what restores it. */
  private static Parser<Runnable> hush(Frontier.Audience audience) {
    return Steps.reader(
        "",
        (out, run, text, at, end) -> {
          if (run.isDetached()) {
            return out.give(() -> {}, at);
          }
          List<Logged> log = run.log();
          Frontier outer = run.frontier();
          int progress = run.progress();
          run.swapFrontier(new Frontier(at, outer.isQuiet() ? outer.audience() : audience));
          if (run.mode().subParses() && outer.offset() == at) {
            run.frontier().absorb(outer); // A commit inside must still see the labels around it.
          }
          return out.give(
              () -> {
                run.swapFrontier(outer);
                run.setLog(log);
                if (audience == Frontier.Audience.NOBODY) {
                  run.endLookAhead(progress);
                }
              },
              at);
        });
  }

  /** The value that {@code parser} would give here, if any. It never fails. */
  public static <A> Parser<Option<A>> quietly(Parser<A> parser) {
    return peek(HUSH, parser);
  }

  /** The same for a parser that may yet count, so that what it tries is offered as completions. */
  static <A> Parser<Option<A>> previewing(Parser<A> parser) {
    return peek(WHISPER, parser);
  }

  private static <A> Parser<Option<A>> peek(Parser<Runnable> hush, Parser<A> parser) {
    Parser<Option<A>> seen =
        parser
            .peek()
            .ifelse(value -> Parsers.constant(Option.some(value)), Parsers.constant(Option.none()));
    return Parsers.sequence(
        hush,
        seen,
        (restore, value) -> {
          restore.run();
          return value;
        });
  }

  /** Succeeds where {@code parser} fails or aborts, and reads nothing. */
  public static Parser<Void> notFollowedBy(Parser<?> parser) {
    Parser<Void> refusal = Steps.scanner("", (text, at, end) -> NONE);
    return quietly(Containment.of(parser.retn(true).optional(false)))
        .next(seen -> seen.contains(true) ? refusal : Parsers.<Void>always());
  }
}
