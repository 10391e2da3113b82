package textfold.parse.internal;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Remembers the space that lexemes skip, so that a place can leave out that at its end. */
public final class Gaps {
  /** The units that were skipped. Nothing is kept until the first place is asked for. */
  private @Nullable BitSet skipped;

  private int count;

  Gaps() {}

  /** Notes that {@code [from, to)} was skipped as space. */
  public void add(int from, int to) {
    if (skipped != null && from < to) {
      skipped.set(from, to);
      count++;
    }
  }

  /** Starts a place, and returns what {@link #trim} needs to know. */
  public int mark() {
    skipped = skipped == null ? new BitSet() : skipped;
    return count;
  }

  /** The end of the place {@code [start, end)} without the space that was skipped last. */
  public int trim(int mark, int start, int end) {
    return skipped == null || mark == count
        ? end
        : Math.max(start, skipped.previousClearBit(end - 1) + 1);
  }
}
