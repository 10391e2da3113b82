package textfold.list;

import static textfold.internal.Heads.released;
import static textfold.internal.Heads.walk;
import static textfold.internal.Require.noNulls;
import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Function;

/** Sorting, ranking and merging. */
@SuppressWarnings("AssignmentExpression") // See Heads.
public final class Orders {
  private Orders() {}

  /**
   * Haskell's order, as -1, 0 or 1: strings by code point, lists and tuples as in a dictionary,
   * {@code None} before {@code Some}, {@code Left} before {@code Right}, and any other {@code
   * Comparable} by its own. O(common prefix).
   *
   * <pre>{@code
   * compare(Tuple.of(1, List.of(2)), Tuple.of(1, List.of(2, 0)))   // -1
   * }</pre>
   *
   * @throws IllegalArgumentException if it comes to a value that has no order
   */
  public static <A> int compare(A first, A second) {
    notNull("compare", "first", first, "second", second);

    return Integer.signum(Natural.order().compare(first, second));
  }

  /**
   * The order of {@link #compare} on a {@code key}.
   *
   * <pre>{@code
   * words("bb a").sorted(comparing(String::length))   // List("a", "bb")
   * }</pre>
   */
  public static <A> Comparator<A> comparing(Function<? super A, ?> key) {
    notNull("comparing", "key", key);

    return Comparator.<A, Object>comparing(key, Natural.order());
  }

  /**
   * Puts {@code item} before the first one that is not smaller. O(position).
   *
   * <pre>{@code
   * insert(3, List.of(1, 5))   // List(1, 3, 5)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A extends Comparable<? super A>> List<A> insert(A item, Iterable<A> sorted) {
    notNull("insert", "item", item, "sorted", sorted);

    return insertBy(Natural.order(), item, sorted);
  }

  /**
   * As {@link #insert}, in the given {@code order}. O(position).
   *
   * <pre>{@code
   * insertBy(comparing(String::length), "bb", List.of("c", "aaa"))   // List("c", "bb", "aaa")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> insertBy(Comparator<? super A> order, A item, Iterable<A> sorted) {
    notNull("insertBy", "order", order, "item", item, "sorted", sorted);

    return Sublists.span(other -> order.compare(item, other) > 0, sorted)
        .apply((smaller, rest) -> rest.prepend(item).prependAll(smaller));
  }

  /**
   * A stable sort in the order of {@link #compare}. O(n log n).
   *
   * <pre>{@code
   * sort(List.of(List.of(2), List.of(1, 3)))   // List(List(1, 3), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> sort(Iterable<A> items) {
    notNull("sort", "items", items);

    return noNulls("sort", items).sorted(Natural.order());
  }

  /**
   * A stable sort that computes each {@code key} once, in the order of {@link #compare}. O(n log
   * n).
   *
   * <pre>{@code
   * sortOn(String::length, List.of("ccc", "b", "a"))   // List("b", "a", "ccc")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, K> List<A> sortOn(Function<? super A, K> key, Iterable<A> items) {
    notNull("sortOn", "key", key, "items", items);

    List<Tuple2<K, A>> keyed = List.ofAll(items).map(item -> Tuple.of(key.apply(item), item));
    return keyed.sorted(Comparator.comparing(Tuple2::_1, Natural.<K>order())).map(Tuple2::_2);
  }

  /**
   * The greatest item; of several, the last, as in Haskell. O(n).
   *
   * <pre>{@code
   * maximumBy(Comparator.comparing(String::length), List.of("a", "b"))   // Some("b")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> maximumBy(Comparator<? super A> order, Iterable<A> items) {
    notNull("maximumBy", "order", order, "items", items);

    return walk(items, items = null).reduceLeftOption((a, b) -> order.compare(a, b) > 0 ? a : b);
  }

  /**
   * The greatest item by {@link #compare}. O(n).
   *
   * <pre>{@code
   * maximum(List.of(Option.some(1), Option.none()))   // Some(Some(1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> maximum(Iterable<A> items) {
    notNull("maximum", "items", items);

    return maximumBy(Natural.order(), released(items, items = null));
  }

  /**
   * The least item by {@link #compare}. O(n).
   *
   * <pre>{@code
   * minimum(List.of(List.of(2), List.of(1, 3)))   // Some(List(1, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> minimum(Iterable<A> items) {
    notNull("minimum", "items", items);

    return walk(items, items = null).minBy(Natural.<A>order());
  }

  /**
   * Each item with its rank. The greatest is 1, equals share a rank, and no rank is skipped. O(n
   * log n).
   *
   * <pre>{@code
   * denseRank(List.of(50, 100, 100, 20))   // List((50, 2), (100, 1), (100, 1), (20, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A extends Comparable<? super A>> List<Tuple2<A, Integer>> denseRank(
      Iterable<A> items) {
    notNull("denseRank", "items", items);

    List<A> all = List.ofAll(items);
    Comparator<A> order = Natural.<A>order().reversed();
    java.util.List<A> levels =
        Runs.groupBy((a, b) -> order.compare(a, b) == 0, all.sorted(order))
            .map(List::head)
            .toJavaList();
    return all.map(item -> Tuple.of(item, 1 + Collections.binarySearch(levels, item, order)));
  }

  /**
   * Merges sorted {@code sources}, which may be endless; of equal items, the earlier source's comes
   * first. Lazy: O(log sources) for each.
   *
   * <pre>{@code
   * mergeSorted(Integer::compare, List.of(List.of(1, 3), List.of(1, 2)))   // Stream(1, 1, 2, 3)
   * mergeSorted(Integer::compare, List.of(Stream.from(0), Stream.from(1))).get(2)   // 1
   * }</pre>
   *
   * <p>Takes endless input, in each source.
   */
  public static <A> Stream<A> mergeSorted(
      Comparator<? super A> order, Iterable<? extends Iterable<A>> sources) {
    notNull("mergeSorted", "order", order, "sources", sources);

    return Stream.ofAll(new Merge<>(order, sources, false));
  }

  /**
   * As {@link #mergeSorted}, keeping only the first of equal items. Lazy: O(log sources) for each.
   *
   * <pre>{@code
   * mergeSortedDistinct(Integer::compare, List.of(List.of(1, 3), List.of(1, 2)))   // Stream(1, 2, 3)
   * mergeSortedDistinct(Integer::compare, List.of(Stream.from(0), Stream.from(1))).get(2)   // 2
   * }</pre>
   *
   * <p>Takes endless input, in each source.
   */
  public static <A> Stream<A> mergeSortedDistinct(
      Comparator<? super A> order, Iterable<? extends Iterable<A>> sources) {
    notNull("mergeSortedDistinct", "order", order, "sources", sources);

    return Stream.ofAll(new Merge<>(order, sources, true));
  }
}
