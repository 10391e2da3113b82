package textfold.list;

import static textfold.internal.Require.noNulls;
import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Lists as bags, in which what matters is how often each item occurs. */
public final class Bags {
  private Bags() {}

  /**
   * Each distinct item and its count. O(n).
   *
   * <pre>{@code
   * frequencies(List.of("b", "a", "b"))   // List(("b", 2), ("a", 1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<Tuple2<A, Integer>> frequencies(Iterable<A> items) {
    notNull("frequencies", "items", items);

    return Keys.fromListWith(
        Integer::sum, noNulls("frequencies", items).iterator().map(item -> Tuple.of(item, 1)));
  }

  /**
   * The commonest item; of several, the first seen. O(n).
   *
   * <pre>{@code
   * mostFrequent(List.of(1, 2, 2))   // Some(2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> mostFrequent(Iterable<A> items) {
    notNull("mostFrequent", "items", items);

    return frequencies(items).maxBy(entry -> entry._2()).map(Tuple2::_1);
  }

  /**
   * The rarest item; of several, the first seen. O(n).
   *
   * <pre>{@code
   * leastFrequent(List.of(2, 2, 3, 1))   // Some(3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> leastFrequent(Iterable<A> items) {
    notNull("leastFrequent", "items", items);

    return frequencies(items).minBy(entry -> entry._2()).map(Tuple2::_1);
  }

  /**
   * The items that occur exactly once. O(n).
   *
   * <pre>{@code
   * occurringOnce(List.of(1, 2, 2, 3))   // List(1, 3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> occurringOnce(Iterable<A> items) {
    notNull("occurringOnce", "items", items);

    return frequencies(items).filter(entry -> entry._2() == 1).map(Tuple2::_1);
  }

  /**
   * The items that occur more than once, once each. O(n).
   *
   * <pre>{@code
   * duplicates(List.of(1, 2, 2, 2))   // List(2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> duplicates(Iterable<A> items) {
    notNull("duplicates", "items", items);

    return frequencies(items).filter(entry -> entry._2() > 1).map(Tuple2::_1);
  }

  /**
   * Whether any item occurs twice. O(n), and it stops at the first.
   *
   * <pre>{@code
   * hasDuplicates(List.of(1, 2, 1))   // true
   * hasDuplicates(Stream.from(1).map(n -> n % 3))   // true
   * }</pre>
   *
   * <p>Takes endless input, if the answer is true.
   */
  public static <A> boolean hasDuplicates(Iterable<A> items) {
    notNull("hasDuplicates", "items", items);

    return !Iterator.ofAll(items).forAll(new HashSet<A>()::add);
  }

  /**
   * Removes from {@code items} one occurrence for each of {@code removed}, earliest first:
   * Haskell's {@code \\}. O(n + m).
   *
   * <pre>{@code
   * difference(List.of(1, 2, 1), List.of(1))   // List(2, 1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> difference(Iterable<A> items, Iterable<A> removed) {
    notNull("difference", "items", items, "removed", removed);

    return keep(drawsFrom(removed).negate(), items);
  }

  /**
   * The items of {@code first}, as often as {@code second} has them too. O(n + m).
   *
   * <pre>{@code
   * bagIntersection(List.of(1, 2, 1, 1), List.of(1, 1))   // List(1, 1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> bagIntersection(Iterable<A> first, Iterable<A> second) {
    notNull("bagIntersection", "first", first, "second", second);

    return keep(drawsFrom(second), first);
  }

  /**
   * All of {@code first}, and then what is new in {@code second}, once each. O(n + m).
   *
   * <pre>{@code
   * union(List.of(1, 1), List.of(2, 1, 2))   // List(1, 1, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> union(Iterable<A> first, Iterable<A> second) {
    notNull("union", "first", first, "second", second);

    List<A> kept = List.ofAll(first);
    java.util.Set<A> seen = kept.toJavaSet();
    return keep(seen::add, second).prependAll(kept);
  }

  /**
   * Drops each item that an earlier kept one is the {@code same} as. O(n · kept), since a bare test
   * allows no better; with a key, Vavr's {@code distinctBy} is O(n).
   *
   * <pre>{@code
   * nubBy((a, b) -> b % a == 0, List.of(2, 3, 4, 5, 6))   // List(2, 3, 5)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> nubBy(BiPredicate<? super A, ? super A> same, Iterable<A> items) {
    notNull("nubBy", "same", same, "items", items);

    ArrayList<A> kept = new ArrayList<>();
    for (A item : items) {
      if (kept.stream().noneMatch(earlier -> same.test(earlier, item))) {
        kept.add(item);
      }
    }
    return List.ofAll(kept);
  }

  /** A test that takes its item out of {@code bag}, and passes if it was still there. */
  private static <A> Predicate<A> drawsFrom(Iterable<A> bag) {
    java.util.Map<A, Integer> left = new java.util.HashMap<>();
    bag.forEach(item -> left.merge(item, 1, Integer::sum));
    return item -> left.merge(item, -1, Integer::sum) >= 0;
  }

  /** Filters with a stateful test, which sees each item once and in order. */
  private static <A> List<A> keep(Predicate<A> test, Iterable<A> items) {
    return Iterator.ofAll(items).filter(test).toList();
  }
}
