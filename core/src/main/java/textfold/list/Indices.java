package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.function.Predicate;
import textfold.internal.Require;

/** Working by position, counted from 0. An index out of range is passed over. */
public final class Indices {
  private Indices() {}

  /**
   * The positions of {@code item}. O(n).
   *
   * <pre>{@code
   * elemIndices("a", List.of("a", "b", "a"))   // List(0, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<Integer> elemIndices(A item, Iterable<A> items) {
    notNull("elemIndices", "item", item, "items", items);

    return findIndices(item::equals, items);
  }

  /**
   * The positions of the items that pass {@code test}. O(n).
   *
   * <pre>{@code
   * findIndices(n -> n > 5, List.of(9, 1, 7))   // List(0, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<Integer> findIndices(Predicate<? super A> test, Iterable<A> items) {
    notNull("findIndices", "test", test, "items", items);

    return Iterator.ofAll(items)
        .zipWithIndex()
        .filter(at -> test.test(at._1()))
        .map(Tuple2::_2)
        .toList();
  }

  /**
   * Sets the item at each index; of two updates to one, the last wins. O(n + m).
   *
   * <pre>{@code
   * setAt(List.of(Tuple.of(1, "x"), Tuple.of(-4, "y")), List.of("a", "b"))   // List("a", "x")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> setAt(Iterable<Tuple2<Integer, A>> updates, Iterable<A> items) {
    notNull("setAt", "updates", updates, "items", items);

    java.util.Map<Integer, A> changed = Iterator.ofAll(updates).toJavaMap(update -> update);
    return Iterator.ofAll(items)
        .zipWithIndex((item, index) -> changed.getOrDefault(index, item))
        .toList();
  }

  /**
   * Drops the items at {@code indices}. O(n + m).
   *
   * <pre>{@code
   * deleteAt(List.of(1, 3), List.of(3, 4, 5, 6, 7))   // List(3, 5, 7)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> deleteAt(Iterable<Integer> indices, Iterable<A> items) {
    notNull("deleteAt", "indices", indices, "items", items);

    return keepAt(Predicate.not(Iterator.ofAll(indices).toJavaSet()::contains), items);
  }

  /**
   * The items at {@code indices}, in the order of those. O(n + m).
   *
   * <pre>{@code
   * selectAt(List.of(2, 0, 9), List.of("a", "b", "c"))   // List("c", "a")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> selectAt(Iterable<Integer> indices, Iterable<A> items) {
    notNull("selectAt", "indices", indices, "items", items);

    java.util.List<A> all = Iterator.ofAll(items).toJavaList();
    return List.ofAll(indices).filter(index -> index >= 0 && index < all.size()).map(all::get);
  }

  /**
   * The first item and every {@code step}th after it. O(n).
   *
   * <pre>{@code
   * everyNth(3, List.of(1, 2, 3, 4, 5))   // List(1, 4)
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if {@code step} is not positive
   */
  public static <A> List<A> everyNth(int step, Iterable<A> items) {
    notNull("everyNth", "items", items);

    Require.atLeast("everyNth", "step", step, 1);
    return keepAt(index -> index % step == 0, items);
  }

  /**
   * The items at even positions, and those at odd ones. O(n).
   *
   * <pre>{@code
   * deinterleave(List.of(1, 2, 3))   // (List(1, 3), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Tuple2<List<A>, List<A>> deinterleave(Iterable<A> items) {
    notNull("deinterleave", "items", items);

    List<A> all = List.ofAll(items);
    return Tuple.of(everyNth(2, all), everyNth(2, all.drop(1)));
  }

  private static <A> List<A> keepAt(Predicate<Integer> test, Iterable<A> items) {
    return Iterator.ofAll(items)
        .zipWithIndex()
        .filter(at -> test.test(at._2()))
        .map(Tuple2::_1)
        .toList();
  }
}
