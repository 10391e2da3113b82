package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.infixN;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.postfix;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.pure;
import static textfold.combinators.Parsec.recursive;
import static textfold.combinators.Parsec.ternR;

import io.vavr.collection.List;
import java.util.function.BinaryOperator;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Operators that are parsers, phrases or ternaries. */
class TablesTest {
  private static final Lexer L =
      Lexer.standard()
          .withLineComment("#")
          .withKeywords("is", "not", "in", "null", "between", "and", "as");
  private static final Parser<Integer> NUMBER = L.lexeme(decimalInt());
  private static final Parser<String> TREE =
      recursive(
          self ->
              makeExprParser(
                  L,
                  choice(L.identifier(), L.parens(self)),
                  List.of(
                      postfix(
                          L.brackets(self),
                          (use, a) -> "(at " + a + " " + use.operator().value() + ")"),
                      postfix(
                          L.symbol(".").next(L.identifier()),
                          (use, a) -> "(." + use.operator().value() + " " + a + ")"),
                      postfix("!", a -> "(! " + a + ")")),
                  List.of(infixL(pure(""), (use, f, x) -> "(" + f + " " + x + ")")),
                  List.of(
                      infixL(L.symbol("+"), (use, a, b) -> "(+ " + a + " " + b + ")"),
                      infixL("..", node(".."))),
                  List.of(
                      postfix("is null", a -> "(null " + a + ")"),
                      postfix("not", a -> "(negated " + a + ")")),
                  List.of(
                      infixN("is", node("is")),
                      infixN("is not", node("isnt")),
                      infixN("not in", node("notin")),
                      infixN(L.symbol("<"), (use, a, b) -> "(< " + a + " " + b + ")")),
                  List.of(
                      ternR(
                          "between",
                          "and",
                          (x, a, b) -> "(between " + x + " " + a + " " + b + ")")),
                  List.of(infixL("and", node("and")))));

  private static BinaryOperator<String> node(String name) {
    return (a, b) -> "(" + name + " " + a + " " + b + ")";
  }

  private static String read(Parser<?> parser, String text) {
    return Parse.all(parser, text).fold(Object::toString, Object::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a!.b[i] | (at (.b (! a)) i)",
        "f x y + g z.w | (+ ((f x) y) (g (.w z)))",
        "a..b.c | (.. a (.c b))",
        "x between a and b and c | (and (between x a b) c)",
        "x between (a and b) and c | (between x (and a b) c)",
        "x between a between b and c and d and e | (and (between x (between a b c) d) e)",
        "a is  not b | (isnt a b)",
        "a is notable | (is a notable)",
        "a is   null and b not | (and (null a) (negated b))",
        "a not   in b | (notin a b)",
        "a < b < c | 1:7: \"<\" cannot follow \"<\" without brackets"
      })
  void groups(String text, String tree) {
    assertThat(read(TREE, text)).isEqualTo(tree);
  }

  @Test
  void aCommentMayStandInsideAPhrase() {
    assertThat(read(TREE, "a is # why\n not b")).isEqualTo("(isnt a b)");
  }

  @Test
  void aFunctionIsGivenBothPlacesAlsoUnderRepair() {
    Parser<String> spans =
        makeExprParser(
            L,
            choice(L.identifier(), L.parens(L.identifier())),
            List.of(prefix(L.symbol("-"), (use, a) -> span(use.whole(a)))),
            List.of(
                infixL(
                    L.symbol("+"),
                    (use, a, b) -> a + " " + span(use.operator()) + " " + span(use.whole(b)))));
    assertThat(read(spans, "-  a + (b)  ")).isEqualTo("0-4 5-6 0-10");
    assertThat(Parse.repairing(spans, "-(a  + b").value()).containsExactly("0-3 5-6 0-8");
  }

  private static String span(Located<?> place) {
    return place.start() + "-" + place.end();
  }

  @Test
  void anOperatorIsBlamedAtItsOwnPlace() {
    Parser<Integer> sums =
        makeExprParser(
            L,
            NUMBER,
            List.of(
                infixL(
                    L.symbol("/"), (use, a, b) -> b == 0 ? use.<Integer>reject("by zero") : a / b),
                infixL("%", (a, b) -> a % b)),
            List.of(infixL("+", Integer::sum)));
    assertThat(read(sums, "1 / 0 + 2 + 3")).isEqualTo("1:3: by zero");
    ParseError thrown = Parse.all(sums, "2 + 1 % 0 + 3").getLeft();
    assertThat(thrown.column()).isEqualTo(7);
    assertThat(thrown.cause().get()).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void completionsSeeThroughParsersAndPhrases() {
    assertThat(Parse.completions(TREE, "a ")).contains("[", ".", "+", "is", "between");
    assertThat(Parse.completions(TREE, "a is ")).contains("not", "null");
  }

  @Test
  void theLongestOperatorWinsAndNestingStaysCheap() {
    Parser<String> table =
        recursive(
            self ->
                makeExprParser(
                    L,
                    L.identifier(),
                    List.of(
                        postfix(L.brackets(self), (use, a) -> a),
                        postfix(L.parens(self), (use, f) -> use.operator().value())),
                    List.of(
                        infixN(L.keyword("is"), (use, a, b) -> "is"),
                        infixN(L.keyword("is").next(L.keyword("not")), (use, a, b) -> "isnt")),
                    List.of(prefix("not", a -> "not"))));
    String deep = "f(".repeat(40) + "a is not b" + ")".repeat(39);
    assertThat(read(table, deep + ")")).isEqualTo("isnt");
    assertThat(Parse.repairing(table, deep).value()).containsExactly("isnt");
  }

  @Test
  void aChainOfCallsUsesNoStack() {
    Parser<Integer> calls =
        makeExprParser(
            L, NUMBER, List.of(postfix(L.parens(NUMBER), (use, f) -> f + use.operator().value())));
    assertThat(read(calls, "0" + "(1)".repeat(100_000))).isEqualTo("100000");
  }

  @Test
  void middlesNestToTheUsualLimit() {
    assertThat(read(TREE, "a between ".repeat(300))).endsWith("the limit of 256");
  }
}
