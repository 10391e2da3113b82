package textfold.replace.internal;

import io.vavr.collection.List;
import java.util.Arrays;

/**
 * The filter for many beginnings, or long ones. If each has eleven bytes, four of them in a row lie
 * at every eighth position, so only those positions are looked at. A table says how far into a
 * beginning such a <em>piece</em> can be, and a second confirms the start that this gives.
 */
final class Sampler implements Filter {
  private static final int PIECE = Integer.BYTES;

  /** An entry has a bit for each distance. */
  private static final int LONGEST_STRIDE = Byte.SIZE;

  /** No more of a beginning is of use. */
  static final int WIDEST = PIECE + LONGEST_STRIDE - 1;

  /** The tables have 32 KB each, so that the first stays in the nearest cache. */
  private static final int HASH_BITS = 15;

  /** The golden ratio, which spreads the bits of a product. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final byte[] distances = new byte[1 << HASH_BITS];
  private final byte[] starts = new byte[1 << HASH_BITS];
  private final int stride;

  /** Which of the bytes that one load gives belong to a piece, and to a beginning. */
  private final int pieceMask;

  private final long startMask;

  /** {@code beginnings} are all of one width. */
  Sampler(List<byte[]> beginnings) {
    int width = beginnings.head().length;
    stride = Math.max(1, width - PIECE + 1);
    startMask = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(width, Long.BYTES));
    pieceMask = (int) startMask;
    for (byte[] beginning : beginnings) {
      byte[] padded = Arrays.copyOf(beginning, MARGIN);
      for (int distance = 0; distance < stride; distance++) {
        distances[pieceAt(padded, distance)] |= (byte) (1 << distance);
      }
      long start = startAt(padded, 0);
      starts[slotOf(start)] |= (byte) bitOf(start);
    }
  }

  @Override
  public Search search(byte[] sketch) {
    return new Search() {
      @Override
      public void start(int limit) {}

      @Override
      public int next(int at, int limit) {
        for (int sample = nextSample(sketch, at + stride - 1, limit);
            sample < limit + stride - 1;
            sample = nextSample(sketch, sample + stride, limit)) {
          int start = firstStart(sketch, sample);
          if (start >= 0) {
            return Math.min(start, limit);
          }
        }
        return Math.max(at, limit);
      }
    };
  }

  /** The first sample from {@code from} on whose piece is in the table, or one past the last. */
  private int nextSample(byte[] sketch, int from, int limit) {
    byte[] table = distances;
    int last = table.length - 1; // As a mask, it spares the bounds check.
    int end = limit + stride - 1;
    int sample = from;
    if (stride == 1) { // The JIT compiler unrolls only a loop with a constant step.
      while (sample < end && table[pieceAt(sketch, sample) & last] == 0) {
        sample++;
      }
    } else {
      while (sample < end && table[pieceAt(sketch, sample) & last] == 0) {
        sample += stride;
      }
    }
    return sample;
  }

  /** The earliest confirmed start of a beginning that holds the piece at {@code sample}, or -1. */
  private int firstStart(byte[] sketch, int sample) {
    for (int left = Byte.toUnsignedInt(distances[pieceAt(sketch, sample)]);
        left != 0;
        left ^= Integer.highestOneBit(left)) {
      int at = sample - Integer.numberOfTrailingZeros(Integer.highestOneBit(left));
      long start = startAt(sketch, at);
      if ((starts[slotOf(start)] & bitOf(start)) != 0) {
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
