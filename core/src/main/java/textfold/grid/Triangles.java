package textfold.grid;

import static textfold.internal.Require.notNull;
import static textfold.text.Width.displayWidth;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Arrays;
import textfold.text.Basics;

/** Words laid out as a triangle. */
public final class Triangles {
  private Triangles() {}

  /**
   * The narrowest triangle in which each word lies wholly right of its lower-left and upper-left
   * neighbours. Row r must hold r + 1 words. O(output).
   *
   * <pre>{@code
   * triangle('.', List.of(List.of("aa"), List.of("b", "c")))   // Right(List(".aa.", "b..c"))
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if {@code fill} is not one column wide
   */
  public static Either<GridError, List<String>> triangle(
      int fill, Iterable<? extends Iterable<String>> rows) {
    notNull("triangle", "rows", rows);

    if (!Character.isValidCodePoint(fill) || displayWidth(Basics.singleton(fill)) != 1) {
      throw new IllegalArgumentException("triangle: fill is not one column wide");
    }
    String[][] words =
        List.ofAll(rows)
            .map(row -> List.ofAll(row).map(Columns::printable).toJavaArray(String[]::new))
            .toJavaArray(String[][]::new);
    for (int row = 0; row < words.length; row++) {
      if (words[row].length != row + 1) {
        return Either.left(GridError.wrongLength(row, words[row].length, row + 1));
      }
    }
    int[][] ends = ends(words);
    int last = words.length - 1;
    return Either.right(
        List.tabulate(
            words.length,
            row -> line(words[row], ends[row], ends[last][last], Basics.singleton(fill))));
  }

  /** The column at which each word ends. Both its neighbours are placed before it is. */
  private static int[][] ends(String[][] words) {
    int[][] ends = new int[words.length][];
    Arrays.setAll(ends, row -> new int[row + 1]);
    for (int place = 0; place < words.length; place++) {
      for (int row = words.length - 1; row >= place; row--) {
        int lowerLeft = row + 1 < words.length ? ends[row + 1][place] : 0;
        int upperLeft = place > 0 ? ends[row - 1][place - 1] : 0;
        ends[row][place] = Math.max(lowerLeft, upperLeft) + displayWidth(words[row][place]);
      }
    }
    return ends;
  }

  private static String line(String[] words, int[] ends, int width, String fill) {
    StringBuilder line = new StringBuilder();
    int column = 0;
    for (int place = 0; place < words.length; place++) {
      line.append(fill.repeat(ends[place] - displayWidth(words[place]) - column))
          .append(words[place]);
      column = ends[place];
    }
    return line + fill.repeat(width - column);
  }
}
