package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.parse.CodePoints.caseless;
import static textfold.parse.CodePoints.noneOf;
import static textfold.parse.CodePoints.oneOf;
import static textfold.parse.CodePoints.string;
import static textfold.parse.CodePoints.takeWhile;
import static textfold.parse.CodePoints.takeWhile1;
import static textfold.parse.CodePoints.upTo;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.many;
import static textfold.parse.Combinators.many1;
import static textfold.parse.Combinators.optionMaybe;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Combinators.sepBy;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.decimalInt;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.junit.jupiter.api.Test;
import textfold.text.Chars;
import textfold.text.Slice;

class ParseTest {
  @Test
  void rendersTheLineAndACaret() {
    Lexer lexer = Lexer.standard();
    Parser<?> column =
        lexer
            .identifier()
            .next(lexer.symbol(":"))
            .next(
                lexer.choice(
                    List.of("string", "integer", "date", "serial")
                        .toMap(type -> type, type -> type)));
    ParseError error =
        Parse.all(lexer.whole(lexer.identifier().next(column)), "\npeople age:strng").getLeft();
    assertThat(error.render("schema.txt"))
        .isEqualTo(
            """
        schema.txt:2:12: unexpected "strng", expecting "date", "integer", "serial" or "string"; did you mean "string"?
        2 | people age:strng
          |            ^^^^^""");
    assertThat(Tuple.of(error.offset(), error.found(), error.expected()))
        .isEqualTo(Tuple.of(12, "strng", List.of("date", "integer", "serial", "string")));
  }

  @Test
  void theCaretLinesUpUnderTabsAndWideCharacters() {
    assertThat(Parse.all(takeWhile(c -> c != '!'), "a\r\nb\r北\t😀!").getLeft().render())
        .isEqualTo("3:4: unexpected \"!\", expecting end of input\n3 | 北\t😀!\n  |   \t  ^");
  }

  @Test
  void clipsALongLine() {
    assertThat(
            Parse.all(takeWhile(c -> c == '-'), "-".repeat(999) + "+".repeat(999))
                .getLeft()
                .render())
        .endsWith("1 | ..." + "-".repeat(60) + "+".repeat(40) + "...\n  | " + " ".repeat(63) + "^");
  }

  @Test
  void expectationsHaveNoDuplicatesOrLambdaNames() {
    assertThat(read(Parsers.or(oneOf("ba"), string("a"), Scanners.isChar(c -> c == 'z')), "?"))
        .isEqualTo("1:1: unexpected \"?\", expecting \"a\", \"b\" or another character");
  }

  @Test
  void anExceptionInTheGrammarIsAnError() {
    assertThat(read(decimalInt().map(n -> 1 / n), "0"))
        .isEqualTo("1:2: java.lang.ArithmeticException: / by zero");
  }

  @Test
  void scannersReadWholeCharacters() {
    assertThat(read(oneOf("a😀"), "😀😁")).isEqualTo("128512|😁");
    assertThat(read(noneOf("😀"), "😁😀")).isEqualTo("128513|😀");
    assertThat(read(takeWhile1("a letter", Chars::isAlpha), "1"))
        .isEqualTo("1:1: unexpected \"1\", expecting a letter");
    assertThat(read(upTo("*/"), "a*b*/c")).isEqualTo("a*b|*/c");
    assertThat(read(upTo("*/"), "a*"))
        .isEqualTo("1:1: unexpected \"a\", expecting text up to \"*/\"");
    assertThat(read(caseless("straße"), "STRASSEN")).isEqualTo("STRASSE|N");
  }

  @Test
  void aRememberedSearchBelongsToOneText() {
    Parser<Integer> distance = upTo("!").map(String::length);
    Slice text = Slice.of("a".repeat(50) + "!b!");
    assertThat(
            List.of(
                    text,
                    text.subSequence(9, 53),
                    text.subSequence(51, 53),
                    Slice.of("a".repeat(60) + "!"))
                .map(each -> Parse.prefix(distance, each).get().value()))
        .containsExactly(50, 41, 1, 60);
  }

  @Test
  void aFailedCheckIsNotHiddenByAnAlternative() {
    Parser<Integer> hour = Lexer.standard().lexeme(decimalInt());
    assertThat(
            Parse.all(many(check(hour, n -> n < 24, "an hour is below 24").or(hour)), "1 25  2")
                .getLeft()
                .render())
        .isEqualTo("1:3: an hour is below 24\n1 | 1 25  2\n  |   ^^");
  }

  @Test
  void repetitionGivesVavrValues() {
    assertThat(read(sepBy(decimal(), string(",")), "1,2,")).isEqualTo("List(1, 2)|,");
    assertThat(read(many1(decimal()), "x")).isEqualTo("1:1: input does not start with a digit");
    assertThat(
            List.of("a", "b")
                .map(text -> read(optionMaybe(Scanners.isChar('a')).map(Option::isDefined), text)))
        .containsExactly("true|", "false|b");
  }

  @Test
  void recursionStopsAtItsLimit() {
    Parser<BigInteger> nested =
        recursive(2, self -> decimal().or(self.between(string("("), string(")"))));
    assertThat(read(nested, "((1))")).isEqualTo("1|");
    assertThat(read(nested, "(((1)))")).isEqualTo("1:4: this is nested deeper than the limit of 2");
  }
}
