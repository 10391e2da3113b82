package textfold.list;

import io.vavr.collection.Iterator;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Counts through arrays of digits, the last turning fastest. */
final class Odometer {
  private Odometer() {}

  /** Every array of {@code length} digits, each below the {@code radix} of its place. */
  static Iterator<int[]> of(int length, IntUnaryOperator radix) {
    boolean possible = IntStream.range(0, length).allMatch(place -> radix.applyAsInt(place) > 0);
    return possible
        ? from(
            new int[length],
            digits -> next(digits, (place, digit) -> digit < radix.applyAsInt(place), false))
        : Iterator.empty();
  }

  /** The arrays of digits that {@code fit}, in which no digit is smaller than the one before. */
  static Iterator<int[]> neverFalling(int length, IntPredicate fit) {
    return from(new int[length], digits -> next(digits, (place, digit) -> fit.test(digit), true));
  }

  /** {@code first} and its successors. Unlike {@code unfold}, this computes none ahead of need. */
  static Iterator<int[]> from(int[] first, Function<int[], Option<int[]>> successor) {
    return Iterator.iterate(Option.some(first), last -> last.flatMap(successor))
        .takeWhile(Option::isDefined)
        .map(Option::get);
  }

  private static Option<int[]> next(int[] digits, Fit fits, boolean neverFalling) {
    for (int place = digits.length - 1; place >= 0; place--) {
      if (fits.test(place, digits[place] + 1)) {
        int[] next = digits.clone();
        next[place]++;
        Arrays.fill(next, place + 1, next.length, neverFalling ? next[place] : 0);
        return Option.some(next);
      }
    }
    return Option.none();
  }

  /** Whether a position may hold a digit. */
  private interface Fit {
    boolean test(int position, int digit);
  }
}
