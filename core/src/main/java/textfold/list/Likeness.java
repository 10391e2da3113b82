package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import java.util.function.BiPredicate;

/** Lists as sets, under a test of your own. A bare test allows no hashing, so cost is quadratic. */
public final class Likeness {
  private Likeness() {}

  /**
   * Removes the first item that {@code item} is the {@code same} as. O(n).
   *
   * <pre>{@code
   * deleteBy((a, b) -> a < b, 1, List.of(1, 2, 3))   // List(1, 3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> deleteBy(
      BiPredicate<? super A, ? super A> same, A item, Iterable<A> items) {
    notNull("deleteBy", "same", same, "item", item, "items", items);

    return Sublists.span(other -> !same.test(item, other), items)
        .apply((kept, rest) -> rest.drop(1).prependAll(kept));
  }

  /**
   * Applies {@link #deleteBy} for each of {@code removed}. O(n · m).
   *
   * <pre>{@code
   * deleteFirstsBy(String::equalsIgnoreCase, words("a b a"), words("A"))   // List("b", "a")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> deleteFirstsBy(
      BiPredicate<? super A, ? super A> same, Iterable<A> items, Iterable<A> removed) {
    notNull("deleteFirstsBy", "same", same, "items", items, "removed", removed);

    return List.ofAll(removed)
        .foldLeft(List.ofAll(items), (left, item) -> deleteBy(same, item, left));
  }

  /**
   * All of {@code first}, and then what is new in {@code second}, once each. O((n + m) · m).
   *
   * <pre>{@code
   * unionBy(String::equalsIgnoreCase, words("a"), words("A b B"))   // List("a", "b")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> unionBy(
      BiPredicate<? super A, ? super A> same, Iterable<A> first, Iterable<A> second) {
    notNull("unionBy", "same", same, "first", first, "second", second);

    List<A> kept = List.ofAll(first);
    return deleteFirstsBy(same, Bags.nubBy(same, second), kept).prependAll(kept);
  }

  /**
   * The items of {@code first} that are the {@code same} as one of {@code second}. O(n · m).
   *
   * <pre>{@code
   * intersectBy(String::equalsIgnoreCase, words("a b a"), words("A"))   // List("a", "a")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> intersectBy(
      BiPredicate<? super A, ? super A> same, Iterable<A> first, Iterable<A> second) {
    notNull("intersectBy", "same", same, "first", first, "second", second);

    List<A> others = List.ofAll(second);
    return List.ofAll(first).filter(item -> others.exists(other -> same.test(item, other)));
  }
}
