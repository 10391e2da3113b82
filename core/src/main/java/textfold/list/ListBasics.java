package textfold.list;

import static textfold.internal.Heads.walk;
import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Haskell's ways to make, take apart and transform a list. */
@SuppressWarnings("AssignmentExpression") // See Heads.
public final class ListBasics {
  private ListBasics() {}

  /**
   * {@code item}, and then the rest. O(1).
   *
   * <pre>{@code
   * cons(0, List.of(3, 1, 2))   // List(0, 3, 1, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> cons(A item, Iterable<A> items) {
    notNull("cons", "item", item, "items", items);
    return List.ofAll(items).prepend(item);
  }

  /**
   * One list after another. O(n).
   *
   * <pre>{@code
   * append(List.of(3, 1, 2), List.of(7))   // List(3, 1, 2, 7)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> append(Iterable<A> first, Iterable<A> second) {
    notNull("append", "first", first, "second", second);
    return List.ofAll(second).prependAll(first);
  }

  /**
   * The first item. O(1).
   *
   * <pre>{@code
   * head(List.of(3, 1, 2))   // Some(3)
   * head(enumFrom(1))   // Some(1)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Option<A> head(Iterable<A> items) {
    notNull("head", "items", items);
    return Iterator.ofAll(items).headOption();
  }

  /**
   * The last item. O(n).
   *
   * <pre>{@code
   * last(List.of(3, 1, 2))   // Some(2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<A> last(Iterable<A> items) {
    notNull("last", "items", items);
    return walk(items, items = null).reduceLeftOption((earlier, later) -> later);
  }

  /**
   * All but the first item. O(1).
   *
   * <pre>{@code
   * tail(List.of(3, 1, 2))   // Some(List(1, 2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<List<A>> tail(Iterable<A> items) {
    notNull("tail", "items", items);
    return List.ofAll(items).tailOption();
  }

  /**
   * All but the last item. O(n).
   *
   * <pre>{@code
   * init(List.of(3, 1, 2))   // Some(List(3, 1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<List<A>> init(Iterable<A> items) {
    notNull("init", "items", items);
    return List.ofAll(items).initOption();
  }

  /**
   * Whether there is no item. O(1).
   *
   * <pre>{@code
   * isEmpty(List.of(3, 1, 2))   // false
   * isEmpty(enumFrom(1))   // false
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static boolean isEmpty(Iterable<?> items) {
    notNull("isEmpty", "items", items);
    return !items.iterator().hasNext();
  }

  /**
   * The number of items. O(1) for a {@code List}.
   *
   * <pre>{@code
   * length(List.of(3, 1, 2))   // 3
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static int length(Iterable<?> items) {
    notNull("length", "items", items);
    return items instanceof List<?> list ? list.length() : walk(items, items = null).length();
  }

  /**
   * What {@code f} makes of each item. O(n).
   *
   * <pre>{@code
   * map(x -> x * 2, List.of(3, 1, 2))   // List(6, 2, 4)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> List<B> map(Function<? super A, ? extends B> f, Iterable<A> items) {
    notNull("map", "f", f, "items", items);
    return List.ofAll(items).map(f);
  }

  /**
   * The items from the last to the first. O(n).
   *
   * <pre>{@code
   * reverse(List.of(3, 1, 2))   // List(2, 1, 3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> reverse(Iterable<A> items) {
    notNull("reverse", "items", items);
    return List.ofAll(items).reverse();
  }

  /**
   * The items with {@code item} between each two. O(n).
   *
   * <pre>{@code
   * intersperse(0, List.of(3, 1, 2))   // List(3, 0, 1, 0, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> intersperse(A item, Iterable<A> items) {
    notNull("intersperse", "item", item, "items", items);
    return List.ofAll(items).intersperse(item);
  }

  // Being variadic, it never competes with the concat of text.
  /**
   * The items of each list in turn, and then those in {@code more}. Where a lambda decides the type
   * of the lists, Java picks the {@code concat} of text, so use {@link #concatMap} there.
   * O(output).
   *
   * <pre>{@code
   * concat(List.of(List.of(3, 1, 2), List.of(7)))   // List(3, 1, 2, 7)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <A> List<A> concat(
      Iterable<? extends Iterable<A>> lists, Iterable<? extends Iterable<A>>... more) {
    notNull("concat", "lists", lists, "more", more);
    return List.of(more).prepend(lists).<Iterable<A>>flatMap(each -> each).flatMap(each -> each);
  }

  /**
   * The items of each list that {@code f} gives. O(n + output).
   *
   * <pre>{@code
   * concatMap(x -> List.of(x, -x), List.of(3, 1, 2))   // List(3, -3, 1, -1, 2, -2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> List<B> concatMap(
      Function<? super A, ? extends Iterable<? extends B>> f, Iterable<A> items) {
    notNull("concatMap", "f", f, "items", items);
    return List.ofAll(items).flatMap(f);
  }

  /**
   * So many copies. Given a {@code String}, the Prelude repeats it as text instead. O(count).
   *
   * <pre>{@code
   * replicate(1, 7)   // List(7)
   * }</pre>
   */
  public static <A> List<A> replicate(int count, A item) {
    notNull("replicate", "item", item);
    return List.fill(count, item);
  }

  /**
   * Pairs of the items at each position. One list may be endless. O(shorter).
   *
   * <pre>{@code
   * zip(List.of(3, 1, 2), enumFrom(1))   // List((3, 1), (1, 2), (2, 3))
   * }</pre>
   *
   * <p>Takes endless input, if the other list ends.
   */
  public static <A, B> List<Tuple2<A, B>> zip(Iterable<A> first, Iterable<B> second) {
    notNull("zip", "first", first, "second", second);
    return zipWith(Tuple::of, first, second);
  }

  /**
   * What {@code f} makes of the items at each position. One list may be endless. O(shorter).
   *
   * <pre>{@code
   * zipWith((a, b) -> a - b, List.of(3, 1, 2), List.of(1, 2))   // List(2, -1)
   * zipWith(Integer::sum, enumFrom(1), List.of(7))   // List(8)
   * }</pre>
   *
   * <p>Takes endless input, if the other list ends.
   */
  public static <A, B, R> List<R> zipWith(
      BiFunction<? super A, ? super B, ? extends R> f, Iterable<A> first, Iterable<B> second) {
    notNull("zipWith", "f", f, "first", first, "second", second);
    return Iterator.ofAll(first).<B, R>zipWith(second, f).toList();
  }

  /**
   * The first members, and the second. O(n).
   *
   * <pre>{@code
   * unzip(zip(List.of(3, 1, 2), enumFrom(1)))   // (List(3, 1, 2), List(1, 2, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> Tuple2<List<A>, List<B>> unzip(Iterable<Tuple2<A, B>> pairs) {
    notNull("unzip", "pairs", pairs);
    return List.ofAll(pairs).unzip(pair -> pair);
  }

  /**
   * A stable sort in the given {@code order}. O(n log n).
   *
   * <pre>{@code
   * sortBy(comparing(x -> even(x)), List.of(3, 1, 2))   // List(3, 1, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> sortBy(Comparator<? super A> order, Iterable<A> items) {
    notNull("sortBy", "order", order, "items", items);
    return List.ofAll(items).sorted(order);
  }
}
