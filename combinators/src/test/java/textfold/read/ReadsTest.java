package textfold.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.Prelude.chars;
import static textfold.Prelude.show;
import static textfold.read.Reads.read;
import static textfold.read.Reads.readMaybe;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import textfold.text.Char;

class ReadsTest {
  enum Level {
    WARN,
    WARNING,
    LOUD {
      @Override
      public String toString() {
        return "loud";
      }
    }
  }

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record LeafPair(Tree left, Option<Tree> right) implements Tree {}

  record Numbers(byte b, short s, int i, long l, float f, double d, BigInteger n, BigDecimal x) {}

  record Everything(
      Numbers numbers,
      String text,
      char unit,
      Char character,
      boolean truth,
      Level level,
      List<Option<Integer>> list,
      List<Char> letters,
      Either<Tuple2<Double, String>, Tree> either) {}

  record Person(String name, int age) {
    Person {
      if (age < 0) {
        throw new IllegalArgumentException("age is negative");
      }
    }
  }

  private final Random random = new Random(28);

  @SafeVarargs
  private <A> A any(A first, A... others) {
    int index = random.nextInt(others.length + 1);
    return index == 0 ? first : others[index - 1];
  }

  private double real() {
    return any(
        Double.longBitsToDouble(random.nextLong()),
        -0.0,
        Double.NEGATIVE_INFINITY,
        Double.NaN,
        0.1);
  }

  private String text() {
    return List.fill(
            random.nextInt(6), () -> any("é", "1", "\"", "\\", "\u000e", "H", "😀", "}", "\n"))
        .mkString();
  }

  private Tree tree(int depth) {
    return depth == 0
        ? new Leaf()
        : new LeafPair(tree(depth - 1), Option.when(random.nextBoolean(), () -> tree(depth - 1)));
  }

  private Everything everything() {
    Numbers numbers =
        new Numbers(
            (byte) random.nextInt(),
            (short) random.nextInt(),
            any(random.nextInt(), Integer.MIN_VALUE),
            any(random.nextLong(), Long.MIN_VALUE),
            Float.intBitsToFloat(random.nextInt()),
            real(),
            new BigInteger(100, random).negate(),
            BigDecimal.valueOf(random.nextLong(), random.nextInt(60) - 30));
    return new Everything(
        numbers,
        text(),
        any('\'', 'ж', '\n'),
        Char.chr(any(0x1F600, 0, 65)),
        random.nextBoolean(),
        Level.values()[random.nextInt(3)],
        List.fill(random.nextInt(3), () -> Option.when(random.nextBoolean(), random.nextInt())),
        chars(text()),
        random.nextBoolean() ? Either.left(Tuple.of(real(), text())) : Either.right(tree(2)));
  }

  @Test
  void readsWhatShowPrints() {
    for (int i = 0; i < 1000; i++) {
      Everything value = everything();
      assertThat(read(Everything.class, show(value)))
          .as(show(value))
          .isEqualTo(Either.right(value));
      assertThat(readMaybe(String.class, show(value.text()))).containsExactly(value.text());
      assertThat(readMaybe(Level.class, show(value.level()))).containsExactly(value.level());
      assertThat(readMaybe(long.class, show(value.numbers().l())))
          .containsExactly(value.numbers().l());
    }
  }

  @Test
  void takesSpaceAndBracketsAndNothingElse() {
    assertThat(
            List.of(" 7\n", "( -7 )", "+7", "007", "0x1F", "-0o17")
                .flatMap(text -> readMaybe(Integer.class, text)))
        .containsExactly(7, -7, 7, 7, 31, -15);
    assertThat(List.of("", "7.0", "7 7", "1e3", "٣", "2147483648", "0x80000000"))
        .allMatch(text -> readMaybe(Integer.class, text).isEmpty());
    assertThat(readMaybe(String.class, "bare")).isEmpty();
    assertThat(readMaybe(Level.class, "WARNED")).isEmpty();
  }

  @Test
  void anErrorNamesTheFieldAndThePlace() {
    assertThat(read(Person.class, "Person {name = \"A\", age = old}").getLeft())
        .hasToString("1:27: unexpected \"old\", expecting an int for age");
    assertThat(read(Person.class, "Person {name = \"A\", age = 3000000000}").getLeft())
        .hasToString("1:27: this number does not fit in an int for age");
    assertThat(read(Person.class, "Person {name = \"A\", age = -1}").getLeft().cause().get())
        .hasMessage("age is negative");
  }

  @Test
  void refusesATypeThatItCannotRead() {
    record Job(Thread worker) {}
    assertThatThrownBy(() -> read(Job.class, ""))
        .hasMessage("read: there is no way to read java.lang.Thread for worker");
  }
}
