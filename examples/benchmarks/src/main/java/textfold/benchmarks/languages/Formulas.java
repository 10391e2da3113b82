package textfold.benchmarks.languages;

import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.endBy;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.recursive;

import io.vavr.collection.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jparsec.Parser;
import textfold.parse.Lexer;
import textfold.parse.Operator;
import textfold.text.Splits;

/**
 * Lines such as {@code a << 2 | (b + 1);}, with 17 infix operators. The three grammars give the
 * same tree, and differ only in how the table is told its operators.
 */
public final class Formulas {
  private static final List<List<String>> ROWS =
      List.of("* / %", "+ -", "<< >>", "< <= > >=", "== !=", "&", "|", "&&", "||")
          .map(Splits::words);
  private static final List<String> SYMBOLS = ROWS.flatMap(row -> row);
  private static final Lexer LEXER =
      Lexer.standard().withOperators(SYMBOLS.toJavaArray(String[]::new));

  private Formulas() {}

  /** Each operator is {@code infixL("+", …)}. */
  public static Parser<List<Node>> withStrings() {
    return grammar(symbol -> infixL(symbol, join(symbol)));
  }

  /** Each operator is {@code infixL(lexer.symbol("+"), …)}. */
  public static Parser<List<Node>> withSymbolParsers() {
    return grammar(symbol -> infixL(LEXER.symbol(symbol), (use, a, b) -> Node.of(symbol, a, b)));
  }

  /** Each operator is {@code infixL(lexer.symbol("+").retn(function), …)}. */
  public static Parser<List<Node>> withFunctionParsers() {
    return grammar(
        symbol ->
            infixL(
                LEXER.symbol(symbol).retn(join(symbol)),
                (use, a, b) -> use.operator().value().apply(a, b)));
  }

  /** At least {@code size} characters of formulas, which are the same each time. */
  public static String text(int size) {
    Random random = new Random(9);
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(formula(2, random)).append(";\n");
    }
    return text.toString();
  }

  private static BinaryOperator<Node> join(String symbol) {
    return (a, b) -> Node.of(symbol, a, b);
  }

  private static Parser<List<Node>> grammar(Function<String, Operator<Node>> operator) {
    List<List<Operator<Node>>> rows = ROWS.map(row -> row.map(operator));
    @SuppressWarnings("unchecked") // Java has no arrays of a generic type.
    Iterable<Operator<Node>>[] table =
        (Iterable<Operator<Node>>[]) rows.asJava().toArray(new Iterable<?>[0]);
    Parser<Node> name = LEXER.identifier().map(Node::of);
    Parser<Node> number = LEXER.wholeWord(decimalInt()).map(Node::of);
    Parser<Node> formula =
        recursive(self -> makeExprParser(LEXER, choice(name, number, LEXER.parens(self)), table));
    return LEXER.whole(endBy(formula, LEXER.symbol(";")));
  }

  private static String formula(int depth, Random random) {
    StringBuilder text = new StringBuilder(operand(depth, random));
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      String symbol = SYMBOLS.get(random.nextInt(SYMBOLS.length()));
      text.append(' ').append(symbol).append(' ').append(operand(depth, random));
    }
    return text.toString();
  }

  private static String operand(int depth, Random random) {
    return switch (random.nextInt(depth == 0 ? 7 : 8)) {
      case 0, 1, 2 -> Integer.toString(random.nextInt(1000));
      case 7 -> "(" + formula(depth - 1, random) + ")";
      default -> Character.toString('a' + random.nextInt(26));
    };
  }
}
