package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Function3;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BinaryOperator;

/** Lining lists up with each other, or with themselves. */
public final class Zips {
  private Zips() {}

  /**
   * Turns rows into columns; a short row adds nothing to the later columns. O(total length).
   *
   * <pre>{@code
   * transpose(List.of(List.of(1, 2), List.of(3)))   // List(List(1, 3), List(2))
   * }</pre>
   *
   * <p>Law: transposing twice gives back rows that are not empty and never grow longer.
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> transpose(Iterable<? extends Iterable<A>> rows) {
    notNull("transpose", "rows", rows);

    ArrayList<List<A>> columns = new ArrayList<>();
    for (Iterable<A> row : List.ofAll(rows).reverse()) {
      int column = 0;
      for (A item : row) {
        if (column == columns.size()) {
          columns.add(List.empty());
        }
        columns.set(column, columns.get(column).prepend(item));
        column++;
      }
    }
    return List.ofAll(columns);
  }

  /**
   * Triples of the items at equal positions, as far as the shortest goes. O(output).
   *
   * <pre>{@code
   * zip3(List.of(1, 2), List.of("a"), Stream.from(7))   // List((1, "a", 7))
   * }</pre>
   *
   * <p>Takes endless input, in all but one list.
   */
  public static <A, B, C> List<Tuple3<A, B, C>> zip3(
      Iterable<A> first, Iterable<B> second, Iterable<C> third) {
    notNull("zip3", "first", first, "second", second, "third", third);

    return Iterator.ofAll(first).<B>zip(second).zipWith(third, Tuple2::append).toList();
  }

  /**
   * Combines the items at equal positions, as far as the shortest goes. O(output).
   *
   * <pre>{@code
   * zipWith3((a, b, c) -> a + b + c, List.of(1), List.of(2, 9), Stream.from(3))   // List(6)
   * }</pre>
   *
   * <p>Takes endless input, in all but one list.
   */
  public static <A, B, C, R> List<R> zipWith3(
      Function3<? super A, ? super B, ? super C, R> f,
      Iterable<A> first,
      Iterable<B> second,
      Iterable<C> third) {
    notNull("zipWith3", "f", f, "first", first, "second", second);
    notNull("zipWith3", "third", third);

    return zip3(first, second, third).map(triple -> triple.apply(f));
  }

  /**
   * The first, second and third members of {@code triples}. O(n).
   *
   * <pre>{@code
   * unzip3(List.of(Tuple.of(1, "a", true)))   // (List(1), List("a"), List(true))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B, C> Tuple3<List<A>, List<B>, List<C>> unzip3(
      Iterable<Tuple3<A, B, C>> triples) {
    notNull("unzip3", "triples", triples);

    return List.ofAll(triples).unzip3(triple -> triple);
  }

  /**
   * Combines the items at equal positions, and keeps the rest of the longer list. O(n + m).
   *
   * <pre>{@code
   * zipLongestWith(Integer::sum, List.of(1, 2), List.of(10, 20, 30))   // List(11, 22, 30)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> zipLongestWith(
      BinaryOperator<A> f, Iterable<A> first, Iterable<A> second) {
    notNull("zipLongestWith", "f", f, "first", first, "second", second);

    return transpose(List.of(first, second)).map(column -> column.reduceLeft(f));
  }

  /**
   * Pairs the items at equal positions, unless the lengths differ. O(shorter).
   *
   * <pre>{@code
   * zipExact(List.of(1, 2), List.of("a"))   // None
   * zipExact(List.of(1), Stream.from(1))   // None
   * }</pre>
   *
   * <p>Takes endless input, in one of the lists.
   */
  public static <A, B> Option<List<Tuple2<A, B>>> zipExact(Iterable<A> first, Iterable<B> second) {
    notNull("zipExact", "first", first, "second", second);

    Iterator<A> left = Iterator.ofAll(first);
    Iterator<B> right = Iterator.ofAll(second);
    List<Tuple2<A, B>> pairs = left.<B>zip(right).toList();
    return Option.when(!left.hasNext() && !right.hasNext(), pairs);
  }

  /**
   * The items two at a time; an odd one at the end is dropped. O(n).
   *
   * <pre>{@code
   * pair(List.of(1, 2, 3, 4, 5))   // List((1, 2), (3, 4))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<Tuple2<A, A>> pair(Iterable<A> items) {
    notNull("pair", "items", items);

    return Indices.deinterleave(items).apply(List::zip);
  }

  /**
   * Both members of each pair, in order. O(n).
   *
   * <pre>{@code
   * unpair(List.of(Tuple.of(1, 2)))   // List(1, 2)
   * }</pre>
   *
   * <p>Law: {@code unpair(pair(xs))} equals {@code xs}, if its length is even.
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> unpair(Iterable<Tuple2<A, A>> pairs) {
    notNull("unpair", "pairs", pairs);

    return List.ofAll(pairs).flatMap(pair -> List.of(pair._1(), pair._2()));
  }

  /**
   * Each item with the next. O(n).
   *
   * <pre>{@code
   * bigrams(List.of(1, 2, 3))   // List((1, 2), (2, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<Tuple2<A, A>> bigrams(Iterable<A> items) {
    notNull("bigrams", "items", items);

    List<A> all = List.ofAll(items);
    return all.zip(all.drop(1));
  }

  /**
   * Each item with every later one. Lazy: O(1) for each.
   *
   * <pre>{@code
   * skipBigrams(List.of(1, 2, 3))   // Stream((1, 2), (1, 3), (2, 3))
   * skipBigrams(Stream.from(1)).get(2)   // (1, 4)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<Tuple2<A, A>> skipBigrams(Iterable<A> items) {
    notNull("skipBigrams", "items", items);

    Source<A> source = new Source<>(items);
    return Iterator.from(0)
        .takeWhile(source::has)
        .flatMap(
            at ->
                Iterator.from(at + 1)
                    .takeWhile(source::has)
                    .map(later -> Tuple.of(source.get(at), source.get(later))))
        .toStream();
  }
}
