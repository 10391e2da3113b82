package textfold.grid;

import static textfold.internal.Require.notNull;

import io.vavr.collection.Iterator;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Numbering some of a matrix's cells, as a crossword does. */
public final class Labelling {
  private Labelling() {}

  /**
   * Gives the next of {@code labels} to each cell that passes {@code test}, row by row, and {@code
   * blank} to the others. Running out of labels is an error. O(cells).
   *
   * <pre>{@code
   * labelByRows(n -> n > 0, Stream.from(1), 0, Matrix.tabulate(1, 3, (r, c) -> c))   // Right(0 1 2)
   * }</pre>
   *
   * <p>Takes endless input, as {@code labels}.
   */
  public static <A, B> Either<GridError, Matrix<B>> labelByRows(
      Predicate<? super A> test, Iterable<B> labels, B blank, Matrix<A> matrix) {
    notNull("labelByRows", "test", test, "labels", labels, "blank", blank);
    notNull("labelByRows", "matrix", matrix);

    return label(test, labels, blank, matrix, Labelling::outOfLabels);
  }

  /**
   * As {@link #labelByRows}, column by column. O(cells).
   *
   * <pre>{@code
   * labelByColumns(n -> true, Stream.from(1), 0, Matrix.fill(2, 2, 0)).get().rows()   // List(List(1, 3), List(2, 4))
   * }</pre>
   *
   * <p>Takes endless input, as {@code labels}.
   */
  public static <A, B> Either<GridError, Matrix<B>> labelByColumns(
      Predicate<? super A> test, Iterable<B> labels, B blank, Matrix<A> matrix) {
    notNull("labelByColumns", "test", test, "labels", labels, "blank", blank);
    notNull("labelByColumns", "matrix", matrix);

    return label(test, labels, blank, matrix.transpose(), (column, row) -> outOfLabels(row, column))
        .map(Matrix::transpose);
  }

  private static <A, B> Either<GridError, Matrix<B>> label(
      Predicate<? super A> test,
      Iterable<B> labels,
      B blank,
      Matrix<A> matrix,
      BiFunction<Integer, Integer, GridError> error) {
    Iterator<B> unused = Iterator.ofAll(labels);
    ArrayList<B> cells = new ArrayList<>();
    for (A cell : matrix.cells()) {
      boolean wanted = test.test(cell);
      if (wanted && !unused.hasNext()) {
        return Either.left(
            error.apply(cells.size() / matrix.width(), cells.size() % matrix.width()));
      }
      cells.add(wanted ? unused.next() : blank);
    }
    return Either.right(matrix.withCells(Vector.ofAll(cells)));
  }

  private static GridError outOfLabels(int row, int column) {
    return new GridError(row, "the labels run out at row " + row + ", column " + column);
  }
}
