package textfold.parse;

import io.vavr.Lazy;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Places;

/**
 * A grammar that refers to itself, unrolled as far as input reaches. Each level is built from the
 * next, and the one past the limit aborts, so nothing is counted while parsing.
 */
final class Depth<A> {
  private final int limit;
  private final UnaryOperator<Parser<A>> grammar;

  /** Where this thread last entered the deepest level. */
  @SuppressWarnings("ThreadLocalUsage") // Each grammar has its own deepest level.
  private final ThreadLocal<Integer> deepest = new ThreadLocal<>();

  private Depth(int limit, UnaryOperator<Parser<A>> grammar) {
    this.limit = limit;
    this.grammar = grammar;
  }

  static <A> Parser<A> limited(int limit, UnaryOperator<Parser<A>> grammar) {
    return new Depth<>(limit, grammar).level(0);
  }

  private Parser<A> level(int depth) {
    if (depth > limit) {
      return Places.here().map(this::refuse);
    }
    Lazy<Parser<A>> deeper = Lazy.of(() -> level(depth + 1));
    Parser<A> level = grammar.apply(Parsers.always().next(nothing -> deeper.get()));
    return depth < limit ? level : Places.here().map(this::enterDeepest).next(level);
  }

  private int enterDeepest(int offset) {
    deepest.set(offset);
    return offset;
  }

  private A refuse(int offset) {
    boolean readNothing = Integer.valueOf(offset).equals(deepest.get());
    throw new Abort(
        offset,
        offset,
        readNothing ? Abort.LEFT_RECURSION : "this is nested deeper than the limit of " + limit);
  }
}
