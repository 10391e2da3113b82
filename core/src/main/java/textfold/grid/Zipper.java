package textfold.grid;

import static textfold.internal.Require.notNull;

import io.vavr.control.Option;

/**
 * A matrix with one cell in focus. A move off the edge gives {@code None}, and a write is O(log
 * cells).
 *
 * <pre>{@code
 * Matrix.fill(1, 2, 0).focus(0, 0).flatMap(Zipper::right).map(z -> z.write(7).matrix())   // Some(0 7)
 * }</pre>
 */
public record Zipper<A>(Matrix<A> matrix, int row, int column) {
  /**
   * Focuses on a cell known to be there; {@link Matrix#focus} asks.
   *
   * @throws IndexOutOfBoundsException if the place is outside {@code matrix}
   */
  public Zipper {
    notNull("Zipper", "matrix", matrix);
    if (!matrix.contains(row, column)) {
      throw new IndexOutOfBoundsException(
          "Zipper: row " + row + ", column " + column + " is outside the matrix");
    }
  }

  /** Moves one column to the left. O(1). */
  public Option<Zipper<A>> left() {
    return matrix.focus(row, column - 1);
  }

  /** Moves one column to the right. O(1). */
  public Option<Zipper<A>> right() {
    return matrix.focus(row, column + 1);
  }

  /** Moves one row up. O(1). */
  public Option<Zipper<A>> up() {
    return matrix.focus(row - 1, column);
  }

  /** Moves one row down. O(1). */
  public Option<Zipper<A>> down() {
    return matrix.focus(row + 1, column);
  }

  /** The cell in focus. O(log cells). */
  public A read() {
    return matrix.get(row, column).get();
  }

  /** Changes the cell in focus. O(log cells). */
  public Zipper<A> write(A value) {
    notNull("write", "value", value);

    return new Zipper<>(matrix.set(row, column, value), row, column);
  }
}
