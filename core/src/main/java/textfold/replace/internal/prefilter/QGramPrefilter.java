package textfold.replace.internal.prefilter;

import io.vavr.collection.List;
import java.util.Arrays;
import textfold.replace.internal.coding.Bytes;

/**
 * The prefilter for many prefixes, or long ones. If each has eleven bytes, four of them in a row
 * lie at every eighth position, so only those positions are looked at. A table says how far into a
 * prefix such a <em>piece</em> can be, and a second confirms the start that this gives.
 */
final class QGramPrefilter implements Prefilter {
  private static final int PIECE = Integer.BYTES;

  /** An entry has a bit for each distance. */
  private static final int LONGEST_STRIDE = Character.SIZE;

  /** No more of a prefix is of use. */
  static final int WIDEST = PIECE + LONGEST_STRIDE - 1;

  /** So that the table of pieces stays in the nearest caches. */
  private static final int HASH_BITS = 15;

  /** So many samples share one test. */
  private static final int GROUP = 4;

  /** The golden ratio, which spreads the bits of a product. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final char[] distances = new char[1 << HASH_BITS];
  private final byte[] starts = new byte[1 << HASH_BITS];
  private final int stride;

  /** Which of the bytes that one load gives belong to a piece, and to a prefix. */
  private final int pieceMask;

  private final long startMask;

  /** {@code prefixes} are all of one width. */
  QGramPrefilter(List<byte[]> prefixes) {
    int width = prefixes.head().length;
    stride = Math.max(1, width - PIECE + 1);
    startMask = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(width, Long.BYTES));
    pieceMask = (int) startMask;
    for (byte[] prefix : prefixes) {
      byte[] padded = Arrays.copyOf(prefix, MARGIN);
      for (int distance = 0; distance < stride; distance++) {
        distances[pieceAt(padded, distance)] |= (char) (1 << distance);
      }
      long start = startAt(padded, 0);
      starts[slotOf(start)] |= (byte) bitOf(start);
    }
  }

  @Override
  public Search search(byte[] sketch) {
    int[] found = new int[sketch.length];
    return new Search() {
      private int count;
      private int taken;

      @Override
      public void start(int limit) {
        count = sample(sketch, limit, found);
        taken = 0;
      }

      @Override
      public int next(int at, int limit) {
        for (; taken < count; taken++) {
          int start = firstStart(sketch, found[taken], at);
          if (start >= 0) {
            return Math.max(at, Math.min(start, limit));
          }
        }
        return Math.max(at, limit);
      }
    };
  }

  /** Lists the samples whose pieces are in the table, and counts them. */
  private int sample(byte[] sketch, int limit, int[] found) {
    int step = stride;
    int count = 0;
    int at = step - 1;
    for (; at + (GROUP - 1) * step < limit; at += GROUP * step) {
      int a = entryAt(sketch, at);
      int b = entryAt(sketch, at + step);
      int c = entryAt(sketch, at + 2 * step);
      int d = entryAt(sketch, at + 3 * step);
      if ((a | b | c | d) != 0) {
        count = note(a, at, found, count);
        count = note(b, at + step, found, count);
        count = note(c, at + 2 * step, found, count);
        count = note(d, at + 3 * step, found, count);
      }
    }
    for (; at < limit + step - 1; at += step) {
      count = note(entryAt(sketch, at), at, found, count);
    }
    return count;
  }

  /** Every sample is written and only some are counted, so there is no branch to mispredict. */
  private static int note(int entry, int at, int[] found, int count) {
    found[count] = at;
    return count + (-entry >>> (Integer.SIZE - 1));
  }

  private int entryAt(byte[] sketch, int at) {
    // The mask only spares the bounds check.
    return distances[pieceAt(sketch, at) & (distances.length - 1)];
  }

  /** The first confirmed start from {@code from} of a prefix with this piece, or -1. */
  private int firstStart(byte[] sketch, int sample, int from) {
    for (int left = entryAt(sketch, sample); left != 0; left ^= Integer.highestOneBit(left)) {
      int at = sample - Integer.numberOfTrailingZeros(Integer.highestOneBit(left));
      long start = startAt(sketch, at);
      if ((starts[slotOf(start)] & bitOf(start)) != 0 && at >= from) {
        return at;
      }
    }
    return -1;
  }

  private int pieceAt(byte[] bytes, int at) {
    return ((Bytes.fourAt(bytes, at) & pieceMask) * (int) SPREAD) >>> (Integer.SIZE - HASH_BITS);
  }

  private long startAt(byte[] bytes, int at) {
    return (Bytes.eightAt(bytes, at) & startMask) * SPREAD;
  }

  private static int slotOf(long hash) {
    return (int) (hash >>> (Long.SIZE - HASH_BITS));
  }

  private static int bitOf(long hash) {
    return 1 << ((int) (hash >>> (Integer.SIZE + Byte.SIZE)) & (Byte.SIZE - 1));
  }
}
