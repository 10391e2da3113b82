package textfold.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.grid.Tables.blankRepeats;
import static textfold.grid.Tables.table;
import static textfold.grid.Triangles.triangle;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import textfold.text.Splits;

class LayoutTest {
  private static List<List<String>> cells(String... rows) {
    return List.of(rows).map(row -> Splits.splitOn(" ", row));
  }

  @Test
  void alignsATableByDisplayWidth() {
    assertThat(table(List.of("city", "n"), cells("北京 1", "e\u0301 22 x", "a\nb")))
        .containsExactly("city  n", "----  --  -", "北京  1", "e\u0301     22  x", "a\\nb");
  }

  @Test
  void blanksRepeatsWithinAGroup() {
    assertThat(table(blankRepeats(2, cells("Mon 9 a", "Mon 9 a", "Tue 9 a", "Tue 8 b"))))
        .containsExactly("Mon  9  a", "        a", "Tue  9  a", "     8  b");
  }

  @Test
  void laysOutTriangles() {
    assertThat(
            triangle(
                    '.',
                    cells("test", "hello world", "some random words", "not really random anymore"))
                .get())
        .containsExactly(
            "............test.....................",
            ".......hello.......world.............",
            "...some......random......words.......",
            "not....really......random.....anymore");
    assertThat(triangle('.', cells("aa", "b c", "d e f", "g hh i j")).get())
        .containsExactly("...aa...", "..b..c..", ".d..e.f.", "g.hh.i.j");
    assertThat(triangle('.', cells()).get()).isEmpty();
    assertThat(triangle('.', cells("a", "b")).getLeft())
        .hasToString("row 1 has length 1, expecting 2");
  }

  @Property(seed = "32", tries = 100)
  void noTriangleIsNarrower(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> rows =
        List.tabulate(
            1 + random.nextInt(3),
            row -> List.fill(row + 1, () -> "x".repeat(1 + random.nextInt(3))));
    int least = Stream.from(1).find(width -> fits(rows, width, List.empty())).get();
    assertThat(triangle('.', rows).get()).allMatch(line -> line.length() == least);
  }

  private record Placed(int row, int place, int start, int end) {
    boolean allows(Placed later) {
      boolean below = later.row == row + 1;
      return !(below && later.place == place && later.end > start)
          && !(below && later.place == place + 1 && later.start < end);
    }
  }

  /** Tries every column for every word, in reading order. */
  private static boolean fits(List<List<String>> rows, int width, List<Placed> placed) {
    int row =
        placed.isEmpty()
            ? 0
            : placed.head().row + (placed.head().place == placed.head().row ? 1 : 0);
    int place = placed.count(word -> word.row == row);
    if (row == rows.length()) {
      return true;
    }
    int length = rows.get(row).get(place).length();
    return List.rangeClosed(0, width - length)
        .map(start -> new Placed(row, place, start, start + length))
        .exists(
            word ->
                placed.forAll(earlier -> earlier.allows(word))
                    && fits(rows, width, placed.prepend(word)));
  }

  @Test
  void onlyAColumnOfNumbersIsAlignedOnTheRight() {
    assertThat(
            Tables.tableOf(
                List.of("n", "mixed", "c"),
                List.of(List.of(100, 1, 'x'), List.of(2.5, "b", List.of(1, 2)), List.of(7))))
        .containsExactly(
            "  n  mixed  c", "---  -----  -----", "100  1      x", "2.5  b      [1,2]", "  7");
  }

  @Test
  void aRecordTableHasAColumnForEachComponent() {
    record City(String name, int people, String area) {}
    String red = "\u001b[31mRio\u001b[0m";
    assertThat(Tables.recordTable(List.of(new City("北京", 21, "16,410.5"), new City(red, 6, ""))))
        .containsExactly(
            "name  people      area",
            "----  ------  --------",
            "北京      21  16,410.5",
            red + "        6");
    assertThat(Tables.recordTable(List.<City>empty())).isEmpty();
  }

  @Test
  void onlyColourCodesPassThroughATable() {
    assertThat(Tables.table(List.of(List.of("\u001b[m\u001b[2J", "a"))))
        .containsExactly("\u001b[m\\ESC[2J  a");
  }
}
