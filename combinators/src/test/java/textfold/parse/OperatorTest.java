package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static textfold.Outcomes.readAll;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Operator.infixL;
import static textfold.parse.Operator.infixN;
import static textfold.parse.Operator.infixR;
import static textfold.parse.Operator.makeExprParser;
import static textfold.parse.Operator.postfix;
import static textfold.parse.Operator.prefix;
import static textfold.parse.Operator.ternR;
import static textfold.read.Numbers.decimalInt;

import io.vavr.collection.List;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorTest {
  private static final Lexer LX = Lexer.standard().ignoreCase();
  private static final Parser<Integer> EXPRESSION =
      recursive(
          self ->
              makeExprParser(
                  LX,
                  LX.lexeme(decimalInt()).or(LX.parens(self)),
                  List.of(postfix("!", n -> 10 * n)),
                  List.of(infixR("^", (a, b) -> 100 * a + b)),
                  List.of(prefix("-", n -> -n)),
                  List.of(
                      infixL("+", Integer::sum),
                      infixL("-", (a, b) -> a - b),
                      infixR("++", Math::max)),
                  List.of(
                      infixN("<", (a, b) -> a < b ? 1 : 0),
                      infixN("<=", (a, b) -> a <= b ? 1 : 0),
                      infixN("!=", (a, b) -> a.equals(b) ? 0 : 1)),
                  List.of(prefix("not", n -> 1 - n)),
                  List.of(ternR("?", ":", (c, a, b) -> c == 1 ? a : b))));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 ^ -1|199",
        "-2 ^ 1|-201",
        "2 ^ -1 + 3|202",
        "1 - - -1|0",
        "2!! != 200|0",
        "1<=1|1",
        "NOT 1 < 1|1",
        "0 ? 1 : 1 ? 0 ? 2 : 3 : 4|3",
        "1 < 2 + 3 <= 4|1:11: \"<=\" cannot follow \"<\" without brackets",
        "1 + 2 ++ 3|1:7: \"++\" cannot follow \"+\" without brackets",
        "1 +|1:4: unexpected end of input, expecting \"(\", \"-\", \"not\" or a digit"
      })
  void groups(String text, String expected) {
    assertThat(readAll(EXPRESSION, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0+, 1", "0^, 1", "--, 1", "0?0:, 1"})
  void aLongChainUsesNoStack(String link, int value) {
    assertThat(Parse.all(EXPRESSION, link.repeat(100_000) + "1").get()).isEqualTo(value);
  }

  @Test
  void aSymbolCannotMeanTwoThings() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                makeExprParser(
                    LX,
                    decimalInt(),
                    List.of(infixL("+", Math::max)),
                    List.of(infixR("+", Math::min))))
        .withMessage("makeExprParser: table has \"+\" twice");
  }
}
