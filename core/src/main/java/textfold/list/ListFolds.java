package textfold.list;

import static textfold.internal.Heads.walk;
import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/** Haskell's folds and scans. All are strict, and none uses the stack. */
@SuppressWarnings("AssignmentExpression") // See Heads.
public final class ListFolds {
  private ListFolds() {}

  /**
   * Combines the items from the left. O(n).
   *
   * <pre>{@code
   * foldl((a, b) -> a - b, 10, List.of(3, 1, 2))   // 4
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> B foldl(BiFunction<B, ? super A, B> f, B start, Iterable<A> items) {
    notNull("foldl", "f", f, "start", start, "items", items);
    return walk(items, items = null).foldLeft(start, f);
  }

  /**
   * Combines the items from the right. O(n).
   *
   * <pre>{@code
   * foldr((a, b) -> a - b, 10, List.of(3, 1, 2))   // -6
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> B foldr(BiFunction<? super A, B, B> f, B start, Iterable<A> items) {
    notNull("foldr", "f", f, "start", start, "items", items);
    return List.ofAll(items).foldRight(start, f);
  }

  /**
   * Combines the items from the left, starting with the first. O(n).
   *
   * <pre>{@code
   * foldl1((a, b) -> a - b, List.of(3, 1, 2))   // Some(0)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> foldl1(BinaryOperator<A> f, Iterable<A> items) {
    notNull("foldl1", "f", f, "items", items);
    return walk(items, items = null).reduceLeftOption(f);
  }

  /**
   * Combines the items from the right, starting with the last. O(n).
   *
   * <pre>{@code
   * foldr1((a, b) -> a - b, List.of(3, 1, 2))   // Some(4)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> foldr1(BinaryOperator<A> f, Iterable<A> items) {
    notNull("foldr1", "f", f, "items", items);
    return List.ofAll(items).reduceRightOption(f);
  }

  /**
   * Each result on the way of {@link #foldl}. O(n).
   *
   * <pre>{@code
   * scanl((a, b) -> a - b, 10, List.of(3, 1, 2))   // List(10, 7, 6, 4)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> List<B> scanl(BiFunction<B, ? super A, B> f, B start, Iterable<A> items) {
    notNull("scanl", "f", f, "start", start, "items", items);
    return List.ofAll(items).scanLeft(start, f);
  }

  /**
   * Each result on the way of {@link #foldr}. O(n).
   *
   * <pre>{@code
   * scanr((a, b) -> a - b, 10, List.of(3, 1, 2))   // List(-6, 9, -8, 10)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> List<B> scanr(BiFunction<? super A, B, B> f, B start, Iterable<A> items) {
    notNull("scanr", "f", f, "start", start, "items", items);
    return List.ofAll(items).scanRight(start, f);
  }

  /**
   * The least item; of several, the first. O(n).
   *
   * <pre>{@code
   * minimumBy(comparing(x -> even(x)), List.of(3, 1, 2))   // Some(3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> minimumBy(Comparator<? super A> order, Iterable<A> items) {
    notNull("minimumBy", "order", order, "items", items);
    return walk(items, items = null).reduceLeftOption((a, b) -> order.compare(a, b) > 0 ? b : a);
  }

  /**
   * The sum of {@code numbers} and {@code more}. It has the type of its numbers, and throws an
   * {@link ArithmeticException} where that cannot hold it. O(n).
   *
   * <pre>{@code
   * sum(List.of(3, 1, 2))   // 6
   * sum(List.empty(), 0.0)   // 0.0
   * }</pre>
   *
   * <p>The sum of no numbers takes its type from the call. A generic method does not know that
   * type, and would get an {@code Integer}, so pass a zero there, as in the second example.
   *
   * <p>Needs finite input.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <N extends Number> N sum(Iterable<N> numbers, N... more) {
    notNull("sum", "numbers", numbers, "more", more);
    return Totals.SUM.of(walk(numbers, numbers = null), more);
  }

  /**
   * The product of {@code numbers} and {@code more}. It has the type of its numbers, and throws an
   * {@link ArithmeticException} where that cannot hold it. O(n).
   *
   * <pre>{@code
   * product(List.of(3, 1, 2))   // 6
   * }</pre>
   *
   * <p>Needs finite input.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <N extends Number> N product(Iterable<N> numbers, N... more) {
    notNull("product", "numbers", numbers, "more", more);
    return Totals.PRODUCT.of(walk(numbers, numbers = null), more);
  }
}
