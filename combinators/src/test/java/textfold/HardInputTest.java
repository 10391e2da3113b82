package textfold;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.Outcomes.readAll;
import static textfold.parse.CodePoints.noneOf;
import static textfold.parse.CodePoints.upTo;
import static textfold.parse.Combinators.recursive;
import static textfold.read.Literals.stringLiteral;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.decimalLong;
import static textfold.read.Numbers.floating;
import static textfold.read.Numbers.rational;
import static textfold.scan.Scanning.findAll;
import static textfold.scan.Splitters.chunk;
import static textfold.scan.Splitters.fields;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.read.Labels;
import textfold.text.Slice;

/** Input that is huge, deep or broken. The module's tests run in a 256 MB heap. */
class HardInputTest {
  private static final Lexer LEXER = Lexer.standard().withNestedComment("{-", "-}");

  @Test
  void deepNestingIsAnError() {
    String open = "[".repeat(100_000);
    Parser<Object> nested = recursive(self -> LEXER.brackets(LEXER.commaSep(self)).cast());
    assertThat(readAll(nested, open))
        .isEqualTo("1:258: this is nested deeper than the limit of 256");
    assertThat(Parse.all(nested, "[".repeat(256) + "]".repeat(256)).isRight()).isTrue();
    assertThat(readAll(fields(","), open))
        .isEqualTo("1:100000: \"[\" is never closed: expecting \"]\"");
    assertThat(readAll(LEXER.tokens(), "{-".repeat(100_000)))
        .isEqualTo("1:1: \"{-\" is never closed: expecting \"-}\"");

    Parser.Reference<Object> unlimited = Parser.newReference();
    unlimited.set(LEXER.brackets(unlimited.lazy()));
    assertThat(readAll(unlimited.get(), open))
        .isEqualTo("1:1: the input is nested too deeply for the stack");
  }

  @Test
  void aHugeUnclosedStringIsAShortError() {
    String text = "\"" + "ab\\n".repeat(2_500_000);
    for (Parser<?> parser : List.of(stringLiteral(), LEXER.quoted('"'), fields(","))) {
      assertThat(Parse.all(parser, text).getLeft().render())
          .startsWith("1:1: this quote is never closed\n")
          .hasSizeLessThan(100);
    }
  }

  @Test
  void aHugeNumberIsReadOrRefused() {
    String million = "1" + "0".repeat(999_999);
    assertThat(Parse.all(decimal(), million).get().getLowestSetBit()).isEqualTo(999_999);
    assertThat(Parse.all(rational(), "0." + million).get().scale()).isEqualTo(1_000_000);
    assertThat(readAll(floating(), million + "e-999999")).isEqualTo("1.0");
    assertThat(readAll(decimalLong(), million))
        .isEqualTo("1:1: this number does not fit in a long");
    assertThat(readAll(decimal(), million.repeat(3)))
        .isEqualTo("1:1: this number is over the limit of 2,000,000 characters");
    assertThat(readAll(rational(), "1e999999999999"))
        .isEqualTo("1:1: this number's exponent is out of range");
  }

  @Test
  void halfASurrogatePairIsNoCharacter() {
    assertThat(read(noneOf(""), "\ud83d"))
        .isEqualTo("1:1: unexpected U+D83D, expecting a character");
    assertThat(read(stringLiteral(), "\"a\ude00\""))
        .isEqualTo("1:3: this is half a surrogate pair");
  }

  /** Each of these would take hours if a failed attempt searched the rest of the text again. */
  @Test
  void aMissingMarkerIsSoughtOnce() {
    String text = "a".repeat(2_000_000);
    Labels labels = Labels.standard();
    assertThat(List.<Parser<?>>of(upTo("b"), labels.skip(decimal()), labels.skipTo("b", decimal())))
        .allMatch(parser -> findAll(parser, text).get().isEmpty());
    Slice opened = Slice.of("\\\"".repeat(1_000_000));
    Parser<String> closed = chunk("\"", "!").or(stringLiteral());
    assertThat(
            Stream.rangeBy(1, 40_000, 2)
                .count(
                    at -> Parse.prefix(closed, opened.subSequence(at, opened.length())).isLeft()))
        .isEqualTo(20_000);
  }
}
