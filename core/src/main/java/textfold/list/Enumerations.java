package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Listing endless collections so that every member is reached. */
public final class Enumerations {
  private Enumerations() {}

  /**
   * Every word over {@code alphabet}, shortest first and with the first letter varying fastest.
   * Lazy: O(length) for each.
   *
   * <pre>{@code
   * allWords(List.of(0, 1)).take(5)   // Stream(List(), List(0), List(1), List(0, 0), List(1, 0))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Stream<List<A>> allWords(Iterable<A> alphabet) {
    notNull("allWords", "alphabet", alphabet);

    Vector<A> letters = Vector.ofAll(alphabet);
    return (letters.isEmpty() ? Iterator.of(0) : Iterator.from(0))
        .flatMap(length -> Choices.cartesianProduct(List.fill(length, letters)).iterator())
        .map(List::reverse)
        .toStream();
  }

  /**
   * Every pair from two sources that may be endless, by the sum of their positions. Lazy: O(1) for
   * each.
   *
   * <pre>{@code
   * fairProduct(Stream.from(0), Stream.from(0)).take(4)   // Stream((0, 0), (0, 1), (1, 0), (0, 2))
   * }</pre>
   *
   * <p>Takes endless input, in each source.
   */
  public static <A, B> Stream<Tuple2<A, B>> fairProduct(Iterable<A> first, Iterable<B> second) {
    notNull("fairProduct", "first", first, "second", second);

    Source<A> left = new Source<>(first);
    Source<B> right = new Source<>(second);
    return positions(Vector.of(left, right))
        .map(at -> Tuple.of(left.get(at[0]), right.get(at[1])))
        .toStream();
  }

  /**
   * Every way to take one item from each source, by the sum of their positions. Lazy: O(sources)
   * for each.
   *
   * <pre>{@code
   * fairProduct(List.fill(3, Stream.from(0))).take(3)   // Stream(List(0, 0, 0), List(0, 0, 1), List(0, 1, 0))
   * }</pre>
   *
   * <p>Takes endless input, in each source.
   */
  public static <A> Stream<List<A>> fairProduct(Iterable<? extends Iterable<A>> sources) {
    notNull("fairProduct", "sources", sources);

    Vector<Source<A>> all = Vector.ofAll(sources).map(Source::new);
    return positions(Vector.narrow(all))
        .map(at -> List.tabulate(at.length, i -> all.get(i).get(at[i])))
        .toStream();
  }

  private static Iterator<int[]> positions(Vector<Source<?>> sources) {
    return sources.forAll(source -> source.has(0))
        ? Odometer.from(new int[sources.length()], at -> successor(at.clone(), sources))
        : Iterator.empty();
  }

  /** The next positions with the same sum, in dictionary order, or else the first with one more. */
  private static Option<int[]> successor(int[] at, Vector<Source<?>> sources) {
    int sum = 0;
    for (int i = at.length - 1; i >= 0; i--) {
      if (sum > 0 && sources.get(i).has(at[i] + 1)) {
        at[i]++;
        return spread(sum - 1, at, i + 1, sources);
      }
      sum += at[i];
    }
    return spread(sum + 1, at, 0, sources);
  }

  /** Shares {@code sum} among the places from {@code first}, as far right as it fits. */
  private static Option<int[]> spread(int sum, int[] at, int first, Vector<Source<?>> sources) {
    int left = sum;
    for (int i = at.length - 1; i >= first; i--) {
      at[i] = sources.get(i).clamp(left);
      left -= at[i];
    }
    return Option.when(left == 0, at);
  }
}
