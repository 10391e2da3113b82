package textfold.list;

import static textfold.internal.Heads.released;
import static textfold.internal.Heads.walk;
import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Endless lists, and the functions that give a {@code Stream} for a {@code Stream}. A stream's head
 * is strict, so each computes its first item at once. One that has no first item on an endless
 * list, as {@code filter} may, never returns.
 */
@SuppressWarnings("AssignmentExpression") // See Heads.
public final class LazyLists {
  private LazyLists() {}

  /**
   * {@code start}, and what {@code f} makes of each item to get the next. O(1) each.
   *
   * <pre>{@code
   * take(4, iterate(x -> x * 2, 1))   // Stream(1, 2, 4, 8)
   * }</pre>
   */
  public static <A> Stream<A> iterate(UnaryOperator<A> f, A start) {
    notNull("iterate", "f", f, "start", start);
    return Stream.iterate(start, f);
  }

  /**
   * {@code item} without end. O(1) each.
   *
   * <pre>{@code
   * take(4, repeat(1))   // Stream(1, 1, 1, 1)
   * }</pre>
   */
  public static <A> Stream<A> repeat(A item) {
    notNull("repeat", "item", item);
    return Stream.continually(item);
  }

  /**
   * The items again and again; none if there are none. O(1) each.
   *
   * <pre>{@code
   * take(4, cycle(List.of(3, 1, 2)))   // Stream(3, 1, 2, 3)
   * take(2, cycle(enumFrom(1)))   // Stream(1, 2)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> cycle(Iterable<A> items) {
    notNull("cycle", "items", items);
    Stream<A> once = Stream.ofAll(items);
    return once.isEmpty() ? once : Stream.continually(once).flatMap(each -> each);
  }

  /**
   * The items that {@code step} gives, each with the next seed, until it gives none. O(1) each.
   *
   * <pre>{@code
   * take(4, lazyUnfoldr(x -> Option.when(x < 3, Tuple.of(x * x, x + 1)), 1))   // Stream(1, 4)
   * }</pre>
   */
  public static <S, A> Stream<A> lazyUnfoldr(Function<S, Option<Tuple2<A, S>>> step, S seed) {
    notNull("lazyUnfoldr", "step", step, "seed", seed);
    return Stream.iterate(step.apply(seed), last -> last.flatMap(each -> step.apply(each._2())))
        .takeWhile(Option::isDefined)
        .map(each -> each.get()._1());
  }

  /**
   * {@code item}, and then the rest. O(1) each.
   *
   * <pre>{@code
   * take(4, cons(7, enumFrom(1)))   // Stream(7, 1, 2, 3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> cons(A item, Stream<A> items) {
    notNull("cons", "item", item, "items", items);
    return items.prepend(item);
  }

  /**
   * One list after another. O(1) each.
   *
   * <pre>{@code
   * take(4, append(List.of(7, 8), enumFrom(1)))   // Stream(7, 8, 1, 2)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> append(Iterable<A> first, Stream<A> second) {
    notNull("append", "first", first, "second", second);
    return Stream.<Iterable<A>>of(first, second).flatMap(each -> each);
  }

  /**
   * All but the first item. O(1).
   *
   * <pre>{@code
   * tail(enumFrom(1)).map(rest -> take(2, rest))   // Some(Stream(2, 3))
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Option<Stream<A>> tail(Stream<A> items) {
    notNull("tail", "items", items);
    return items.tailOption();
  }

  /**
   * All but the last item. O(1) each.
   *
   * <pre>{@code
   * init(enumFrom(1)).map(most -> take(2, most))   // Some(Stream(1, 2))
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Option<Stream<A>> init(Stream<A> items) {
    notNull("init", "items", items);
    return items.initOption();
  }

  /**
   * What {@code f} makes of each item. O(1) each.
   *
   * <pre>{@code
   * take(4, map(x -> x * 2, enumFrom(1)))   // Stream(2, 4, 6, 8)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, B> Stream<B> map(Function<? super A, ? extends B> f, Stream<A> items) {
    notNull("map", "f", f, "items", items);
    return items.map(f);
  }

  /**
   * The items of each list that {@code f} gives. O(1) each.
   *
   * <pre>{@code
   * take(4, concatMap(x -> List.of(x, -x), enumFrom(1)))   // Stream(1, -1, 2, -2)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, B> Stream<B> concatMap(
      Function<? super A, ? extends Iterable<? extends B>> f, Stream<A> items) {
    notNull("concatMap", "f", f, "items", items);
    return items.flatMap(f);
  }

  /**
   * The items with {@code item} between each two. O(1) each.
   *
   * <pre>{@code
   * take(4, intersperse(0, enumFrom(1)))   // Stream(1, 0, 2, 0)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> intersperse(A item, Stream<A> items) {
    notNull("intersperse", "item", item, "items", items);
    return items.intersperse(item);
  }

  /**
   * Each result on the way of a fold from the left. O(1) each.
   *
   * <pre>{@code
   * take(4, scanl(Integer::sum, 0, enumFrom(1)))   // Stream(0, 1, 3, 6)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, B> Stream<B> scanl(BiFunction<B, ? super A, B> f, B start, Stream<A> items) {
    notNull("scanl", "f", f, "start", start, "items", items);
    return items.scanLeft(start, f);
  }

  /**
   * The first so many items, without looking at the next. O(1) each.
   *
   * <pre>{@code
   * take(1, filter(x -> x < 10, enumFrom(1)))   // Stream(1)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> take(int count, Stream<A> items) {
    notNull("take", "items", items);
    return items.take(count);
  }

  /**
   * All but the first so many items. O(count).
   *
   * <pre>{@code
   * take(4, drop(1, enumFrom(1)))   // Stream(2, 3, 4, 5)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> drop(int count, Stream<A> items) {
    notNull("drop", "items", items);
    for (int i = 0; i < count && !items.isEmpty(); i++) {
      items = items.tail();
    }
    return items;
  }

  /**
   * What {@link #take} and {@link #drop} give. O(count).
   *
   * <pre>{@code
   * splitAt(1, enumFrom(1)).map2(rest -> take(1, rest))   // (Stream(1), Stream(2))
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Tuple2<Stream<A>, Stream<A>> splitAt(int count, Stream<A> items) {
    notNull("splitAt", "items", items);
    return Tuple.of(items.take(count), items.drop(count));
  }

  /**
   * The longest prefix whose items pass. O(1) each.
   *
   * <pre>{@code
   * takeWhile(x -> x < 4, enumFrom(1))   // Stream(1, 2, 3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> takeWhile(Predicate<? super A> test, Stream<A> items) {
    notNull("takeWhile", "test", test, "items", items);
    return items.takeWhile(test);
  }

  /**
   * What is left after the longest prefix whose items pass. O(prefix).
   *
   * <pre>{@code
   * take(4, dropWhile(x -> x < 4, enumFrom(1)))   // Stream(4, 5, 6, 7)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> dropWhile(Predicate<? super A> test, Stream<A> items) {
    notNull("dropWhile", "test", test, "items", items);
    while (!items.isEmpty() && test.test(items.head())) {
      items = items.tail();
    }
    return items;
  }

  /**
   * The items before the first that passes, and the rest. O(prefix).
   *
   * <pre>{@code
   * breakWhen(x -> x > 3, enumFrom(1)).map2(rest -> take(1, rest))   // (Stream(1, 2, 3), Stream(4))
   * }</pre>
   *
   * <p>Takes endless input, if an item passes. Unlike Haskell, it looks for that item at once, as
   * the head of the second stream. Where there may be none, use {@link #takeWhile}.
   */
  public static <A> Tuple2<Stream<A>, Stream<A>> breakWhen(
      Predicate<? super A> test, Stream<A> items) {
    notNull("breakWhen", "test", test, "items", items);
    return Tuple.of(items.takeUntil(test), items.dropUntil(test));
  }

