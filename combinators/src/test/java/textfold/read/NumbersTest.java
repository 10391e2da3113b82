package textfold.read;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.decimalInt;
import static textfold.read.Numbers.decimalLong;
import static textfold.read.Numbers.floating;
import static textfold.read.Numbers.hexadecimal;
import static textfold.read.Numbers.hexadecimalInt;
import static textfold.read.Numbers.hexadecimalLong;
import static textfold.read.Numbers.rational;
import static textfold.read.Numbers.signed;

import io.vavr.collection.List;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.parse.Parse;

class NumbersTest {
  private static final String NO_DIGIT = "1:1: input does not start with a digit";

  @Test
  void readsDecimals() {
    assertThat(read(decimal(), "042x")).isEqualTo("42|x");
    assertThat(List.of("-1", "", "٣").map(text -> read(decimal(), text))).containsOnly(NO_DIGIT);
    assertThat(List.of("-7", "+7", "x", "-x").map(text -> read(signed(decimal()), text)))
        .containsExactly("-7|", "7|", NO_DIGIT, "1:2: unexpected \"x\", expecting a digit");
  }

  @Test
  void readsHexadecimals() {
    assertThat(List.of("0XfF!", "ff!").map(text -> read(hexadecimal(), text)))
        .containsOnly("255|!");
    assertThat(List.of("0x", "0xg").map(text -> read(hexadecimal(), text)))
        .containsOnly("1:1: input does not start with a hexadecimal digit");
  }

  @ParameterizedTest
  @CsvSource({
    "3.1e4, 31000, ''",
    "3.foo, 3, .foo",
    "3e, 3, e",
    "3e+, 3, e+",
    "3.e4, 3, .e4",
    "-2.5E-1x, -0.25, x"
  })
  void readsAFractionOrAnExponentOnlyIfItIsWhole(String text, double value, String rest) {
    assertThat(read(floating(), text)).isEqualTo(value + "|" + rest);
    assertThat(read(rational().map(BigDecimal::doubleValue), text)).isEqualTo(value + "|" + rest);
  }

  @Test
  void readsFloatingPointAtItsEdges() {
    assertThat(
            List.of(".3", "e3")
                .flatMap(text -> List.of(read(floating(), text), read(rational(), text))))
        .containsOnly(NO_DIGIT);
    assertThat(
            List.of("4.35e2", "1e-320", "0e400", "-0", "1e99999999999999999999")
                .map(text -> read(floating(), text)))
        .containsExactly("435.0|", "1.0E-320|", "0.0|", "-0.0|", "Infinity|");
  }

  @Test
  void reportsOverflow() {
    assertThat(read(signed(decimalLong()), "-9223372036854775808")).isEqualTo(Long.MIN_VALUE + "|");
    assertThat(read(signed(hexadecimalInt()), "-0x80000000")).isEqualTo(Integer.MIN_VALUE + "|");
    assertThat(read(signed(decimalLong()), "9223372036854775808"))
        .isEqualTo("1:1: this number does not fit in a long");
    assertThat(read(decimalInt().many(), "2147483648"))
        .isEqualTo("1:1: this number does not fit in an int");
  }

  @Test
  void everyReaderTakesASign() {
    assertThat(
            List.<Parser<? extends Number>>of(
                decimal(),
                decimalInt(),
                decimalLong(),
                hexadecimal(),
                hexadecimalInt(),
                hexadecimalLong(),
                rational(),
                floating(),
                decimalInt().map(n -> n),
                decimalLong().map(n -> n),
                floating().map(Double::floatValue)))
        .allMatch(reader -> Parse.all(signed(reader), "-7").get().intValue() == -7);
  }

  @Property(seed = "41", tries = 3000)
  void agreesWithTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    double x =
        Double.longBitsToDouble(random.nextLong(random.nextBoolean() ? 1L << 53 : 0x7FEL << 52));
    BigDecimal halfway =
        new BigDecimal(x).add(new BigDecimal(Math.nextUp(x))).divide(BigDecimal.valueOf(2));
    BigDecimal hair = halfway.ulp().movePointLeft(random.nextInt(500));
    String plain =
        "-"
            + new BigInteger(random.nextInt(90), random)
            + ".0"
            + random.nextInt(1000)
            + "e"
            + (random.nextInt(700) - 350);
    for (String text :
        List.of(
                x,
                halfway,
                halfway.add(hair),
                halfway.subtract(hair),
                halfway.toPlainString(),
                plain)
            .map(String::valueOf)) {
      assertThat(Double.doubleToRawLongBits(Parse.all(floating(), text).get()))
          .as(text)
          .isEqualTo(Double.doubleToRawLongBits(Double.parseDouble(text)));
      assertThat(Parse.all(rational(), text)).containsExactly(new BigDecimal(text));
    }
  }
}
