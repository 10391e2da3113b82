package textfold.read;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.Outcomes.readAll;
import static textfold.parse.CodePoints.satisfy;
import static textfold.parse.CodePoints.takeWhile;
import static textfold.parse.Combinators.many;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.decimalInt;
import static textfold.read.Numbers.floating;

import io.vavr.collection.List;
import java.math.BigInteger;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import textfold.text.Chars;

class LabelsTest {
  private static final Labels LABELS = Labels.standard();

  @Test
  void skipsAnyLabel() {
    assertThat(read(LABELS.skip(decimal()), "Total due: 42")).isEqualTo("42|");
    assertThat(read(LABELS.skip(floating()), "width = 3.5 m")).isEqualTo("3.5| m");
    assertThat(read(Labels.separatedBy("-", "->").skip(decimal()), "a:b -> 1")).isEqualTo("1|");
    assertThat(read(Labels.separatedBy("\t").skip(decimal()), "a b\t1")).isEqualTo("1|");
    assertThat(read(LABELS.skip(decimal()), "due\n: 42"))
        .isEqualTo("1:4: unexpected end of line, expecting \":\" or \"=\"");
    assertThat(read(LABELS.skip(decimal()), " : 42"))
        .isEqualTo("1:1: unexpected \" \", expecting a label");
    assertThat(read(LABELS.skip(decimal()), "due: x"))
        .isEqualTo("1:6: unexpected \"x\", expecting a digit");
  }

  @Test
  void requiresALabel() {
    Parser<BigInteger> age = LABELS.ignoreCase().require("age", decimal());
    assertThat(read(age, "Age: 7")).isEqualTo("7|");
    assertThat(read(age, "name: 7")).isEqualTo("1:1: unexpected \"name\", expecting \"age\"");
    assertThat(read(age, "agent: 7")).isEqualTo("1:1: unexpected \"agent\", expecting \"age\"");
    assertThat(read(LABELS.require("age", decimal()), "Age: 7"))
        .isEqualTo("1:1: unexpected \"Age\", expecting \"age\"");
  }

  @Test
  void keepsALabel() {
    assertThat(read(LABELS.keep(takeWhile(Chars::isAlpha)), "name:string"))
        .isEqualTo("(name, string)|");
    assertThat(
            read(
                many(
                    Labels.keep(
                        satisfy("a letter", Chars::isAlpha).map(Character::toString), decimal())),
                "A1B22"))
        .isEqualTo("List((A, 1), (B, 22))|");
  }

  @Test
  void skipsAheadToALabel() {
    Parser<BigInteger> took = LABELS.skipTo("took", decimal());
    assertThat(read(took, "GET /a took: 12ms")).isEqualTo("12|ms");
    assertThat(read(took, "mistook: 1, took long,\ntook = 2")).isEqualTo("2|");
    assertThat(read(took, "GET /a"))
        .isEqualTo("1:1: unexpected \"GET\", expecting the label \"took\"");
  }

  @Test
  void readsABlock() {
    String text = "\nb: 1 \r\n\na = 2\rB: 3";
    assertThat(read(LABELS.block(decimalInt()), text))
        .isEqualTo("LinkedHashMap((b, 1), (a, 2), (B, 3))|");
    assertThat(read(LABELS.ignoreCase().block(decimalInt()), text))
        .isEqualTo("5:1: the label \"B\" is repeated");
    assertThat(read(LABELS.ignoreCase().block(decimalInt(), (old, added) -> old - added), text))
        .isEqualTo("LinkedHashMap((b, -2), (a, 2))|");
    assertThat(readAll(LABELS.block(decimalInt()), "a: 1 b: 2"))
        .isEqualTo("1:6: unexpected \"b\", expecting end of line");
  }

  @Test
  void readsTaggedFields() {
    assertThat(read(Labels.tagged('#', '/'), "#see/key/ and/or"))
        .isEqualTo(new Tagged("see", List.of("key")) + "| and/or");
    assertThat(read(Labels.tagged('#', '/'), "#a/b c//d"))
        .isEqualTo(new Tagged("a", List.of("b c", "")) + "|d");
    assertThat(read(Labels.tagged('#', '/'), "#see"))
        .isEqualTo("1:5: unexpected end of input, expecting \"/\"");
  }
}
