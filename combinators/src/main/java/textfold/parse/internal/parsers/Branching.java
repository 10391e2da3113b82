package textfold.parse.internal.parsers;

import io.vavr.collection.List;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;

/**
 * Marks the parts of a combinator that it may abandon. A mistake that such a part has reported is
 * dropped once the text before it is read again. That cannot show if the part has read nothing, and
 * then the text is read again with guards.
 */
public enum Branching {
  PLAIN,
  GUARDED;

  /** The parser that {@code combinator} builds, with guards in the runs that need them. */
  public static <A> Parser<A> build(Function<Branching, Parser<A>> combinator) {
    return Steps.switching(
        combinator.apply(PLAIN), run -> run.mode().guards(), () -> combinator.apply(GUARDED));
  }

  /** An alternative, which is abandoned if it fails. */
  public <A> Parser<A> alternative(Parser<A> parser) {
    return this == PLAIN ? parser : guard(parser);
  }

  /** An item of a loop, which is also abandoned if it reads nothing. */
  public <A> Parser<A> item(Parser<A> parser) {
    return this == PLAIN ? parser : guard(Places.consuming(parser));
  }

  private static <A> Parser<A> guard(Parser<A> parser) {
    return Places.spot()
        .next(
            spot -> {
              Run run = spot.run();
              List<Logged> before = run.log().dropWhile(logged -> logged.until() > spot.offset());
              return parser.or(
                  Parsers.always()
                      .next(
                          nothing -> {
                            run.setLog(before);
                            run.markReached(spot.offset());
                            return Parsers.never();
                          }));
            });
  }
}
