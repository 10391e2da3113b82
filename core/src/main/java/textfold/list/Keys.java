package textfold.list;

import static textfold.internal.Heads.walk;
import static textfold.internal.Require.notNull;

import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lists of keys with values, and gathering items by a key. */
@SuppressWarnings("AssignmentExpression") // See Heads.
public final class Keys {
  private Keys() {}

  /**
   * The value at the first occurrence of {@code key}. O(n).
   *
   * <pre>{@code
   * lookup("b", List.of(Tuple.of("a", 1), Tuple.of("b", 2)))   // Some(2)
   * lookup(3, Stream.from(1).zipWithIndex())   // Some(2)
   * }</pre>
   *
   * <p>Takes endless input, if the key is there.
   */
  public static <K, V> Option<V> lookup(K key, Iterable<Tuple2<K, V>> entries) {
    notNull("lookup", "key", key, "entries", entries);

    return walk(entries, entries = null).find(entry -> key.equals(entry._1())).map(Tuple2::_2);
  }

  /**
   * One entry for each key. As in Haskell, {@code combine} is given the new value and then the old.
   * O(n).
   *
   * <pre>{@code
   * fromListWith(String::concat, List.of(Tuple.of(1, "a"), Tuple.of(1, "b")))   // List((1, "ba"))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <K, V> List<Tuple2<K, V>> fromListWith(
      BinaryOperator<V> combine, Iterable<Tuple2<K, V>> entries) {
    notNull("fromListWith", "combine", combine, "entries", entries);

    java.util.Map<K, Tuple2<K, V>> merged = new java.util.LinkedHashMap<>();
    for (Tuple2<K, V> entry : entries) {
      merged.merge(
          entry._1(), entry, (old, added) -> old.update2(combine.apply(added._2(), old._2())));
    }
    return List.ofAll(merged.values());
  }

  /**
   * The first key that is seen a second time, with both its values. O(n).
   *
   * <pre>{@code
   * firstRepeatedKey(List.of(Tuple.of("x", 3), Tuple.of("x", 6)))   // Some(("x", 3, 6))
   * firstRepeatedKey(Stream.from(0).map(n -> Tuple.of(n % 2, n)))   // Some((0, 0, 2))
   * }</pre>
   *
   * <p>Takes endless input, if a key is repeated.
   */
  public static <K, V> Option<Tuple3<K, V, V>> firstRepeatedKey(Iterable<Tuple2<K, V>> entries) {
    notNull("firstRepeatedKey", "entries", entries);

    java.util.Map<K, Tuple2<K, V>> seen = new java.util.HashMap<>();
    for (Tuple2<K, V> entry : entries) {
      Tuple2<K, V> earlier = seen.putIfAbsent(entry._1(), entry);
      if (earlier != null) {
        return Option.some(earlier.append(entry._2()));
      }
    }
    return Option.none();
  }

  /**
   * Gathers the items that have the same {@code canonical} form, wherever they stand. O(n).
   *
   * <pre>{@code
   * classesOn(String::length, List.of("a", "bb", "c"))   // List(List("a", "c"), List("bb"))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, K> List<List<A>> classesOn(
      Function<? super A, K> canonical, Iterable<A> items) {
    notNull("classesOn", "canonical", canonical, "items", items);

    java.util.Map<K, ArrayList<A>> classes = new java.util.LinkedHashMap<>();
    for (A item : items) {
      classes.computeIfAbsent(canonical.apply(item), form -> new ArrayList<>(1)).add(item);
    }
    return List.ofAll(classes.values()).map(List::ofAll);
  }

  /**
   * Joins the lists that share an item, directly or through others. O(n log n).
   *
   * <pre>{@code
   * mergeOverlapping(List.of(List.of(1, 2), List.of(9), List.of(2, 3)))   // List(List(1, 2, 2, 3), List(9))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> mergeOverlapping(Iterable<? extends Iterable<A>> lists) {
    notNull("mergeOverlapping", "lists", lists);

    List<Tuple2<List<A>, Integer>> numbered = List.ofAll(lists).map(List::<A>ofAll).zipWithIndex();
    int[] parents = IntStream.range(0, numbered.length()).toArray();
    java.util.Map<A, Integer> firstHolder = new java.util.HashMap<>();
    for (Tuple2<List<A>, Integer> list : numbered) {
      for (A item : list._1()) {
        int holder = firstHolder.computeIfAbsent(item, unseen -> list._2());
        parents[root(parents, list._2())] = root(parents, holder);
      }
    }
    return classesOn(list -> root(parents, list._2()), numbered)
        .map(joined -> joined.flatMap(Tuple2::_1));
  }

  /** Union-find's search, which halves the path as it goes. */
  private static int root(int[] parents, int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
