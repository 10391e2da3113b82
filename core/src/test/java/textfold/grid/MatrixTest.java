package textfold.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.grid.Labelling.labelByColumns;
import static textfold.grid.Labelling.labelByRows;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final Matrix<Integer> SAMPLE =
      Matrix.fromRows(List.of(List.of(0, 2, 1), List.of(2, 2, 0), List.of(0, 0, 2))).get();

  @Test
  void isAlwaysRectangular() {
    assertThat(Matrix.fromRows(List.of(List.of(1), List.of(2), List.of(3, 4))).getLeft())
        .isEqualTo(new GridError(2, "row 2 has length 2, expecting 1"));
    assertThat(Matrix.fill(2, 0, "x").rows()).containsExactly(List.empty(), List.empty());
    assertThatThrownBy(() -> Matrix.fill(-1, 1, 0))
        .hasMessage("fill: height is -1, and must be at least 0");
    assertThatThrownBy(() -> Matrix.fill(1 << 16, 1 << 16, 0))
        .hasMessageContaining("over the limit");
  }

  @Test
  void getsSetsAndShows() {
    assertThat(List.of(SAMPLE.get(0, 1), SAMPLE.get(0, 3), SAMPLE.get(-1, 0)))
        .containsExactly(Option.some(2), Option.none(), Option.none());
    assertThat(SAMPLE.set(1, 1, 10).map(n -> -n)).hasToString(" 0  -2 -1\n-2 -10  0\n 0   0 -2");
    assertThatThrownBy(() -> SAMPLE.set(0, 3, 1))
        .hasMessage("set: row 0, column 3 is outside 3 by 3");
  }

  @Property(seed = "31", tries = 100)
  void transposingSwapsRowsAndColumns(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = random.nextInt(5);
    int columns = random.nextInt(5);
    Matrix<Tuple2<Integer, Integer>> places = Matrix.tabulate(rows, columns, Tuple::of);
    assertThat(places.transpose())
        .isEqualTo(Matrix.tabulate(columns, rows, (r, c) -> Tuple.of(c, r)));
    assertThat(places.transpose().transpose()).isEqualTo(places).hasSameHashCodeAs(places);
    assertThat(places.transpose().columns()).isEqualTo(places.rows());
  }

  @Test
  void labelsTheCellsThatPass() {
    List<Character> letters = List.rangeClosed('a', 'z');
    assertThat(labelByRows(n -> n > 0, letters, '_', SAMPLE).get().rows().map(List::mkString))
        .containsExactly("_ab", "cd_", "__e");
    assertThat(labelByColumns(n -> n > 0, letters, '_', SAMPLE).get().rows().map(List::mkString))
        .containsExactly("_bd", "ac_", "__e");
    assertThat(labelByColumns(n -> n > 0, letters.take(3), '_', SAMPLE).getLeft())
        .isEqualTo(new GridError(0, "the labels run out at row 0, column 2"));
  }

  @Test
  void aZipperMovesInsideTheMatrix() {
    Zipper<Integer> corner = SAMPLE.focus(0, 0).get();
    assertThat(corner.left().orElse(corner.up())).isEmpty();
    assertThat(corner.right().flatMap(Zipper::right).map(Zipper::read)).containsExactly(1);
    assertThat(corner.down().get().write(7).up().get().matrix()).isEqualTo(SAMPLE.set(1, 0, 7));
  }
}
