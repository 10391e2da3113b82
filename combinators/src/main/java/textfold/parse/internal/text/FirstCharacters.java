package textfold.parse.internal.text;

import java.util.function.IntPredicate;

/**
 * The ASCII characters that a token can start with, as two words of bits. Any other character is
 * taken to be possible.
 */
public record FirstCharacters(long low, long high) {
  /** The number of ASCII characters. */
  public static final int ASCII = 128;

  /** Rules out nothing. */
  public static final FirstCharacters ANY = new FirstCharacters(-1, -1);

  /** Those that pass {@code test}. */
  public static FirstCharacters where(IntPredicate test) {
    long low = 0;
    long high = 0;
    for (int c = 0; c < Long.SIZE; c++) {
      low |= test.test(c) ? 1L << c : 0;
      high |= test.test(c + Long.SIZE) ? 1L << c : 0;
    }
    return new FirstCharacters(low, high);
  }

  /** Whether {@code c} is possible. */
  public boolean has(int c) {
    return c >= ASCII || ((c < Long.SIZE ? low : high) >>> c & 1) != 0;
  }

  /** These and the others. */
  public FirstCharacters or(FirstCharacters other) {
    return new FirstCharacters(low | other.low, high | other.high);
  }
}
