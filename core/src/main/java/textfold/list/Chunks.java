package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import textfold.internal.Require;

/** Cutting a list into adjacent pieces, and joining pieces again. */
public final class Chunks {
  private Chunks() {}

  /**
   * Joins {@code pieces} with {@code separator} between them. O(output).
   *
   * <pre>{@code
   * intercalate(List.of(0), List.of(List.of(1), List.of(2)))   // List(1, 0, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> intercalate(
      Iterable<A> separator, Iterable<? extends Iterable<A>> pieces) {
    notNull("intercalate", "separator", separator, "pieces", pieces);

    return List.<Iterable<A>>ofAll(pieces)
        .intersperse(List.ofAll(separator))
        .flatMap(piece -> piece);
  }

  /**
   * Splits at each {@code separator}, keeping empty pieces. O(n + m).
   *
   * <pre>{@code
   * splitOn(List.of(0), List.of(1, 0, 0, 2))   // List(List(1), List(), List(2))
   * }</pre>
   *
   * <p>Law: {@code intercalate(s, splitOn(s, xs))} equals {@code xs}.
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if {@code separator} is empty
   */
  public static <A> List<List<A>> splitOn(Iterable<A> separator, Iterable<A> items) {
    notNull("splitOn", "separator", separator, "items", items);

    SublistSearch<A> finder = new SublistSearch<>(separator);
    if (finder.length() == 0) {
      throw new IllegalArgumentException("splitOn: separator is empty");
    }
    return split(finder::isCompletedBy, finder.length(), items);
  }

  /**
   * Splits at each item that passes {@code isSeparator}, keeping empty pieces. O(n).
   *
   * <pre>{@code
   * splitWhen(n -> n < 0, List.of(1, -1, 2, -1))   // List(List(1), List(2), List())
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> splitWhen(Predicate<? super A> isSeparator, Iterable<A> items) {
    notNull("splitWhen", "isSeparator", isSeparator, "items", items);

    return split(isSeparator, 1, items);
  }

  /**
   * Starts a new piece at each item that passes {@code test}. No piece is empty. O(n).
   *
   * <pre>{@code
   * splitBefore(n -> n % 2 == 0, List.of(1, 2, 3, 4))   // List(List(1), List(2, 3), List(4))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> splitBefore(Predicate<? super A> test, Iterable<A> items) {
    notNull("splitBefore", "test", test, "items", items);

    return Runs.runs((run, item) -> !test.test(item), items);
  }

  /**
   * Pieces of the given {@code sizes}, until those or the items run out. O(n + pieces).
   *
   * <pre>{@code
   * splitPlaces(List.of(1, 2), List.of(1, 2, 3, 4))   // List(List(1), List(2, 3))
   * splitPlaces(List.of(1, 2), Stream.from(1))   // List(List(1), List(2, 3))
   * }</pre>
   *
   * <p>Takes endless input, in one of the lists.
   */
  public static <A> List<List<A>> splitPlaces(Iterable<Integer> sizes, Iterable<A> items) {
    notNull("splitPlaces", "sizes", sizes, "items", items);

    Iterator<A> rest = Iterator.ofAll(items);
    ArrayList<List<A>> pieces = new ArrayList<>();
    for (Iterator<Integer> size = Iterator.ofAll(sizes); size.hasNext() && rest.hasNext(); ) {
      pieces.add(rest.take(size.next()).toList());
    }
    return List.ofAll(pieces);
  }

  /**
   * A piece for each of {@code sizes}, empty once the items run out. O(output).
   *
   * <pre>{@code
   * splitPlacesBlanks(List.of(1, 2, 3), List.of(1, 2))   // List(List(1), List(2), List())
   * splitPlacesBlanks(List.of(2), Stream.from(1))   // List(List(1, 2))
   * }</pre>
   *
   * <p>Takes endless input, as {@code items}.
   */
  public static <A> List<List<A>> splitPlacesBlanks(Iterable<Integer> sizes, Iterable<A> items) {
    notNull("splitPlacesBlanks", "sizes", sizes, "items", items);

    Iterator<A> rest = Iterator.ofAll(items);
    return Iterator.ofAll(sizes).map(size -> rest.take(size).toList()).toList();
  }

  /**
   * Applies {@code f} to what is left until nothing is. It gives a result, and the new rest. Lazy:
   * one call for each.
   *
   * <pre>{@code
   * chop(rest -> Tuple.of(rest.head(), rest.drop(rest.head())), List.of(2, 9, 1))   // Stream(2, 1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> Stream<B> chop(Function<List<A>, Tuple2<B, List<A>>> f, Iterable<A> items) {
    notNull("chop", "f", f, "items", items);

    List<A> all = List.ofAll(items);
    return all.isEmpty()
        ? Stream.empty()
        : f.apply(all).apply((result, rest) -> Stream.cons(result, () -> chop(f, rest)));
  }

  /**
   * The full pieces of {@code size} items that start at every {@code step}th. O(n + output).
   *
   * <pre>{@code
   * divvy(2, 1, List.of(1, 2, 3))   // List(List(1, 2), List(2, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if {@code step} is not positive
   */
  public static <A> List<List<A>> divvy(int size, int step, Iterable<A> items) {
    notNull("divvy", "items", items);

    Require.atLeast("divvy", "step", step, 1);
    List<List<A>> starts = Indices.everyNth(step, Sublists.tails(items));
    return starts
        .filter(rest -> size >= 0 && rest.length() >= Math.max(size, 1))
        .map(rest -> rest.take(size));
  }

  /**
   * Pieces of {@code size} items, the last perhaps shorter; none if {@code size} is not positive.
   * O(n).
   *
   * <pre>{@code
   * chunksOf(2, List.of(1, 2, 3))   // List(List(1, 2), List(3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> chunksOf(int size, Iterable<A> items) {
    notNull("chunksOf", "items", items);

    return size <= 0 ? List.empty() : splitPlaces(Iterator.continually(size), items);
  }

  /**
   * Fills each piece in order, up to a total {@code size} of {@code limit}. An item over the limit
   * stands alone. O(n).
   *
   * <pre>{@code
   * packBy(String::length, 5, List.of("abc", "cd", "e"))   // List(List("abc", "cd"), List("e"))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> packBy(
      ToIntFunction<? super A> size, int limit, Iterable<A> items) {
    notNull("packBy", "size", size, "items", items);

    ArrayList<List<A>> pieces = new ArrayList<>();
    List<A> newestFirst = List.empty();
    long total = 0;
    for (A item : items) {
      int added = size.applyAsInt(item);
      if (!newestFirst.isEmpty() && total + added > limit) {
        pieces.add(newestFirst.reverse());
        newestFirst = List.empty();
        total = 0;
      }
      newestFirst = newestFirst.prepend(item);
      total += added;
    }
    return newestFirst.isEmpty() ? List.empty() : List.ofAll(pieces).append(newestFirst.reverse());
  }

  /** Ends a piece at each item that completes a separator of {@code length} items. */
  private static <A> List<List<A>> split(
      Predicate<? super A> completes, int length, Iterable<A> items) {
    ArrayList<List<A>> pieces = new ArrayList<>();
    List<A> newestFirst = List.empty();
    for (A item : items) {
      newestFirst = newestFirst.prepend(item);
      if (completes.test(item)) {
        pieces.add(newestFirst.drop(length).reverse());
        newestFirst = List.empty();
      }
    }
    pieces.add(newestFirst.reverse());
    return List.ofAll(pieces);
  }
}
