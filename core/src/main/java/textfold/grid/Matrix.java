package textfold.grid;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import textfold.internal.Require;
import textfold.list.Chunks;

/**
 * An immutable rectangle of cells.
 *
 * <pre>{@code
 * Matrix.tabulate(2, 2, (row, column) -> 2 * row + column).transpose().rows()   // List(List(0, 2), List(1, 3))
 * }</pre>
 */
public final class Matrix<A> {
  private final int height;
  private final int width;

  /** Row after row. */
  private final Vector<A> cells;

  private Matrix(int height, int width, Vector<A> cells) {
    this.height = height;
    this.width = width;
    this.cells = cells;
  }

  /**
   * The matrix with these {@code rows}, or the first row whose length is not that of row 0.
   * O(cells).
   *
   * <pre>{@code
   * Matrix.fromRows(List.of(List.of(1, 2), List.of(3)))   // Left(row 1 has length 1, expecting 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Either<GridError, Matrix<A>> fromRows(Iterable<? extends Iterable<A>> rows) {
    notNull("fromRows", "rows", rows);

    List<List<A>> all = List.ofAll(rows).map(List::ofAll);
    int width = all.isEmpty() ? 0 : all.head().length();
    int ragged = all.indexWhere(row -> row.length() != width);
    return ragged < 0
        ? Either.right(new Matrix<>(all.length(), width, Vector.ofAll(all.flatMap(row -> row))))
        : Either.left(GridError.wrongLength(ragged, all.get(ragged).length(), width));
  }

  /**
   * The matrix whose cells {@code rule} makes from their row and column. O(cells).
   *
   * @throws IllegalArgumentException if a size is negative, or there would be over 2,147,483,647
   *     cells
   */
  public static <A> Matrix<A> tabulate(
      int height, int width, BiFunction<Integer, Integer, A> rule) {
    notNull("tabulate", "rule", rule);

    int count = area("tabulate", height, width);
    return new Matrix<>(
        height, width, Vector.tabulate(count, at -> rule.apply(at / width, at % width)));
  }

  /**
   * The matrix with {@code value} in every cell. O(cells).
   *
   * @throws IllegalArgumentException if a size is negative, or there would be over 2,147,483,647
   *     cells
   */
  public static <A> Matrix<A> fill(int height, int width, A value) {
    notNull("fill", "value", value);

    return new Matrix<>(height, width, Vector.fill(area("fill", height, width), value));
  }

  private static int area(String function, int height, int width) {
    Require.atLeast(function, "height", height, 0);
    Require.atLeast(function, "width", width, 0);
    if ((long) height * width > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          function + ": " + height + " by " + width + " is over the limit of 2,147,483,647 cells");
    }
    return height * width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The cell at that place, if it is inside. O(log cells). */
  public Option<A> get(int row, int column) {
    return Option.when(contains(row, column), () -> cells.get(row * width + column));
  }

  /**
   * This matrix with one cell changed. O(log cells).
   *
   * @throws IndexOutOfBoundsException if the place is outside
   */
  public Matrix<A> set(int row, int column, A value) {
    notNull("set", "value", value);

    if (!contains(row, column)) {
      throw new IndexOutOfBoundsException(
          "set: row " + row + ", column " + column + " is outside " + height + " by " + width);
    }
    return new Matrix<>(height, width, cells.update(row * width + column, value));
  }

  /** Applies {@code f} to each cell. O(cells). */
  public <B> Matrix<B> map(Function<? super A, ? extends B> f) {
    notNull("map", "f", f);

    return withCells(cells.map(f));
  }

  /**
   * Turns rows into columns. O(cells).
   *
   * <p>Law: transposing twice gives the same matrix.
   */
  public Matrix<A> transpose() {
    return new Matrix<>(
        width,
        height,
        Vector.tabulate(cells.length(), at -> cells.get(at % height * width + at / height)));
  }

  /** The rows, from the top. O(cells). */
  public List<List<A>> rows() {
    return width == 0 ? List.fill(height, List.empty()) : Chunks.chunksOf(width, cells);
  }

  /** The columns, from the left. O(cells). */
  public List<List<A>> columns() {
    return transpose().rows();
  }

  /** A zipper whose focus is at that place, if it is inside. O(1). */
  public Option<Zipper<A>> focus(int row, int column) {
    return Option.when(contains(row, column), () -> new Zipper<>(this, row, column));
  }

  Vector<A> cells() {
    return cells;
  }

  <B> Matrix<B> withCells(Vector<B> others) {
    return new Matrix<>(height, width, others);
  }

  boolean contains(int row, int column) {
    return row >= 0 && row < height && column >= 0 && column < width;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix<?> that
        && height == that.height
        && width == that.width
        && cells.equals(that.cells);
  }

  @Override
  public int hashCode() {
    return Objects.hash(height, width, cells);
  }

  /** A line for each row, with the cells aligned on the right, and no newline at the end. */
  @Override
  public String toString() {
    return new Columns(this.<String>map(String::valueOf).rows()).alignRight().mkString("\n");
  }
}
