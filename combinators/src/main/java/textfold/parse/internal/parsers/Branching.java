package textfold.parse.internal.parsers;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.state.Checkpoints;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;

/**
 * Marks the parts of a combinator that it may abandon. A mistake that such a part has reported is
 * dropped once the text before it is read again. That cannot show if the part has read nothing, and
 * then the text is read again with guards.
 */
public enum Branching {
  PLAIN,
  GUARDED,
  /** Plain, where each loop tells the run's {@link Checkpoints} of its items. */
  RECORDED;

  /** The parser that {@code combinator} builds, with guards in the runs that need them. */
  public static <A> Parser<A> build(Function<Branching, Parser<A>> combinator) {
    return Steps.switching(
        combinator.apply(PLAIN), run -> run.mode().guards(), () -> combinator.apply(GUARDED));
  }

  /** The same for a combinator that has a {@link #loop}, from which repair can resume. */
  public static <A> Parser<A> resumable(Function<Branching, Parser<A>> combinator) {
    return Steps.switching(
        combinator.apply(PLAIN),
        run -> run.mode().guards() || run.input().checkpoints() != null,
        () ->
            Steps.switching(
                combinator.apply(RECORDED),
                run -> run.mode().guards(),
                () -> combinator.apply(GUARDED)));
  }

  /** The loop that {@code repeating} makes of {@code item}. */
  public <A, R> Parser<R> loop(Parser<A> item, Function<Parser<A>, Parser<R>> repeating) {
    if (this != RECORDED) {
      return repeating.apply(item(item));
    }
    return Places.HERE.next(
        cut -> {
          Run run = View.runThatGave(cut);
          Checkpoints.Loop loop = requireNonNull(run.input().checkpoints()).enter(run);
          return repeating.apply(
              Parsers.sequence(
                  item,
                  Parsers.SOURCE_LOCATION,
                  (value, end) -> {
                    loop.standsAt(run.base() + end.getIndex());
                    return value;
                  }));
        });
  }

  /** An alternative, which is abandoned if it fails. */
  public <A> Parser<A> alternative(Parser<A> parser) {
    return this != GUARDED ? parser : guard(parser);
  }

  /** An item of a loop, which is also abandoned if it reads nothing. */
  public <A> Parser<A> item(Parser<A> parser) {
    return this != GUARDED ? parser : guard(Places.consuming(parser));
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
