package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.repeat;
import static textfold.text.Units.safe;

import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import textfold.list.Accumulations;

/** Building text step by step: scans, maps that carry a state, and unfolds. */
public final class Unfolds {
  private Unfolds() {}

  /**
   * Every intermediate result of a left fold, {@code start} first. O(n).
   *
   * <pre>{@code
   * scanl(Math::max, 'b', "adc")   // "bbdd"
   * }</pre>
   */
  public static String scanl(IntBinaryOperator f, int start, String text) {
    notNull("scanl", "f", f, "text", text);

    return scanLeft("scanl", f, start, text);
  }

  /**
   * As {@link #scanl}, starting with the first character. O(n).
   *
   * <pre>{@code
   * scanl1(Math::max, "badc")   // "bbdd"
   * }</pre>
   */
  public static String scanl1(IntBinaryOperator f, String text) {
    notNull("scanl1", "f", f, "text", text);

    return Basics.uncons(text)
        .fold(() -> "", split -> scanLeft("scanl1", f, split._1(), split._2()));
  }

  /**
   * Every intermediate result of a right fold, {@code start} last. O(n).
   *
   * <pre>{@code
   * scanr(Math::max, 'b', "cda")   // "ddbb"
   * }</pre>
   */
  public static String scanr(IntBinaryOperator f, int start, String text) {
    notNull("scanr", "f", f, "text", text);

    return scanRight("scanr", f, start, text);
  }

  /**
   * As {@link #scanr}, starting with the last character. O(n).
   *
   * <pre>{@code
   * scanr1(Math::max, "cdab")   // "ddbb"
   * }</pre>
   */
  public static String scanr1(IntBinaryOperator f, String text) {
    notNull("scanr1", "f", f, "text", text);

    return Basics.unsnoc(text)
        .fold(() -> "", split -> scanRight("scanr1", f, split._2(), split._1()));
  }

  /**
   * Maps from the left while carrying a state, and gives the last state too. O(n).
   *
   * <pre>{@code
   * mapAccumL((n, c) -> Tuple.of(n + 1, c + n), 0, "aaa")   // (3, "abc")
   * }</pre>
   */
  public static <S> Tuple2<S, String> mapAccumL(
      BiFunction<S, Integer, Tuple2<S, Integer>> f, S start, String text) {
    notNull("mapAccumL", "f", f, "start", start, "text", text);

    return Accumulations.mapAccumL(f, start, Basics.unpack(text)).map2(Basics::pack);
  }

  /**
   * Maps from the right while carrying a state, and gives the last state too. O(n).
   *
   * <pre>{@code
   * mapAccumR((n, c) -> Tuple.of(n + 1, c + n), 0, "aaa")   // (3, "cba")
   * }</pre>
   */
  public static <S> Tuple2<S, String> mapAccumR(
      BiFunction<S, Integer, Tuple2<S, Integer>> f, S start, String text) {
    notNull("mapAccumR", "f", f, "start", start, "text", text);

    return Accumulations.mapAccumR(f, start, Basics.unpack(text)).map2(Basics::pack);
  }

  /**
   * {@code text}, {@code count} times over; empty if that is not positive. O(output).
   *
   * <pre>{@code
   * replicate(3, "ab")   // "ababab"
   * }</pre>
   *
   * @throws IllegalArgumentException if no string could hold the result
   */
  public static String replicate(int count, String text) {
    notNull("replicate", "text", text);

    return repeat("replicate", text, count);
  }

  /**
   * The characters that {@code step} gives, from {@code seed} until it gives {@code None}.
   * O(output).
   *
   * <pre>{@code
   * unfoldr(n -> Option.when(n > 0, Tuple.of('0' + n, n - 1)), 3)   // "321"
   * }</pre>
   */
  public static <S> String unfoldr(Function<S, Option<Tuple2<Integer, S>>> step, S seed) {
    notNull("unfoldr", "step", step, "seed", seed);

    return unfoldrN(Integer.MAX_VALUE, step, seed);
  }

  /**
   * As {@link #unfoldr}, for at most {@code count} characters. O(output).
   *
   * <pre>{@code
   * unfoldrN(3, c -> Option.some(Tuple.of(c, c + 1)), 97)   // "abc"
   * }</pre>
   */
  public static <S> String unfoldrN(
      int count, Function<S, Option<Tuple2<Integer, S>>> step, S seed) {
    notNull("unfoldrN", "step", step, "seed", seed);

    StringBuilder out = new StringBuilder();
    S state = seed;
    for (int made = 0; made < count; made++) {
      Option<Tuple2<Integer, S>> next = step.apply(state);
      if (next.isEmpty()) {
        break;
      }
      out.appendCodePoint(safe("unfoldr", next.get()._1()));
      state = next.get()._2();
    }
    return out.toString();
  }

  private static String scanLeft(String function, IntBinaryOperator f, int start, String text) {
    int result = safe(function, start);
    StringBuilder out = new StringBuilder().appendCodePoint(result);
    for (int c : text.codePoints().toArray()) {
      result = safe(function, f.applyAsInt(result, c));
      out.appendCodePoint(result);
    }
    return out.toString();
  }

  private static String scanRight(String function, IntBinaryOperator f, int start, String text) {
    return Transforms.reverse(
        scanLeft(
            function, (result, c) -> f.applyAsInt(c, result), start, Transforms.reverse(text)));
  }
}
