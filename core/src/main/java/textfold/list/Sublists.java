package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.LinearSeq;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Objects;
import java.util.function.Predicate;

/** Prefixes, suffixes and other parts of a list. */
public final class Sublists {
  private Sublists() {}

  /**
   * The first item and the rest. O(1) for a {@code List}.
   *
   * <pre>{@code
   * uncons(List.of(1, 2))   // Some((1, List(2)))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<Tuple2<A, List<A>>> uncons(Iterable<A> items) {
    notNull("uncons", "items", items);

    List<A> all = List.ofAll(items);
    return Option.when(!all.isEmpty(), () -> Tuple.of(all.head(), all.tail()));
  }

  /**
   * All but the last item, and that one. O(n).
   *
   * <pre>{@code
   * unsnoc(List.of(1, 2))   // Some((List(1), 2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Option<Tuple2<List<A>, A>> unsnoc(Iterable<A> items) {
    notNull("unsnoc", "items", items);

    return uncons(List.ofAll(items).reverse()).map(end -> end.map2(List::reverse).swap());
  }

  /**
   * Every prefix, shortest first. Lazy: O(length) for each.
   *
   * <pre>{@code
   * inits(List.of(1, 2))   // Stream(List(), List(1), List(1, 2))
   * inits(Stream.from(1)).get(2)   // List(1, 2)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<List<A>> inits(Iterable<A> items) {
    notNull("inits", "items", items);

    return Iterator.ofAll(items)
        .scanLeft(List.<A>empty(), List::prepend)
        .map(List::reverse)
        .toStream();
  }

  /**
   * Every suffix, longest first. O(1) for each, as they share their cells. See {@link #lazyTails}.
   *
   * <pre>{@code
   * tails(List.of(1, 2))   // Stream(List(1, 2), List(2), List())
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<List<A>> tails(Iterable<A> items) {
    notNull("tails", "items", items);

    List<A> all = List.ofAll(items);
    return Stream.iterate(all, rest -> rest.drop(1)).take(all.length() + 1);
  }

  /**
   * Every suffix as a {@code Stream}, longest first. Lazy: O(1) for each.
   *
   * <pre>{@code
   * lazyTails(Stream.from(1)).map(rest -> rest.take(2)).take(2)   // Stream(Stream(1, 2), Stream(2, 3))
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A> Stream<Stream<A>> lazyTails(Iterable<A> items) {
    notNull("lazyTails", "items", items);

    return suffixes(Stream.ofAll(items));
  }

  private static <A> Stream<Stream<A>> suffixes(Stream<A> rest) {
    return Stream.cons(rest, () -> rest.isEmpty() ? Stream.empty() : suffixes(rest.tail()));
  }

  /**
   * What follows {@code prefix}, if {@code items} start with it. O(prefix), and the rest of a
   * {@code List} is shared.
   *
   * <pre>{@code
   * stripPrefix(List.of(1), List.of(1, 2))   // Some(List(2))
   * stripPrefix(List.of(2), Stream.from(1))   // None
   * }</pre>
   *
   * <p>Takes endless input, if it does not start with {@code prefix}.
   */
  public static <A> Option<List<A>> stripPrefix(Iterable<A> prefix, Iterable<A> items) {
    notNull("stripPrefix", "prefix", prefix, "items", items);

    LinearSeq<A> rest = items instanceof List<A> list ? list : Stream.ofAll(items);
    for (A item : prefix) {
      if (rest.isEmpty() || !Objects.equals(item, rest.head())) {
        return Option.none();
      }
      rest = rest.tail();
    }
    return Option.some(List.ofAll(rest));
  }

  /**
   * Whether {@code needle} occurs in {@code items} without gaps. O(n + m).
   *
   * <pre>{@code
   * isInfixOf(List.of(1, 3), List.of(1, 2, 3))   // false
   * isInfixOf(List.of(3, 4), Stream.from(1))   // true
   * }</pre>
   *
   * <p>Takes endless input, if the answer is true.
   */
  public static <A> boolean isInfixOf(Iterable<A> needle, Iterable<A> items) {
    notNull("isInfixOf", "needle", needle, "items", items);

    SublistSearch<A> finder = new SublistSearch<>(needle);
    return finder.length() == 0 || Iterator.ofAll(items).exists(finder::isCompletedBy);
  }

  /**
   * Whether {@code wanted} occurs in {@code items} in order, with or without gaps. O(n).
   *
   * <pre>{@code
   * isSubsequenceOf(List.of(1, 3), List.of(1, 2, 3))   // true
   * isSubsequenceOf(List.of(2, 9), Stream.from(1))   // true
   * }</pre>
   *
   * <p>Takes endless input, if the answer is true.
   */
  public static <A> boolean isSubsequenceOf(Iterable<A> wanted, Iterable<A> items) {
    notNull("isSubsequenceOf", "wanted", wanted, "items", items);

    Iterator<A> rest = Iterator.ofAll(items);
    return Iterator.ofAll(wanted).forAll(rest::contains);
  }

  /**
   * The longest prefix that passes {@code test}, and the rest. O(prefix) for a {@code List}, whose
   * rest is shared, and otherwise O(n).
   *
   * <pre>{@code
   * span(n -> n < 3, List.of(1, 3, 2))   // (List(1), List(3, 2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Tuple2<List<A>, List<A>> span(Predicate<? super A> test, Iterable<A> items) {
    notNull("span", "test", test, "items", items);

    ArrayList<A> prefix = new ArrayList<>();
    List<A> rest = List.ofAll(items);
    for (; !rest.isEmpty() && test.test(rest.head()); rest = rest.tail()) {
      prefix.add(rest.head());
    }
    return Tuple.of(List.ofAll(prefix), rest);
  }

  /**
   * The longest prefix that passes {@code test}, and the item that ends it. O(output).
   *
   * <pre>{@code
   * takeWhileInclusive(n -> n != 3, Stream.from(1))   // List(1, 2, 3)
   * }</pre>
   *
   * <p>Takes endless input, if some item fails.
   */
  public static <A> List<A> takeWhileInclusive(Predicate<? super A> test, Iterable<A> items) {
    notNull("takeWhileInclusive", "test", test, "items", items);

    ArrayList<A> prefix = new ArrayList<>();
    for (A item : items) {
      prefix.add(item);
      if (!test.test(item)) {
        break;
      }
    }
    return List.ofAll(prefix);
  }

  /**
   * The two halves, of which the second gets the odd item. O(n).
   *
   * <pre>{@code
   * halve(List.of(1, 2, 3))   // (List(1), List(2, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Tuple2<List<A>, List<A>> halve(Iterable<A> items) {
    notNull("halve", "items", items);

    List<A> all = List.ofAll(items);
    return all.splitAt(all.length() / 2);
  }

  /**
   * Whether {@code items} read the same backwards. O(n).
   *
   * <pre>{@code
   * isPalindrome(List.of(1, 2, 1))   // true
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> boolean isPalindrome(Iterable<A> items) {
    notNull("isPalindrome", "items", items);

    List<A> all = List.ofAll(items);
    return all.equals(all.reverse());
  }
}
