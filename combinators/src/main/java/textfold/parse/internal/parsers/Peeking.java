package textfold.parse.internal;

import io.vavr.control.Option;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** Looks ahead without leaving a trace in the errors. */
public final class Peeking {
  private record Saved(@Nullable Run run, @Nullable Frontier frontier) {}

  private static final Parser<Saved> SAVE =
      Matching.reader(
          "",
          (out, run, text, at, end) -> {
            Saved saved = new Saved(run, run == null ? null : run.frontier());
            if (run != null) {
              run.setFrontier(new Frontier(at));
            }
            return out.give(saved, at);
          });

  private Peeking() {}

  /** The value that {@code parser} would give here, if any. It never fails. */
  public static <A> Parser<Option<A>> quietly(Parser<A> parser) {
    Parser<Option<A>> seen =
        parser
            .peek()
            .ifelse(value -> Parsers.constant(Option.some(value)), Parsers.constant(Option.none()));
    return Parsers.sequence(
        SAVE,
        seen,
        (saved, value) -> {
          Run run = saved.run();
          Frontier frontier = saved.frontier();
          if (run != null && frontier != null) {
            run.setFrontier(frontier);
          }
          return value;
        });
  }
}
