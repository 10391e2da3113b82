package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Haskell's Data.Maybe, on {@code Option}. */
public final class Maybes {
  private Maybes() {}

  /**
   * What {@code f} makes of the value, if there is one. O(1).
   *
   * <pre>{@code
   * maybe(0, x -> -x, listToMaybe(List.of(3, 1, 2)))   // -3
   * }</pre>
   */
  public static <A, B> B maybe(B otherwise, Function<? super A, ? extends B> f, Option<A> option) {
    notNull("maybe", "otherwise", otherwise, "f", f, "option", option);
    return option.fold(() -> otherwise, f);
  }

  /**
   * The value, if there is one. O(1).
   *
   * <pre>{@code
   * fromMaybe(0, head(List.of(3, 1, 2)))   // 3
   * }</pre>
   */
  public static <A> A fromMaybe(A otherwise, Option<A> option) {
    notNull("fromMaybe", "otherwise", otherwise, "option", option);
    return option.getOrElse(otherwise);
  }

  /**
   * Whether there is a value. O(1).
   *
   * <pre>{@code
   * isJust(head(List.of(3, 1, 2)))   // true
   * }</pre>
   */
  public static boolean isJust(Option<?> option) {
    notNull("isJust", "option", option);
    return option.isDefined();
  }

  /**
   * Whether there is no value. O(1).
   *
   * <pre>{@code
   * isNothing(head(List.of(3, 1, 2)))   // false
   * }</pre>
   */
  public static boolean isNothing(Option<?> option) {
    notNull("isNothing", "option", option);
    return option.isEmpty();
  }

  /**
   * The first item. O(1).
   *
   * <pre>{@code
   * listToMaybe(List.of(3, 1, 2))   // Some(3)
   * listToMaybe(enumFrom(1))   // Some(1)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Option<A> listToMaybe(Iterable<A> items) {
    notNull("listToMaybe", "items", items);
    return ListBasics.head(items);
  }

  /**
   * A list of one item or none. O(1).
   *
   * <pre>{@code
   * maybeToList(head(List.of(3, 1, 2)))   // List(3)
   * }</pre>
   */
  public static <A> List<A> maybeToList(Option<A> option) {
    notNull("maybeToList", "option", option);
    return option.toList();
  }

  // Being variadic, it gives way to jparsec's function of this name where both are imported.
  /**
   * The values of {@code options} and {@code more}, unless one is missing. O(n).
   *
   * <pre>{@code
   * sequence(map(x -> Option.when(x > 0, x), List.of(3, 1, 2)))   // Some(List(3, 1, 2))
   * sequence(map(x -> Option.when(x < 3, x), enumFrom(1)))   // None
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <A> Option<List<A>> sequence(Iterable<Option<A>> options, Option<A>... more) {
    notNull("sequence", "options", options, "more", more);
    return traverse(option -> option, Iterator.concat(options, List.of(more)));
  }

  /**
   * The results of {@code f}, unless one is missing. It stops there. O(n).
   *
   * <pre>{@code
   * traverse(x -> Option.when(x > 0, -x), List.of(3, 1, 2))   // Some(List(-3, -1, -2))
   * traverse(x -> Option.when(x < 3, x), enumFrom(1))   // None
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <A, B> Option<List<B>> traverse(
      Function<? super A, Option<B>> f, Iterable<A> items) {
    notNull("traverse", "f", f, "items", items);
    return Eithers.<A, Boolean, B>traverseEither(item -> f.apply(item).toEither(false), items)
        .toOption();
  }
}
