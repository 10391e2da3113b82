package textfold.benchmarks.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import textfold.parse.Parse;

class FormulasTest {
  @Test
  void operatorsGivenAsParsersBuildTheSameTreeAsStrings() {
    String text = Formulas.text(2_000);
    var expected = Parse.all(Formulas.withStrings(), text).get();
    assertThat(Parse.all(Formulas.withSymbolParsers(), text).get()).isEqualTo(expected);
    assertThat(Parse.all(Formulas.withFunctionParsers(), text).get()).isEqualTo(expected);
  }
}
