package textfold.replace.internal;

import io.vavr.collection.List;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rules out most positions at once when the keys are few. It hashes the first few units at every
 * position and compares that with each key's hash, in loops simple enough for the JIT compiler to
 * vectorise: char arithmetic, no branches, and the same index in every array.
 */
final class Sieve {
  /** Each pass over a block compares four hashes, so the gain shrinks as they grow in number. */
  private static final int MOST_HASHES = 32;

  private static final int WIDEST = 4;

  /** Upper and lower case differ only in these bits, in most of Latin, Greek and Cyrillic. */
  private static final int CASE_BITS = 0x60;

  /** The bits of a unit that are hashed: all but the case bits that the keys' spellings vary. */
  private final int mask;

  /** How many units are hashed. */
  private final int width;

  /** A factor for each of {@link #WIDEST} units, which is zero past the width. */
  private final int[] weights = {1, 0x2F5, 0x1B3D, 0x5A67};

  private final int[] hashes;

  private Sieve(List<String> keys, Alphabet alphabet) {
    width = keys.map(key -> usable(key, alphabet)).fold(WIDEST, Math::min);
    Arrays.fill(weights, width, WIDEST, 0);
    List<List<List<Character>>> starts =
        keys.map(
            key ->
                List.range(0, width)
                    .map(i -> alphabet.spellings(key.charAt(i)).map(c -> (char) (int) c)));
    mask =
        ~(CASE_BITS
            & starts.flatMap(start -> start.map(Sieve::varyingBits)).fold(0, (a, b) -> a | b));
    hashes = starts.flatMap(this::hashes).distinct().toJavaStream().mapToInt(h -> h).toArray();
  }

  /** The sieve of {@code keys}, unless they are too many for one. */
  static @Nullable Sieve of(String[] keys, Alphabet alphabet) {
    Sieve sieve = keys.length <= MOST_HASHES ? new Sieve(List.of(keys), alphabet) : null;
    return sieve != null && sieve.width > 0 && sieve.hashes.length <= MOST_HASHES ? sieve : null;
  }

  /** How many leading units can be hashed: those of characters that are one unit in every case. */
  private static int usable(String key, Alphabet alphabet) {
    int length = 0;
    while (length < Math.min(key.length(), WIDEST)
        && alphabet.spellings(key.codePointAt(length)).forAll(Character::isBmpCodePoint)) {
      length++;
    }
    return length;
  }

  private static int varyingBits(List<Character> spellings) {
    return spellings.foldLeft(0, (bits, unit) -> bits | (unit ^ spellings.head()));
  }

  /** The hash of every way to spell a key's start, given the spellings of each of its units. */
  private List<Integer> hashes(List<List<Character>> start) {
    List<Integer> sums = List.of(0);
    for (int i = 0; i < width; i++) {
      int weight = weights[i];
      List<Character> spellings = start.get(i);
      sums = sums.flatMap(sum -> spellings.map(unit -> sum + (unit & mask) * weight)).distinct();
    }
    return sums.map(sum -> sum & Short.MAX_VALUE);
  }

  /** The arrays that one scan needs to sift blocks of {@code text}. */
  final class Sifting {
    private final char[] text;
    private final char[][] ahead = new char[WIDEST][];
    private final char[] hashed;
    private final char[] marks;
    private final char[] blank;

    Sifting(char[] text) {
      this.text = text;
      Arrays.setAll(ahead, i -> i > 0 && i < width ? new char[text.length] : text);
      hashed = width == 1 && mask == ~0 ? text : new char[text.length]; // A unit is its own hash.
      marks = new char[text.length];
      blank = new char[text.length];
    }

    boolean isFor(char[] other) {
      return text == other;
    }

    /** Marks each position before {@code limit} where a key may start. */
    void sift(int limit) {
      for (int i = 1; i < width; i++) {
        System.arraycopy(text, i, ahead[i], 0, Math.min(limit, text.length - i));
      }
      if (hashed != text) {
        hash(text, ahead[1], ahead[2], ahead[3], hashed, limit);
      }
      Arrays.fill(marks, 0, limit, (char) 0);
      for (int i = 0, last = hashes.length - 1; i <= last; i += 4) {
        mark(
            hashes[i],
            hashes[Math.min(i + 1, last)],
            hashes[Math.min(i + 2, last)],
            hashes[Math.min(i + 3, last)],
            limit);
      }
    }

    /** The first marked position in {@code [at, limit)}, or else the later of the two. */
    int next(int at, int limit) {
      int offset = at < limit ? Arrays.mismatch(marks, at, limit, blank, at, limit) : -1;
      return offset < 0 ? Math.max(at, limit) : at + offset;
    }

    private void hash(char[] a, char[] b, char[] c, char[] d, char[] out, int limit) {
      int m = mask;
      int wb = weights[1];
      int wc = weights[2];
      int wd = weights[3];
      for (int i = 0; i < limit; i++) {
        out[i] = (char) ((a[i] & m) + (b[i] & m) * wb + (c[i] & m) * wc + (d[i] & m) * wd);
      }
    }

    /** Hashes have 15 bits, so taking one from {@code h ^ a} sets bit 15 only if they are equal. */
    private void mark(int a, int b, int c, int d, int limit) {
      char[] in = hashed;
      char[] out = marks;
      for (int i = 0; i < limit; i++) {
        int h = in[i] & Short.MAX_VALUE;
        out[i] |= (char) ((((h ^ a) - 1) | ((h ^ b) - 1) | ((h ^ c) - 1) | ((h ^ d) - 1)) & 0x8000);
      }
    }
  }
}
