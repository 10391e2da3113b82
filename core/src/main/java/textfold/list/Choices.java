package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.BitSet;

/**
 * The ways to choose from a list or to arrange it. Results come lazily, and go by position, not
 * value.
 */
public final class Choices {
  private Choices() {}

  /**
   * Every selection in order, listed as GHC lists them. Lazy: O(length) for each.
   *
   * <pre>{@code
   * subsequences(List.of(1, 2))   // Stream(List(), List(1), List(2), List(1, 2))
   * subsequences(Stream.from(1)).get(5)   // List(1, 3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<List<A>> subsequences(Iterable<A> items) {
    notNull("subsequences", "items", items);

    // The bits of a counter say which items are in.
    Source<A> source = new Source<>(items);
    return Iterator.from(0L)
        .map(bits -> BitSet.valueOf(new long[] {bits}))
        .takeWhile(chosen -> source.has(chosen.length() - 1))
        .map(chosen -> List.ofAll(chosen.stream().mapToObj(source::get)))
        .toStream();
  }

  /**
   * Every arrangement, listed as GHC lists them. Lazy: O(n) for each.
   *
   * <pre>{@code
   * permutations(List.of(1, 2))   // Stream(List(1, 2), List(2, 1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<List<A>> permutations(Iterable<A> items) {
    notNull("permutations", "items", items);

    // Each item in turn is moved into every arrangement of those before it. The recursion is as
    // deep as that item's position, which takes factorially many results to reach.
    List<A> all = List.ofAll(items);
    return Stream.cons(
        all,
        () ->
            zippers(all).iterator().drop(1).flatMap(at -> at.apply(Choices::movedBack)).toStream());
  }

  private static <A> Iterator<List<A>> movedBack(List<A> before, A item, List<A> after) {
    return permutations(before)
        .iterator()
        .flatMap(
            front ->
                Iterator.range(0, front.length())
                    .map(at -> after.prependAll(front.insert(at, item))));
  }

  /**
   * Every selection of {@code size} items, in order of position. Lazy: O(size) for each.
   *
   * <pre>{@code
   * combinations(2, List.of(1, 2, 3))   // Stream(List(1, 2), List(1, 3), List(2, 3))
   * combinations(2, Stream.from(1)).get(2)   // List(1, 4)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<List<A>> combinations(int size, Iterable<A> items) {
    notNull("combinations", "items", items);

    Source<A> source = new Source<>(items);
    if (size < 0 || !source.has(size - 1)) {
      return Stream.empty();
    }
    // Each digit is the number of items skipped so far, which never falls.
    return Odometer.neverFalling(size, skipped -> source.has(size - 1 + skipped))
        .map(skipped -> List.tabulate(size, place -> source.get(place + skipped[place])))
        .toStream();
  }

  /**
   * Every way to put all the items in pairs; none if their number is odd. Lazy: O(n) for each.
   *
   * <pre>{@code
   * pairings(List.of(1, 2, 3, 4)).length()   // 3
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<List<Tuple2<A, A>>> pairings(Iterable<A> items) {
    notNull("pairings", "items", items);

    List<A> all = List.ofAll(items);
    if (all.length() % 2 != 0) {
      return Stream.empty();
    }
    return Odometer.of(all.length() / 2, place -> all.length() - 2 * place - 1)
        .map(partners -> paired(partners, all))
        .toStream();
  }

  /** Pairs the first item left with the one that each of {@code partners} counts to, in turn. */
  private static <A> List<Tuple2<A, A>> paired(int[] partners, List<A> items) {
    ArrayList<Tuple2<A, A>> pairs = new ArrayList<>();
    List<A> left = items;
    for (int partner : partners) {
      pairs.add(Tuple.of(left.head(), left.tail().get(partner)));
      left = left.drop(partner + 2).prependAll(left.tail().take(partner));
    }
    return List.ofAll(pairs);
  }

  /**
   * Every way to take one item from each list, the last varying fastest. Lazy: O(lists) for each.
   *
   * <pre>{@code
   * cartesianProduct(List.of(List.of(1, 2), List.of(3)))   // Stream(List(1, 3), List(2, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<List<A>> cartesianProduct(Iterable<? extends Iterable<A>> lists) {
    notNull("cartesianProduct", "lists", lists);

    Vector<Vector<A>> all = Vector.ofAll(lists).map(Vector::ofAll);
    return Odometer.of(all.length(), place -> all.get(place).length())
        .map(digits -> List.tabulate(digits.length, place -> all.get(place).get(digits[place])))
        .toStream();
  }

  /**
   * Each item with those before it, nearest first, and those after it. Lazy: O(1) for each.
   *
   * <pre>{@code
   * zippers(List.of(1, 2))   // Stream((List(), 1, List(2)), (List(1), 2, List()))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<Tuple3<List<A>, A, List<A>>> zippers(Iterable<A> items) {
    notNull("zippers", "items", items);

    return zippersFrom(List.empty(), List.ofAll(items));
  }

  private static <A> Stream<Tuple3<List<A>, A, List<A>>> zippersFrom(List<A> before, List<A> rest) {
    return rest.isEmpty()
        ? Stream.empty()
        : Stream.cons(
            Tuple.of(before, rest.head(), rest.tail()),
            () -> zippersFrom(before.prepend(rest.head()), rest.tail()));
  }

  /**
   * Each item with all the others. Lazy: O(position) for each.
   *
   * <pre>{@code
   * picks(List.of(1, 2))   // Stream((1, List(2)), (2, List(1)))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<Tuple2<A, List<A>>> picks(Iterable<A> items) {
    notNull("picks", "items", items);

    return zippers(items).map(at -> Tuple.of(at._2(), at._1().foldLeft(at._3(), List::prepend)));
  }
}
