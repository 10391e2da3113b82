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

  /**
   * Entry 0 is empty, for {@link Matches#CONTINUED}, and each key has the entry after its index.
   */
  Replacements(String[] replacements) {
    starts = new int[replacements.length + 2];
    for (int key = 0; key < replacements.length; key++) {
      starts[key + 2] = starts[key + 1] + replacements[key].length();
    }
    pool = new char[starts[replacements.length + 1]];
    for (int key = 0; key < replacements.length; key++) {
      replacements[key].getChars(0, replacements[key].length(), pool, starts[key + 1]);
    }
  }

  /**
   * A buffer for {@link #splice}, with room for twice a block and one rounding: {@code old}, if it
   * has.
   */
  static char[] bufferFor(Window window, char[] old) {
    int size = 2 * window.text().length + STEP;
    return old.length < size ? new char[size] : old;
  }

  /**
   * Writes the scan's current block with its matches replaced. Output gathers in {@code buffer},
   * because a call to a writer costs far more than copying a short string.
   */
  void splice(Scan scan, char[] buffer, Writer out) throws IOException {
    char[] text = scan.window().text();
    Matches matches = scan.matches();
    int copied = scan.window().start();
    int filled = 0;
    for (int i = 0; i < matches.count(); i++) {
      int entry = matches.key(i) + 1;
      int gap = matches.start(i) - copied;
      int length = starts[entry + 1] - starts[entry];
      if (filled + gap + length > buffer.length - STEP) {
        out.write(buffer, 0, filled);
        filled = 0;
      }
      if (gap + length > buffer.length - STEP) {
        out.write(text, copied, gap);
        out.write(pool, starts[entry], length);
      } else {
        copy(text, copied, buffer, filled, gap);
        copy(pool, starts[entry], buffer, filled + gap, length);
        filled += gap + length;
      }
      copied = matches.end(i);
    }
    if (filled + scan.blockEnd() - copied > buffer.length) {
      out.write(buffer, 0, filled);
      filled = 0;
    }
    System.arraycopy(text, copied, buffer, filled, scan.blockEnd() - copied);
    out.write(buffer, 0, filled + scan.blockEnd() - copied);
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
