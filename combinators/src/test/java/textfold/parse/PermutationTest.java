package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.readAll;
import static textfold.read.Numbers.decimalInt;

import org.jparsec.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationTest {
  private static final Lexer LX = Lexer.standard();
  private static final Parser<Integer> NUM = LX.lexeme(decimalInt());
  private static final Parser<Permutation> BOX =
      LX.braces(
          Permutation.permuteSepBy(
              LX.symbol(","),
              Permutation.required("width", LX.keyword("width").next(NUM)),
              Permutation.required("height", LX.keyword("height").next(NUM)),
              Permutation.optional("depth", LX.keyword("depth").next(NUM), 1)));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{height 2, width 3}|Permutation(width = 3, height = 2, depth = 1)",
        "{depth 2}|1:9: width and height are missing",
        "{width 1, height 2, width 3}|1:21: width is given twice",
        "{width 1, hieght 2}|1:11: unexpected \"hieght\", expecting \"depth\" or \"height\"; did you mean \"height\"?",
        "{width x}|1:8: unexpected \"x\", expecting a digit"
      })
  void readsFieldsInAnyOrderAndNamesWhatIsWrong(String text, String expected) {
    assertThat(readAll(BOX, text)).isEqualTo(expected);
  }
}
