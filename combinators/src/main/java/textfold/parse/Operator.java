package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.Function3;
import io.vavr.collection.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import textfold.internal.Require;

/**
 * An entry in a table of operators: Parsec's {@code Expr}, from strings.
 *
 * <pre>{@code
 * makeExprParser(lexer, term,
 *     List.of(infixR("^", Math::pow)),
 *     List.of(prefix("-", x -> -x)),
 *     List.of(infixL("+", Double::sum), infixL("-", (a, b) -> a - b)))
 * }</pre>
 *
 * <p>A symbol may be a word. An empty one is refused with an {@link IllegalArgumentException}.
 */
public final class Operator<A> {
  enum Fixity {
    PREFIX,
    POSTFIX,
    LEFT,
    RIGHT,
    NEITHER,
    TERNARY
  }

  private final Fixity fixity;
  private final List<String> symbols;

  /** Is given the operands in the order of the text. */
  private final Function<List<A>, A> apply;

  private Operator(Fixity fixity, List<String> symbols, Function<List<A>, A> apply) {
    this.fixity = fixity;
    this.symbols = symbols;
    this.apply = apply;
  }

  /**
   * An operator before its operand. It may be repeated, and may follow any other, as in {@code 2 ^
   * -1}.
   */
  public static <A> Operator<A> prefix(String symbol, UnaryOperator<A> f) {
    return unary("prefix", Fixity.PREFIX, symbol, f);
  }

  /** An operator after its operand. It may be repeated. */
  public static <A> Operator<A> postfix(String symbol, UnaryOperator<A> f) {
    return unary("postfix", Fixity.POSTFIX, symbol, f);
  }

  /** An operator that groups to the left, as {@code -} does. */
  public static <A> Operator<A> infixL(String symbol, BinaryOperator<A> f) {
    return binary("infixL", Fixity.LEFT, symbol, f);
  }

  /** An operator that groups to the right, as {@code ^} does. */
  public static <A> Operator<A> infixR(String symbol, BinaryOperator<A> f) {
    return binary("infixR", Fixity.RIGHT, symbol, f);
  }

  /** An operator that does not group: {@code a < b < c} aborts, and says why. */
  public static <A> Operator<A> infixN(String symbol, BinaryOperator<A> f) {
    return binary("infixN", Fixity.NEITHER, symbol, f);
  }

  /**
   * An operator like {@code a ? b : c}. It groups to the right, and any expression may stand in its
   * middle.
   */
  public static <A> Operator<A> ternR(String first, String second, Function3<A, A, A, A> f) {
    Require.notEmpty("ternR", "first", first);
    Require.notEmpty("ternR", "second", second);
    notNull("ternR", "f", f);
    return new Operator<>(
        Fixity.TERNARY, List.of(first, second), all -> f.apply(all.head(), all.get(1), all.last()));
  }

  /**
   * Expressions of {@code term} and the operators in {@code table}, whose first row binds tightest.
   * The longest symbol wins, so {@code <} leaves {@code <=} alone. A chain of any length uses no
   * stack.
   *
   * @throws IllegalArgumentException if two operators have the same symbol in the same position
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <A> Parser<A> makeExprParser(
      Lexer lexer, Parser<A> term, Iterable<Operator<A>>... table) {
    notNull("makeExprParser", "lexer", lexer, "term", term, "table", table);
    return Precedence.parser(lexer, term, List.of(table).map(List::ofAll));
  }

  private static <A> Operator<A> unary(
      String function, Fixity fixity, String symbol, UnaryOperator<A> f) {
    Require.notEmpty(function, "symbol", symbol);
    notNull(function, "f", f);
    return new Operator<>(fixity, List.of(symbol), all -> f.apply(all.head()));
  }

  private static <A> Operator<A> binary(
      String function, Fixity fixity, String symbol, BinaryOperator<A> f) {
    Require.notEmpty(function, "symbol", symbol);
    notNull(function, "f", f);
    return new Operator<>(fixity, List.of(symbol), all -> f.apply(all.head(), all.last()));
  }

  Fixity fixity() {
    return fixity;
  }

  List<String> symbols() {
    return symbols;
  }

  A applyTo(List<A> operands) {
    return apply.apply(operands);
  }
}
