package textfold.read;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.Outcomes.readAll;
import static textfold.parse.CodePoints.string;
import static textfold.read.Numbers.decimalInt;

import io.vavr.collection.List;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.parse.Characters;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.scan.Scanning;
import textfold.scan.Splitters;

class TokensTest {
  @Test
  void aNumberMayNotRunIntoAName() {
    assertThat(read(Lexer.standard().wholeWord(Numerals.natural()), "1then"))
        .isEqualTo("1:2: unexpected \"then\", expecting a space or punctuation");
    assertThat(read(Lexer.standard().wholeWord(Numerals.natural()), "0xFF +")).isEqualTo("255|+");
  }

  @ParameterizedTest
  @CsvSource({
    "-0.50E+7x, -0.50E+7|x",
    "012, 1:1: a number cannot have a leading zero",
    "1., 1:3: the number needs a digit here",
    "-x, 1:2: the number needs a digit here",
    "1e+, 1:4: the number needs a digit here"
  })
  void aJsonNumberIsStrict(String text, String expected) {
    assertThat(read(Numerals.jsonNumber(), text)).isEqualTo(expected);
  }

  @Test
  void aJsonStringIsStrict() {
    assertThat(
            List.of("\"a\\u00e9\\n\"", "\"\\'\"", "\"a\tb\"", "\"a\n\"")
                .map(text -> read(Quotations.jsonString(), text)))
        .containsExactly(
            "aé\n|",
            "1:2: this is not a valid escape",
            "1:3: a control character in a string must be escaped",
            "1:1: this quote is never closed");
  }

  @Test
  void aDoubledQuoteIsOne() {
    assertThat(
            List.of("'it''s'x", "''", "'a\nb'", "'a''")
                .map(text -> read(Quotations.doubling('\''), text)))
        .containsExactly("it's|x", "|", "a\nb|", "1:1: this quote is never closed");
  }

  @Test
  void escapesMayBeOnesOwn() {
    Parser<String> text = Quotations.escaping('/', '^', string("n").retn("\n").or(string("/")));
    assertThat(List.of("/a^n^//", "/^x/", "/a").map(each -> read(text, each)))
        .containsExactly(
            "a\n/|", "1:2: this is not a valid escape", "1:1: this quote is never closed");
  }

  @Test
  void keywordsMayBeInAnyCase() {
    Lexer lexer = Lexer.standard().withKeywords("Select").ignoreCase().withKeywords("from");
    assertThat(read(lexer.keyword("select").next(lexer.identifier()), "SELECT Name FROM"))
        .isEqualTo("Name|FROM");
    assertThat(Parse.all(lexer.identifier(), "fRoM").isLeft()).isTrue();
    assertThat(Parse.all(lexer.tokens(), "sELECT").get().head().value().text()).isEqualTo("Select");
  }

  @Test
  void aBlockOfLabelsMayHaveComments() {
    assertThat(
            readAll(
                Labels.standard().withLineComment("#").block(decimalInt()),
                "# note: 1\n\na: 2 # two\n # b: 3\n"))
        .isEqualTo("LinkedHashMap((a, 2))");
  }

  @Test
  void aContinuationMayHaveSpacesAfterItsMarker() {
    assertThat(Scanning.cut(Splitters.spacedContinuation("\\"), "a\\ \t\r\nb\\ c").get())
        .isEqualTo("ab\\ c");
  }

  @Test
  void theRestOfALineLeavesItsEnd() {
    assertThat(read(Characters.restOfLine(), "a b\rc")).isEqualTo("a b|\rc");
  }
}
