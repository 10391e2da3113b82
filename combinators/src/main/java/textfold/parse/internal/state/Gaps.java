package textfold.parse.internal.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The space that lexemes have skipped on the way to where the parse now is, so that a place can
 * leave out the space at its end. Nothing is kept until the first place is asked for.
 */
public final class Gaps {
  /** The start and the end of each gap, in the order of the text. */
  private int @Nullable [] bounds;

  private int size;

  Gaps() {}

  /** Starts to keep gaps, and forgets those past {@code at}. */
  public void watchFrom(int at) {
    bounds = bounds == null ? new int[16] : bounds;
    rewind(at);
  }

  /** Whether the gap is kept. */
  boolean add(int from, int to) {
    if (bounds == null) {
      return false;
    }
    bounds = size == bounds.length ? Arrays.copyOf(bounds, 2 * size) : bounds;
    bounds[size++] = from;
    bounds[size++] = to;
    return true;
  }

  /** Forgets the gaps of a branch that was abandoned. */
  void rewind(int at) {
    while (size > 0 && bounds != null && bounds[size - 1] > at) {
      size -= 2;
    }
  }

  /** The end of the place {@code [start, end)} without the space that was skipped last. */
  public int trim(int start, int end) {
    rewind(end);
    int trimmed = end;
    for (int i = size;
        i > 0 && bounds != null && bounds[i - 1] == trimmed && trimmed > start;
        i -= 2) {
      trimmed = bounds[i - 2];
    }
    return Math.max(start, trimmed);
  }
}
