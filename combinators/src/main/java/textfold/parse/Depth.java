package textfold.parse;

import io.vavr.Lazy;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.text.Matchers;

/**
 * A grammar that refers to itself, unrolled as far as input reaches. Each level is built from the
 * next, and the one past the limit aborts, so nothing is counted while parsing.
 */
final class Depth<A> {
  private final int limit;
  private final UnaryOperator<Parser<A>> grammar;

  private Depth(int limit, UnaryOperator<Parser<A>> grammar) {
    this.limit = limit;
    this.grammar = grammar;
  }

  static <A> Parser<A> limited(int limit, UnaryOperator<Parser<A>> grammar) {
    return new Depth<>(limit, grammar).level(0);
  }

  private Parser<A> level(int depth) {
    if (depth > limit) {
      return Places.spot().map(this::refuse);
    }
    Lazy<Parser<A>> deeper = Lazy.of(() -> level(depth + 1));
    Parser<A> level = grammar.apply(Parsers.always().next(nothing -> deeper.get()));
    return depth < limit
        ? level
        : Places.spot().map(spot -> deepest(spot)[0] = spot.offset()).next(level);
  }

  /** Holds where the run last entered the deepest level. */
  private int[] deepest(Places.Spot spot) {
    Supplier<int[]> nowhere = () -> new int[] {Matchers.NONE};
    return spot.run() == null ? nowhere.get() : spot.run().tableOf(this, nowhere);
  }

  private A refuse(Places.Spot spot) {
    boolean readNothing = deepest(spot)[0] == spot.offset();
    throw Abort.tooDeep(
        spot.offset(),
        readNothing ? Abort.LEFT_RECURSION : "this is nested deeper than the limit of " + limit);
  }
}
