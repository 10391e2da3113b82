package textfold.list;

import static textfold.internal.Heads.released;
import static textfold.internal.Heads.walk;
import static textfold.internal.Require.notNull;

import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;

/** Haskell's questions about a list. Each but the last stops as soon as it knows. */
@SuppressWarnings("AssignmentExpression") // See Heads.
public final class ListSearches {
  private ListSearches() {}

  /**
   * Whether some item passes. O(n).
   *
   * <pre>{@code
   * any(x -> x > 2, List.of(3, 1, 2))   // true
   * any(x -> x > 2, enumFrom(1))   // true
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> boolean any(Predicate<? super A> test, Iterable<A> items) {
    notNull("any", "test", test, "items", items);
    return walk(items, items = null).exists(test);
  }

  /**
   * Whether every item passes. O(n).
   *
   * <pre>{@code
   * all(x -> x > 0, List.of(3, 1, 2))   // true
   * all(x -> x < 2, enumFrom(1))   // false
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> boolean all(Predicate<? super A> test, Iterable<A> items) {
    notNull("all", "test", test, "items", items);
    return walk(items, items = null).forAll(test);
  }

  /**
   * Whether all are true. O(n).
   *
   * <pre>{@code
   * and(map(x -> x > 0, List.of(3, 1, 2)))   // true
   * and(map(x -> x < 2, enumFrom(1)))   // false
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static boolean and(Iterable<Boolean> truths) {
    notNull("and", "truths", truths);
    return all(truth -> truth, released(truths, truths = null));
  }

  // Being variadic, it gives way to jparsec's function of this name where both are imported.
  /**
   * Whether any is true, here or in {@code more}. O(n).
   *
   * <pre>{@code
   * or(map(x -> x > 2, List.of(3, 1, 2)))   // true
   * or(map(x -> x > 2, enumFrom(1)))   // true
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static boolean or(Iterable<Boolean> truths, Boolean... more) {
    notNull("or", "truths", truths, "more", more);
    return any(truth -> truth, released(truths, truths = null)) || List.of(more).contains(true);
  }

  /**
   * Whether some item equals {@code item}. O(n).
   *
   * <pre>{@code
   * elem(2, List.of(3, 1, 2))   // true
   * elem(9, enumFrom(1))   // true
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> boolean elem(A item, Iterable<A> items) {
    notNull("elem", "item", item, "items", items);
    return walk(items, items = null).contains(item);
  }

  /**
   * Whether no item equals {@code item}. O(n).
   *
   * <pre>{@code
   * notElem(2, List.of(3, 1, 2))   // false
   * notElem(9, enumFrom(1))   // false
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> boolean notElem(A item, Iterable<A> items) {
    notNull("notElem", "item", item, "items", items);
    return !elem(item, released(items, items = null));
  }

  /**
   * The first item that passes. O(position).
   *
   * <pre>{@code
   * find(x -> x < 3, List.of(3, 1, 2))   // Some(1)
   * find(x -> x > 2, enumFrom(1))   // Some(3)
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> Option<A> find(Predicate<? super A> test, Iterable<A> items) {
    notNull("find", "test", test, "items", items);
    return walk(items, items = null).find(test);
  }

  /**
   * The position of the first item that passes. O(position).
   *
   * <pre>{@code
   * findIndex(x -> x < 3, List.of(3, 1, 2))   // Some(1)
   * findIndex(x -> x > 2, enumFrom(1))   // Some(2)
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> Option<Integer> findIndex(Predicate<? super A> test, Iterable<A> items) {
    notNull("findIndex", "test", test, "items", items);
    return walk(items, items = null)
        .zipWithIndex()
        .find(each -> test.test(each._1()))
        .map(Tuple2::_2);
  }

  /**
   * The position of the first item that equals {@code item}. O(position).
   *
   * <pre>{@code
   * elemIndex(2, List.of(3, 1, 2))   // Some(2)
   * elemIndex(3, enumFrom(1))   // Some(2)
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> Option<Integer> elemIndex(A item, Iterable<A> items) {
    notNull("elemIndex", "item", item, "items", items);
    return findIndex(item::equals, released(items, items = null));
  }

  /**
   * The item at a position, from 0. O(position).
   *
   * <pre>{@code
   * index(List.of(3, 1, 2), 1)   // Some(1)
   * index(enumFrom(1), 2)   // Some(3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Option<A> index(Iterable<A> items, int position) {
    notNull("index", "items", items);
    return position < 0 ? Option.none() : walk(items, items = null).drop(position).headOption();
  }

  /**
   * Whether the items start with {@code prefix}. O(prefix).
   *
   * <pre>{@code
   * isPrefixOf(List.of(3, 1), List.of(3, 1, 2))   // true
   * isPrefixOf(List.of(1, 2), enumFrom(1))   // true
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A> boolean isPrefixOf(Iterable<A> prefix, Iterable<A> items) {
    notNull("isPrefixOf", "prefix", prefix, "items", items);
    Iterator<A> unread = Iterator.ofAll(items);
    return all(item -> unread.hasNext() && item.equals(unread.next()), prefix);
  }

  /**
   * Whether the items end with {@code suffix}. O(n + m).
   *
   * <pre>{@code
   * isSuffixOf(List.of(1, 2), List.of(3, 1, 2))   // true
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> boolean isSuffixOf(Iterable<A> suffix, Iterable<A> items) {
    notNull("isSuffixOf", "suffix", suffix, "items", items);
    return isPrefixOf(List.ofAll(suffix).reverse(), List.ofAll(items).reverse());
  }
}
