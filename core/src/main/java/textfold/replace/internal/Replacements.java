package textfold.replace.internal;

import java.io.IOException;
import java.io.Writer;

/**
 * All the replacement strings end to end in one array, from where they are copied to the output.
 */
final class Replacements {
  /** Copies are rounded up to this many units. */
  private static final int STEP = 32;

  private final char[] pool;
  private final int[] starts;

  Replacements(String[] replacements) {
    starts = new int[replacements.length + 1];
    for (int key = 0; key < replacements.length; key++) {
      starts[key + 1] = starts[key] + replacements[key].length();
    }
    pool = new char[starts[replacements.length]];
    for (int key = 0; key < replacements.length; key++) {
      replacements[key].getChars(0, replacements[key].length(), pool, starts[key]);
    }
  }

  /** A buffer for {@link #splice}, with room for twice a block and one rounding. */
  static char[] bufferFor(Scan scan) {
    return new char[2 * scan.text.length + STEP];
  }

  /**
   * Writes the scan's current block with its matches replaced. Output gathers in {@code buffer},
   * because a call to a writer costs far more than copying a short string.
   */
  void splice(Scan scan, int[] keyLengths, char[] buffer, Writer out) throws IOException {
    char[] text = scan.text;
    int copied = scan.from;
    int filled = 0;
    for (int i = 0; i < scan.count; i++) {
      int key = scan.keys[i];
      int gap = scan.starts[i] - copied;
      int length = starts[key + 1] - starts[key];
      if (filled + gap + length > buffer.length - STEP) {
        out.write(buffer, 0, filled);
        filled = 0;
      }
      if (gap + length > buffer.length - STEP) {
        out.write(text, copied, gap);
        out.write(pool, starts[key], length);
      } else {
        copy(text, copied, buffer, filled, gap);
        copy(pool, starts[key], buffer, filled + gap, length);
        filled += gap + length;
      }
      copied += gap + keyLengths[key];
    }
    if (filled + scan.to - copied > buffer.length) {
      out.write(buffer, 0, filled);
      filled = 0;
    }
    System.arraycopy(text, copied, buffer, filled, scan.to - copied);
    out.write(buffer, 0, filled + scan.to - copied);
  }

  /**
   * Copies at least {@code length} units; the next copy overwrites the excess. With nearly every
   * copy the same size, the branches on size inside {@code arraycopy} are predicted.
   */
  private static void copy(char[] source, int from, char[] target, int to, int length) {
    int rounded = (length | (STEP - 1)) + 1;
    System.arraycopy(source, from, target, to, Math.min(rounded, source.length - from));
  }
}
