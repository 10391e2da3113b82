package textfold.text;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.text.Show.show;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;

class ShowTest {
  @Test
  void escapesTextAsHaskellDoes() {
    assertThat(show(Tuple.of("é1\u000eH\"\n\0", '\'', true)))
        .isEqualTo("(\"\\233\\&1\\SO\\&H\\\"\\n\\NUL\",'\\'',True)");
  }

  @Test
  void bracketsACompoundArgument() {
    assertThat(show(List.of(Option.some(-1), Option.some(Option.some(1)), Option.none())))
        .isEqualTo("[Just (-1),Just (Just 1),Nothing]");
  }

  @Test
  void showsAMapAsItsList() {
    assertThat(show(Either.left(TreeMap.of(1, "a")))).isEqualTo("Left (fromList [(1,\"a\")])");
  }

  @Test
  void showsTheShortestDigitsOfADouble() {
    assertThat(
            show(
                List.of(
                    0.1,
                    0.01,
                    1e7,
                    9999999.0,
                    -0.0,
                    Double.MIN_VALUE,
                    Double.parseDouble("2e23"),
                    Double.NaN)))
        .isEqualTo("[0.1,1.0e-2,1.0e7,9999999.0,-0.0,5.0e-324,1.9999999999999998e23,NaN]");
  }

  @Test
  void showsDeepNestingOnTheDefaultStack() {
    Object deep = List.range(0, 100_000).<Object>foldLeft(1, (inner, level) -> List.of(inner));
    assertThat(show(deep)).isEqualTo("[".repeat(100_000) + "1" + "]".repeat(100_000));
  }

  private record Point(int x, int y) {}

  private record Nothing() {}

  private record Named(String name) {
    @Override
    public String toString() {
      return "<" + name + ">";
    }
  }

  @Test
  void showLeavesARecordToItsToString() {
    assertThat(show(Option.some(new Point(1, 2)))).isEqualTo("Just Point[x=1, y=2]");
  }

  @Test
  void ghciKeepsARecordsOwnToString() {
    assertThat(Ghci.show(Option.some(new Named("a")))).isEqualTo("Just <a>");
  }

  @Test
  void ghciShowsARecordWithoutFieldsAsItsName() {
    assertThat(Ghci.show(Option.some(new Nothing()))).isEqualTo("Just Nothing");
  }
}
