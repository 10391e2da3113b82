package textfold.read;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.read.Literals.booleanLiteral;
import static textfold.read.Literals.charLiteral;
import static textfold.read.Literals.doubleLiteral;
import static textfold.read.Literals.eitherOf;
import static textfold.read.Literals.integerLiteral;
import static textfold.read.Literals.listOf;
import static textfold.read.Literals.maybeOf;
import static textfold.read.Literals.stringLiteral;
import static textfold.read.Literals.tupleOf;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import textfold.parse.Parse;
import textfold.text.Basics;
import textfold.text.Show;

class LiteralsTest {
  @Test
  void readsEveryKindOfEscape() {
    assertThat(
            Parse.all(
                stringLiteral(),
                "\"\\SOH\\SO\\&H\\DEL\\^\\\\x41\\o101\\65\\&5\\t\\'\\ \n \\\\128512\""))
        .containsExactly("\1\16H\177\34AAA5\t'😀");
    assertThat(read(charLiteral(), "'\\''x")).isEqualTo("39|x");
  }

  @Test
  void readsNumbersAndSpaceInside() {
    assertThat(read(listOf(integerLiteral()), "[ -1 , 0x1F,0o17 ] "))
        .isEqualTo("List(-1, 31, 15)| ");
    assertThat(read(listOf(doubleLiteral()), "[1,NaN,-Infinity]"))
        .isEqualTo("List(1.0, NaN, -Infinity)|");
    assertThat(read(maybeOf(tupleOf(booleanLiteral(), charLiteral())), "Just (True, 'a')"))
        .isEqualTo("Some((true, 97))|");
  }

  @Test
  void pointsAtMistakes() {
    assertThat(read(stringLiteral(), "\"a\\qb\"")).isEqualTo("1:3: this is not a valid escape");
    assertThat(read(stringLiteral(), "\"\\1114112\"")).isEqualTo("1:2: this is not a valid escape");
    assertThat(read(stringLiteral(), "\"a\nb\"")).isEqualTo("1:1: this quote is never closed");
    assertThat(read(charLiteral(), "'ab'"))
        .isEqualTo("1:1: a character literal holds exactly one character");
    assertThat(read(booleanLiteral(), "Trues"))
        .isEqualTo(
            "1:1: unexpected \"Trues\", expecting \"False\" or \"True\"; did you mean \"True\"?");
    assertThat(read(listOf(integerLiteral()), "[1,]"))
        .isEqualTo("1:4: unexpected \"]\", expecting an integer");
    assertThat(read(listOf(integerLiteral()), "[1 2]"))
        .isEqualTo("1:4: unexpected \"2\", expecting \",\" or \"]\"");
  }

  @Property(seed = "42")
  void readsWhatShowPrinted(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Integer> character = () -> random.nextInt(random.nextBoolean() ? 130 : 0x110000);
    var value =
        List.fill(
            random.nextInt(4),
            () ->
                Tuple.of(
                    Basics.pack(List.fill(random.nextInt(30), character)),
                    Option.when(
                        random.nextBoolean(),
                        Option.when(random.nextBoolean(), BigInteger.valueOf(random.nextLong()))),
                    random.nextBoolean()
                        ? Either.<Boolean, Double>left(random.nextBoolean())
                        : Either.<Boolean, Double>right(
                            Double.longBitsToDouble(random.nextLong()))));
    var parser =
        listOf(
            tupleOf(
                stringLiteral(),
                maybeOf(maybeOf(integerLiteral())),
                eitherOf(booleanLiteral(), doubleLiteral())));
    assertThat(Parse.all(parser, Show.show(value))).containsExactly(value);
    int c = character.get();
    assertThat(Parse.all(charLiteral(), Show.showChar(c))).containsExactly(c);
  }

  @Test
  void readLitCharReadsWhatShowLitCharWrites() {
    assertThat(List.range(0, 300).append(0x1F600))
        .allMatch(c -> Parse.all(Literals.readLitChar(), Show.showLitChar(c)).contains(c));
  }

  @Test
  void lexLitCharTakesOneWholeEscape() {
    assertThat(Parse.prefix(Literals.lexLitChar(), "\\SOHello").get().value()).isEqualTo("\\SOH");
    assertThat(List.of("", "\\", "\\q", "\\&"))
        .allMatch(text -> Parse.prefix(Literals.lexLitChar(), text).isLeft());
  }
}
