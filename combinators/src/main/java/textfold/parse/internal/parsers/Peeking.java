package textfold.parse.internal.parsers;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Logged;

/** Looks ahead without leaving a trace in the errors. */
public final class Peeking {
  /** Makes the run quiet, and gives what restores it. */
  private static final Parser<Runnable> HUSH =
      Steps.reader(
          "",
          (out, run, text, at, end) -> {
            if (run == null) {
              return out.give(() -> {}, at);
            }
            List<Logged> log = run.log();
            Frontier outer = run.swapFrontier(new Frontier(at, true));
            if (run.care().attempts() && outer.offset() == at) {
              run.frontier().absorb(outer); // A commit inside must still see the labels around it.
            }
            return out.give(
                () -> {
                  run.swapFrontier(outer);
                  run.setLog(log);
                },
                at);
          });

  private Peeking() {}

  /**
   * As {@link #quietly}, for a parser that will then be run. It is remembered, so nesting does not
   * double the work at each level.
   */
  public static <A> Parser<Option<A>> ahead(Parser<A> parser) {
    return quietly(Memo.of(parser));
  }

  /** The value that {@code parser} would give here, if any. It never fails. */
  public static <A> Parser<Option<A>> quietly(Parser<A> parser) {
    Parser<Option<A>> seen =
        parser
            .peek()
            .ifelse(value -> Parsers.constant(Option.some(value)), Parsers.constant(Option.none()));
    return Parsers.sequence(
        HUSH,
        seen,
        (restore, value) -> {
          restore.run();
          return value;
        });
  }
}
