package textfold.parse.internal.state;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The space that lexemes have skipped on the way to where the parse now is, so that a place can
 * leave out the space at its end. Nothing is kept until the first place is asked for.
 */
public final class Trivia {
  /** The start and the end of each gap, in the order of the text. */
  private int @Nullable [] bounds;

  private int size;
  private boolean wantsAll;

  Trivia() {}

  /** Starts to keep gaps, and forgets those past {@code at}. */
  public void watchFrom(int at) {
    bounds = bounds == null ? new int[16] : bounds;
    rewind(at);
  }

  /** Notes that someone will ask for every gap from here on, and not only for the last. */
  public void wantAllFrom(int at) {
    wantsAll = true;
    watchFrom(at);
  }

  /** Whether someone does. */
  public boolean wantsAll() {
    return wantsAll;
  }

  /** The gaps in {@code [start, end)}, each as its start and its end. */
  public List<Tuple2<Integer, Integer>> between(int start, int end) {
    rewind(end);
    List<Tuple2<Integer, Integer>> all = List.empty();
    for (int i = size; i > 0 && bounds != null && bounds[i - 2] >= start; i -= 2) {
      all = all.prepend(Tuple.of(bounds[i - 2], bounds[i - 1]));
    }
    return all;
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
    int[] all = bounds;
    int trimmed = end;
    for (int i = all == null ? 0 : sizeUpTo(all, end);
        all != null && i > 0 && all[i - 1] == trimmed && trimmed > start;
        i -= 2) {
      trimmed = all[i - 2];
    }
    return Math.max(start, trimmed);
  }

  /**
   * How much of {@code all} holds gaps that end by {@code end}. The answer is usually near the top.
   */
  private int sizeUpTo(int[] all, int end) {
    int found = size;
    for (int step = 2; found > 0 && all[found - 1] > end; ) {
      boolean overshoots = step > 2 && (found <= step || all[found - step - 1] <= end);
      found -= overshoots ? 0 : step;
      step = overshoots ? step / 2 : 2 * step;
    }
    return found;
  }
}
