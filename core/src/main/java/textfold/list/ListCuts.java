package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.function.Predicate;

/** Haskell's ways to keep a part of a list. */
public final class ListCuts {
  private ListCuts() {}

  /**
   * The first so many items, or all if there are fewer. O(count).
   *
   * <pre>{@code
   * take(2, List.of(3, 1, 2))   // List(3, 1)
   * take(2, enumFrom(1).iterator())   // List(1, 2)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> List<A> take(int count, Iterable<A> items) {
    notNull("take", "items", items);
    return Iterator.ofAll(items).take(count).toList();
  }

  /**
   * All but the first so many items. O(count).
   *
   * <pre>{@code
   * drop(2, List.of(3, 1, 2))   // List(2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> drop(int count, Iterable<A> items) {
    notNull("drop", "items", items);
    return List.ofAll(items).drop(count);
  }

  /**
   * What {@link #take} and {@link #drop} give. O(count).
   *
   * <pre>{@code
   * splitAt(1, List.of(3, 1, 2))   // (List(3), List(1, 2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Tuple2<List<A>, List<A>> splitAt(int count, Iterable<A> items) {
    notNull("splitAt", "items", items);
    List<A> all = List.ofAll(items);
    return Tuple.of(take(count, all), all.drop(count));
  }

  /**
   * The longest prefix whose items pass. O(output).
   *
   * <pre>{@code
   * takeWhile(x -> x > 1, List.of(3, 1, 2))   // List(3)
   * takeWhile(x -> x < 3, enumFrom(1).iterator())   // List(1, 2)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> List<A> takeWhile(Predicate<? super A> test, Iterable<A> items) {
    notNull("takeWhile", "test", test, "items", items);
    return Iterator.ofAll(items).takeWhile(test).toList();
  }

  /**
   * What is left after the longest prefix whose items pass. O(prefix).
   *
   * <pre>{@code
   * dropWhile(x -> x > 1, List.of(3, 1, 2))   // List(1, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> dropWhile(Predicate<? super A> test, Iterable<A> items) {
    notNull("dropWhile", "test", test, "items", items);
    return List.ofAll(items).dropWhile(test);
  }

  /**
   * What is left before the longest suffix whose items pass. O(n).
   *
   * <pre>{@code
   * dropWhileEnd(x -> x > 1, List.of(3, 1, 2))   // List(3, 1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> dropWhileEnd(Predicate<? super A> test, Iterable<A> items) {
    notNull("dropWhileEnd", "test", test, "items", items);
    return List.ofAll(items).dropRightWhile(test);
  }

  /**
   * The items before the first that passes, and the rest. O(prefix).
   *
   * <pre>{@code
   * breakWhen(x -> x < 2, List.of(3, 1, 2))   // (List(3), List(1, 2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Tuple2<List<A>, List<A>> breakWhen(
      Predicate<? super A> test, Iterable<A> items) {
    notNull("breakWhen", "test", test, "items", items);
    return Sublists.span(item -> !test.test(item), items);
  }

  /**
   * The items that pass. O(n).
   *
   * <pre>{@code
   * filter(x -> odd(x), List.of(3, 1, 2))   // List(3, 1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> filter(Predicate<? super A> test, Iterable<A> items) {
    notNull("filter", "test", test, "items", items);
    return List.ofAll(items).filter(test);
  }

  /**
   * The items that pass, and those that do not. O(n).
   *
   * <pre>{@code
   * partition(x -> even(x), List.of(3, 1, 2))   // (List(2), List(3, 1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Tuple2<List<A>, List<A>> partition(
      Predicate<? super A> test, Iterable<A> items) {
    notNull("partition", "test", test, "items", items);
    return List.ofAll(items).partition(test);
  }

  /**
   * The first of each set of equal items. O(n).
   *
   * <pre>{@code
   * nub(append(List.of(3, 1, 2), List.of(1)))   // List(3, 1, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> nub(Iterable<A> items) {
    notNull("nub", "items", items);
    return List.ofAll(items).distinct();
  }

  /**
   * The items without the first that equals {@code item}. O(position).
   *
   * <pre>{@code
   * delete(2, List.of(3, 1, 2))   // List(3, 1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> delete(A item, Iterable<A> items) {
    notNull("delete", "item", item, "items", items);
    return List.ofAll(items).remove(item);
  }

  /**
   * The items of {@code first} that are in {@code second}. O(n + m).
   *
   * <pre>{@code
   * intersect(List.of(3, 1, 2), List.of(2, 3))   // List(3, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> intersect(Iterable<A> first, Iterable<A> second) {
    notNull("intersect", "first", first, "second", second);
    return List.ofAll(first).filter(List.ofAll(second).toJavaSet()::contains);
  }
}
