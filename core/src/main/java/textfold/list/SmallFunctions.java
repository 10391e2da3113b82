package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The small functions of Haskell's Prelude, Data.Tuple and Data.Function. */
public final class SmallFunctions {
  private SmallFunctions() {}

  /**
   * The first member. O(1).
   *
   * <pre>{@code
   * fst(Tuple.of(1, 7))   // 1
   * }</pre>
   */
  public static <A> A fst(Tuple2<A, ?> pair) {
    notNull("fst", "pair", pair);
    return pair._1();
  }

  /**
   * The second member. O(1).
   *
   * <pre>{@code
   * snd(Tuple.of(7, 1))   // 1
   * }</pre>
   */
  public static <B> B snd(Tuple2<?, B> pair) {
    notNull("snd", "pair", pair);
    return pair._2();
  }

  /**
   * The members the other way round. O(1).
   *
   * <pre>{@code
   * swap(Tuple.of(1, 7))   // (7, 1)
   * }</pre>
   */
  public static <A, B> Tuple2<B, A> swap(Tuple2<A, B> pair) {
    notNull("swap", "pair", pair);
    return pair.swap();
  }

  /**
   * {@code f} with its pair as two arguments. O(1).
   *
   * <pre>{@code
   * zipWith(curry(pair -> fst(pair)), List.of(3, 1, 2), List.of(7, 8))   // List(3, 1)
   * }</pre>
   */
  public static <A, B, R> BiFunction<A, B, R> curry(Function<Tuple2<A, B>, R> f) {
    notNull("curry", "f", f);
    return (a, b) -> f.apply(Tuple.of(a, b));
  }

  /**
   * {@code f} with its two arguments as a pair. O(1).
   *
   * <pre>{@code
   * map(uncurry(Integer::sum), zip(List.of(3, 1, 2), List.of(3, 1, 2)))   // List(6, 2, 4)
   * }</pre>
   */
  public static <A, B, R> Function<Tuple2<A, B>, R> uncurry(BiFunction<A, B, R> f) {
    notNull("uncurry", "f", f);
    return pair -> pair.apply(f);
  }

  /**
   * {@code value} itself. O(1).
   *
   * <pre>{@code
   * map(x -> id(x), List.of(3, 1, 2))   // List(3, 1, 2)
   * }</pre>
   */
  public static <A> A id(A value) {
    notNull("id", "value", value);
    return value;
  }

  /**
   * A function that gives {@code value} for anything. O(1).
   *
   * <pre>{@code
   * map(constantly(7), List.of(3, 1, 2))   // List(7, 7, 7)
   * }</pre>
   */
  public static <A, B> Function<A, B> constantly(B value) {
    notNull("constantly", "value", value);
    return ignored -> value;
  }

  /**
   * {@code f} with its arguments the other way round. O(1).
   *
   * <pre>{@code
   * zipWith(flip((a, b) -> a - b), List.of(3, 1, 2), List.of(7, 8))   // List(4, 7)
   * }</pre>
   */
  public static <A, B, R> BiFunction<B, A, R> flip(BiFunction<A, B, R> f) {
    notNull("flip", "f", f);
    return (b, a) -> f.apply(a, b);
  }

  /**
   * {@code f} of the keys of two values. To sort or group by a key, use {@code comparing} or {@link
   * #equating}. O(1).
   *
   * <pre>{@code
   * zipWith(on(Integer::sum, x -> -x), List.of(3, 1, 2), List.of(7, 8))   // List(-10, -9)
   * }</pre>
   */
  public static <A, B, R> BiFunction<A, A, R> on(
      BiFunction<B, B, R> f, Function<? super A, ? extends B> key) {
    notNull("on", "f", f, "key", key);
    return (a, b) -> f.apply(key.apply(a), key.apply(b));
  }

  /**
   * Whether two values have equal keys. O(1).
   *
   * <pre>{@code
   * groupBy(equating(x -> odd(x)), List.of(3, 1, 2))   // List(List(3, 1), List(2))
   * }</pre>
   */
  public static <A> BiPredicate<A, A> equating(Function<? super A, ?> key) {
    notNull("equating", "key", key);
    return (a, b) -> key.apply(a).equals(key.apply(b));
  }

  /**
   * The first result that passes, of applying {@code f} again and again. O(steps).
   *
   * <pre>{@code
   * until(x -> x > 20, x -> 2 * x + 3, 1)   // 29
   * }</pre>
   */
  public static <A> A until(Predicate<? super A> test, UnaryOperator<A> f, A start) {
    notNull("until", "test", test, "f", f, "start", start);
    return Iterator.iterate(start, f).find(test).get();
  }

  /**
   * Whether 2 divides it. O(1).
   *
   * <pre>{@code
   * even(1)   // false
   * }</pre>
   */
  public static boolean even(long number) {
    return number % 2 == 0;
  }

  /**
   * Whether 2 does not divide it. O(1).
   *
   * <pre>{@code
   * odd(1)   // true
   * }</pre>
   */
  public static boolean odd(long number) {
    return !even(number);
  }

  /**
   * Whether 2 divides an {@code int}. With both forms, {@code Prelude::even} fits a list of either.
   * O(1).
   *
   * <pre>{@code
   * even(-3)   // false
   * }</pre>
   */
  public static boolean even(int number) {
    return even((long) number);
  }

  /**
   * Whether 2 does not divide an {@code int}. O(1).
   *
   * <pre>{@code
   * odd(-3)   // true
   * }</pre>
   */
  public static boolean odd(int number) {
    return odd((long) number);
  }
}
