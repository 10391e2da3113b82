package textfold.replace.internal.output;

import java.io.IOException;
import textfold.replace.internal.coding.Coding;
import textfold.replace.internal.coding.Replacements;
import textfold.replace.internal.search.Matches;

/**
 * Writes text with its matches replaced. Output gathers in a buffer, because a call to a sink costs
 * far more than copying a short string.
 */
public final class Splicer<T> {
  /** Copies are rounded up to this many units. */
  private static final int STEP = 32;

  /** Where units go. */
  public interface Sink<T> {
    /** As {@code Writer.write}. */
    void write(T units, int from, int length) throws IOException;
  }

  private final Coding<T> coding;
  private final T buffer;
  private final Sink<T> out;
  private int filled;

  /** {@code out} is used only when {@code buffer} would overflow, or is drained. */
  public Splicer(Coding<T> coding, T buffer, Sink<T> out) {
    this.coding = coding;
    this.buffer = buffer;
    this.out = out;
  }

  /** How much longer a text gets by having {@code matches} replaced. */
  public static long growth(Matches matches, Replacements<?> replacements) {
    long growth = 0;
    for (int i = 0; i < matches.count(); i++) {
      int key = matches.key(i);
      growth +=
          replacements.end(key) - replacements.start(key) - (matches.end(i) - matches.start(i));
    }
    return growth;
  }

  /**
   * Writes {@code text[from, to)}, in which each match's key is an index of {@code replacements}.
   */
  public void splice(T text, int from, int to, Matches matches, Replacements<T> replacements)
      throws IOException {
    T pool = replacements.pool();
    int copied = from;
    for (int i = 0; i < matches.count(); i++) {
      int key = matches.key(i);
      write(text, copied, matches.start(i) - copied);
      write(pool, replacements.start(key), replacements.end(key) - replacements.start(key));
      copied = matches.end(i);
    }
    write(text, copied, to - copied);
  }

  /**
   * Copies more than {@code length} units where it can, for the next copy to overwrite. With nearly
   * every copy the same size, the branches on size inside {@code arraycopy} are predicted.
   */
  private void write(T source, int from, int length) throws IOException {
    int rounded = (length | (STEP - 1)) + 1;
    if (rounded > 0
        && rounded <= coding.length(buffer) - filled
        && rounded <= coding.length(source) - from) {
      coding.copy(source, from, buffer, filled, rounded);
      filled += length;
    } else {
      writeExactly(source, from, length);
    }
  }

  private void writeExactly(T source, int from, int length) throws IOException {
    if (length > coding.length(buffer) - filled) {
      drain();
    }
    if (length > coding.length(buffer)) {
      out.write(source, from, length);
    } else {
      coding.copy(source, from, buffer, filled, length);
      filled += length;
    }
  }

  public void drain() throws IOException {
    if (filled > 0) {
      out.write(buffer, 0, filled);
      filled = 0;
    }
  }
}
