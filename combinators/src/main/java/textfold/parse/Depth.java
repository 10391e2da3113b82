package textfold.parse;

import io.vavr.Lazy;
import io.vavr.collection.List;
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
  private final int rules;
  private final UnaryOperator<List<Parser<A>>> grammar;

  private Depth(int limit, int rules, UnaryOperator<List<Parser<A>>> grammar) {
    this.rules = rules;
    this.limit = limit;
    this.grammar = grammar;
  }

  static <A> Parser<A> limited(int limit, UnaryOperator<Parser<A>> grammar) {
    return Depth.<A>limited(limit, 1, self -> self.map(grammar)).head();
  }

  /** So many {@code rules} that refer to each other. */
  static <A> List<Parser<A>> limited(int limit, int rules, UnaryOperator<List<Parser<A>>> grammar) {
    return new Depth<>(limit, rules, grammar).level(0);
  }

  private List<Parser<A>> level(int depth) {
    if (depth > limit) {
      return List.fill(rules, Places.spot().map(this::refuse));
    }
    Lazy<List<Parser<A>>> deeper = Lazy.of(() -> level(depth + 1));
    List<Parser<A>> level =
        grammar.apply(
            List.range(0, rules)
                .map(rule -> Parsers.always().next(nothing -> deeper.get().get(rule))));
    return depth < limit
        ? level
        : level.map(Places.spot().map(spot -> deepest(spot)[0] = spot.offset())::next);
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
