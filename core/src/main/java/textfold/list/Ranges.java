package textfold.list;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Haskell's ranges of numbers. None wraps around, as Vavr's can at the ends of a type. */
public final class Ranges {
  private Ranges() {}

  /**
   * {@code [from ..]}, up to the greatest {@code int}. O(1) each.
   *
   * <pre>{@code
   * take(3, enumFrom(1))   // Stream(1, 2, 3)
   * }</pre>
   */
  public static Stream<Integer> enumFrom(int from) {
    return Stream.ofAll(IntStream.rangeClosed(from, Integer.MAX_VALUE).boxed());
  }

  /**
   * {@code [from, then ..]}, as far as an {@code int} goes. O(1) each.
   *
   * <pre>{@code
   * take(3, enumFromThen(1, 3))   // Stream(1, 3, 5)
   * }</pre>
   */
  public static Stream<Integer> enumFromThen(int from, int then) {
    return Stream.iterate((long) from, n -> n + then - from)
        .takeWhile(n -> n == n.intValue())
        .map(Long::intValue);
  }

  /**
   * {@code [from .. to]}. O(output).
   *
   * <pre>{@code
   * enumFromTo(1, 3)   // List(1, 2, 3)
   * }</pre>
   */
  public static List<Integer> enumFromTo(int from, int to) {
    return List.ofAll(IntStream.rangeClosed(from, to).boxed());
  }

  /**
   * {@code [from .. to]}. O(output).
   *
   * <pre>{@code
   * enumFromTo(1, 3L)   // List(1, 2, 3)
   * }</pre>
   */
  public static List<Long> enumFromTo(long from, long to) {
    return List.ofAll(LongStream.rangeClosed(from, to).boxed());
  }

  /**
   * {@code [from, then .. to]}, which is endless if the step is 0. O(1) each.
   *
   * <pre>{@code
   * enumFromThenTo(1, 3, 7)   // Stream(1, 3, 5, 7)
   * }</pre>
   */
  public static Stream<Integer> enumFromThenTo(int from, int then, int to) {
    return enumFromThen(from, then).takeWhile(n -> then >= from ? n <= to : n >= to);
  }
}
