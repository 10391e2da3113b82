package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Maps that carry a state, keep only some results, or vary their function. */
public final class Accumulations {
  private Accumulations() {}

  /**
   * Maps from the left while carrying a state, and gives the last state too. O(n).
   *
   * <pre>{@code
   * mapAccumL((sum, n) -> Tuple.of(sum + n, sum), 0, List.of(1, 2, 3))   // (6, List(0, 1, 3))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <S, A, B> Tuple2<S, List<B>> mapAccumL(
      BiFunction<S, ? super A, Tuple2<S, B>> f, S start, Iterable<A> items) {
    notNull("mapAccumL", "f", f, "start", start, "items", items);

    ArrayList<B> results = new ArrayList<>();
    S state = start;
    for (A item : items) {
      Tuple2<S, B> step = f.apply(state, item);
      state = step._1();
      results.add(step._2());
    }
    return Tuple.of(state, List.ofAll(results));
  }

  /**
   * Maps from the right while carrying a state, and gives the last state too. O(n).
   *
   * <pre>{@code
   * mapAccumR((sum, n) -> Tuple.of(sum + n, sum), 0, List.of(1, 2, 3))   // (6, List(5, 3, 0))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <S, A, B> Tuple2<S, List<B>> mapAccumR(
      BiFunction<S, ? super A, Tuple2<S, B>> f, S start, Iterable<A> items) {
    notNull("mapAccumR", "f", f, "start", start, "items", items);

    return Accumulations.<S, A, B>mapAccumL(f, start, List.ofAll(items).reverse())
        .map2(List::reverse);
  }

  /**
   * The running results of a left fold that starts with the first item. O(n).
   *
   * <pre>{@code
   * scanl1(Integer::sum, List.of(1, 2, 3))   // List(1, 3, 6)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> scanl1(BinaryOperator<A> f, Iterable<A> items) {
    notNull("scanl1", "f", f, "items", items);

    List<A> all = List.ofAll(items);
    return all.isEmpty() ? all : all.tail().scanLeft(all.head(), f);
  }

  /**
   * The running results of a right fold that starts with the last item. O(n).
   *
   * <pre>{@code
   * scanr1(Integer::sum, List.of(1, 2, 3))   // List(6, 5, 3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> scanr1(BinaryOperator<A> f, Iterable<A> items) {
    notNull("scanr1", "f", f, "items", items);

    return scanl1((result, item) -> f.apply(item, result), List.ofAll(items).reverse()).reverse();
  }

  /**
   * The results of {@code f} that are present. O(n).
   *
   * <pre>{@code
   * mapMaybe(n -> Option.when(n > 1, -n), List.of(1, 2, 3))   // List(-2, -3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A, B> List<B> mapMaybe(Function<? super A, Option<B>> f, Iterable<A> items) {
    notNull("mapMaybe", "f", f, "items", items);

    return List.ofAll(items).flatMap(f);
  }

  /**
   * The values that are present. O(n).
   *
   * <pre>{@code
   * catMaybes(List.of(Option.some(1), Option.none()))   // List(1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> catMaybes(Iterable<Option<A>> options) {
    notNull("catMaybes", "options", options);

    return mapMaybe(option -> option, options);
  }

  /**
   * Applies {@code functions} in turn, starting again after the last. O(n).
   *
   * <pre>{@code
   * mapCycle(List.<Function<Integer, Integer>>of(n -> n, n -> -n), List.of(1, 2, 3))   // List(1, -2, 3)
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if there are no functions
   */
  public static <A, B> List<B> mapCycle(
      Iterable<? extends Function<A, B>> functions, Iterable<A> items) {
    notNull("mapCycle", "functions", functions, "items", items);

    Vector<Function<A, B>> cycle = Vector.ofAll(functions);
    if (cycle.isEmpty()) {
      throw new IllegalArgumentException("mapCycle: functions is empty");
    }
    return Iterator.ofAll(items)
        .zipWithIndex((item, index) -> cycle.get(index % cycle.length()).apply(item))
        .toList();
  }
}