  /**
   * The items that pass. O(1) each.
   *
   * <pre>{@code
   * take(4, filter(x -> odd(x), enumFrom(1)))   // Stream(1, 3, 5, 7)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> filter(Predicate<? super A> test, Stream<A> items) {
    notNull("filter", "test", test, "items", items);
    return walk(items, items = null).filter(test).toStream();
  }

  /**
   * The items that pass, and those that do not. O(1) each.
   *
   * <pre>{@code
   * take(4, snd(partition(x -> odd(x), enumFrom(1))))   // Stream(2, 4, 6, 8)
   * }</pre>
   *
   * <p>Takes endless input, if it has an item of each kind. Unlike Haskell, it looks for the heads
   * of both streams at once. Where one may have none, use {@link #filter}.
   */
  public static <A> Tuple2<Stream<A>, Stream<A>> partition(
      Predicate<? super A> test, Stream<A> items) {
    notNull("partition", "test", test, "items", items);
    return Tuple.of(items.filter(test), items.filter(test.negate()));
  }

  /**
   * The first of each set of equal items. O(1) each.
   *
   * <pre>{@code
   * take(4, nub(map(x -> Math.abs(x), enumFrom(1))))   // Stream(1, 2, 3, 4)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> nub(Stream<A> items) {
    notNull("nub", "items", items);
    return items.distinct();
  }

  /**
   * The items without the first that equals {@code item}. O(1) each.
   *
   * <pre>{@code
   * take(4, delete(2, enumFrom(1)))   // Stream(1, 3, 4, 5)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> delete(A item, Stream<A> items) {
    notNull("delete", "item", item, "items", items);
    return items.remove(item);
  }

  /**
   * The items of {@code first} that are in {@code second}, which must be finite. O(1) each.
   *
   * <pre>{@code
   * take(4, intersect(cycle(List.of(1, 1, 2)), List.of(2, 3)))   // Stream(2, 2, 2, 2)
   * take(2, intersect(enumFrom(1), List.of(3, 2)))   // Stream(2, 3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<A> intersect(Stream<A> first, Iterable<A> second) {
    notNull("intersect", "first", first, "second", second);
    return filter(List.ofAll(second).toJavaSet()::contains, released(first, first = null));
  }

  /**
   * Pairs of the items at each position. O(1) each.
   *
   * <pre>{@code
   * take(4, zip(enumFrom(1), repeat(0)))   // Stream((1, 0), (2, 0), (3, 0), (4, 0))
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, B> Stream<Tuple2<A, B>> zip(Stream<A> first, Stream<B> second) {
    notNull("zip", "first", first, "second", second);
    return first.zip(second);
  }

  /**
   * What {@code f} makes of the items at each position. O(1) each.
   *
   * <pre>{@code
   * take(4, zipWith((a, b) -> a - b, enumFrom(1), repeat(1)))   // Stream(0, 1, 2, 3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, B, R> Stream<R> zipWith(
      BiFunction<? super A, ? super B, ? extends R> f, Stream<A> first, Stream<B> second) {
    notNull("zipWith", "f", f, "first", first, "second", second);
    return first.zipWith(second, f);
  }

  /**
   * The first members, and the second. O(1) each.
   *
   * <pre>{@code
   * take(4, fst(unzip(zip(enumFrom(1), repeat(0)))))   // Stream(1, 2, 3, 4)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, B> Tuple2<Stream<A>, Stream<B>> unzip(Stream<Tuple2<A, B>> pairs) {
    notNull("unzip", "pairs", pairs);
    return Tuple.of(pairs.map(Tuple2::_1), pairs.map(Tuple2::_2));
  }
}
