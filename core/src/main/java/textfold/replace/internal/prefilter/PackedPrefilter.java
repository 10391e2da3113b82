package textfold.replace.internal.prefilter;

import io.vavr.collection.List;
import java.util.Arrays;

/**
 * The prefilter for a few different prefixes. It compares every position with each, in loops that
 * the JIT compilers of Java 17 and 25 both vectorise: short, with byte arithmetic, no branch, one
 * index for every array, and one cast at the end.
 */
final class PackedPrefilter implements Prefilter {
  /** Each prefix costs a pass over the block, so the gain shrinks as they grow in number. */
  static final int MOST_PREFIXES = 8;

  static final int WIDEST = 3;

  /** A position's mark while no prefix is found there. Only zero lacks this bit in x | -x. */
  private static final byte RULED_OUT = (byte) 0x80;

  /** Prefixes of one byte share a pass. */
  private static final int BYTES_IN_A_PASS = 4;

  private final byte[][] prefixes;
  private final int width;

  /** {@code prefixes} are all of one width. */
  PackedPrefilter(List<byte[]> prefixes) {
    this.prefixes = prefixes.toJavaArray(byte[][]::new);
    width = prefixes.head().length;
  }

  @Override
  public Search search(byte[] sketch) {
    byte[][] ahead = new byte[width][];
    Arrays.setAll(ahead, i -> i == 0 ? sketch : new byte[sketch.length]);
    byte[] marks = new byte[sketch.length];
    byte[] blank = new byte[sketch.length];
    Arrays.fill(blank, RULED_OUT);
    return new Search() {
      @Override
      public void start(int limit) {
        for (int i = 1; i < width; i++) {
          System.arraycopy(sketch, i, ahead[i], 0, limit);
        }
        System.arraycopy(blank, 0, marks, 0, limit);
        for (int i = 0; i < prefixes.length; i += width == 1 ? BYTES_IN_A_PASS : 1) {
          if (width == 1) {
            markBytes(sketch, i, marks, limit);
          } else {
            mark(ahead, prefixes[i], marks, limit);
          }
        }
      }

      @Override
      public int next(int at, int limit) {
        int offset = at < limit ? Arrays.mismatch(marks, at, limit, blank, at, limit) : -1;
        return offset < 0 ? Math.max(at, limit) : at + offset;
      }
    };
  }

  /** Marks the prefixes from the {@code first} on. Where too few are left, it wraps around. */
  private void markBytes(byte[] sketch, int first, byte[] marks, int limit) {
    int a = prefixes[first][0];
    int b = prefixes[(first + 1) % prefixes.length][0];
    int c = prefixes[(first + 2) % prefixes.length][0];
    int d = prefixes[(first + 3) % prefixes.length][0];
    for (int i = 0; i < limit; i++) {
      int w = sketch[i] ^ a;
      int x = sketch[i] ^ b;
      int y = sketch[i] ^ c;
      int z = sketch[i] ^ d;
      marks[i] = (byte) (marks[i] & (w | -w) & (x | -x) & (y | -y) & (z | -z));
    }
  }

  /** If the width is two, the second byte is compared twice. */
  private void mark(byte[][] ahead, byte[] prefix, byte[] marks, int limit) {
    byte[] first = ahead[0];
    byte[] second = ahead[1];
    byte[] last = ahead[width - 1];
    int a = prefix[0];
    int b = prefix[1];
    int c = prefix[width - 1];
    for (int i = 0; i < limit; i++) {
      int x = (first[i] ^ a) | (second[i] ^ b) | (last[i] ^ c);
      marks[i] = (byte) (marks[i] & (x | -x));
    }
  }
}
