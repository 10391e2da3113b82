package textfold.replace.internal;

import io.vavr.collection.List;
import java.util.Arrays;

/**
 * The filter for a few different beginnings. It compares every position with each, in loops simple
 * enough for the JIT compiler to vectorise: byte arithmetic, no branches, one index for every
 * array.
 */
final class Sieve implements Filter {
  /** Each pass over a block compares two beginnings, so the gain shrinks as they grow in number. */
  static final int MOST_BEGINNINGS = 8;

  static final int WIDEST = 3;

  private static final int TOP_BIT = 0x80;

  private final byte[][] beginnings;
  private final int width;

  /** {@code beginnings} are all of one width. */
  Sieve(List<byte[]> beginnings) {
    this.beginnings = beginnings.toJavaArray(byte[][]::new);
    width = beginnings.head().length;
  }

  @Override
  public Search search(byte[] sketch) {
    byte[][] ahead = new byte[WIDEST][];
    Arrays.setAll(ahead, i -> i == 0 || i >= width ? sketch : new byte[sketch.length]);
    byte[] marks = new byte[sketch.length];
    byte[] blank = new byte[sketch.length];
    return new Search() {
      @Override
      public void start(int limit) {
        for (int i = 1; i < width; i++) {
          System.arraycopy(sketch, i, ahead[i], 0, limit);
        }
        System.arraycopy(blank, 0, marks, 0, limit + Long.BYTES);
        for (int i = 0; i < beginnings.length; i += 2) {
          mark(
              ahead,
              beginnings[i],
              beginnings[Math.min(i + 1, beginnings.length - 1)],
              marks,
              limit);
        }
      }

      @Override
      public int next(int at, int limit) {
        int offset = at < limit ? Arrays.mismatch(marks, at, limit, blank, at, limit) : -1;
        return offset < 0 ? Math.max(at, limit) : at + offset;
      }
    };
  }

  /**
   * Past the width, the first byte is compared again. Only zero loses its top bit to {@code x |
   * -x}.
   */
  private void mark(byte[][] ahead, byte[] one, byte[] other, byte[] marks, int limit) {
    byte[] first = ahead[0];
    byte[] second = ahead[1];
    byte[] third = ahead[2];
    int a = one[0];
    int b = one[width > 1 ? 1 : 0];
    int c = one[width > 2 ? 2 : 0];
    int d = other[0];
    int e = other[width > 1 ? 1 : 0];
    int f = other[width > 2 ? 2 : 0];
    for (int i = 0; i < limit; i++) {
      int x = (first[i] ^ a) | (second[i] ^ b) | (third[i] ^ c);
      int y = (first[i] ^ d) | (second[i] ^ e) | (third[i] ^ f);
      marks[i] |= (byte) ((((x | -x) & (y | -y)) & TOP_BIT) ^ TOP_BIT);
    }
  }
}
