package textfold.replace.internal;

import io.vavr.collection.List;

/**
 * Decides a block by looking only where a filter lets a position through. It gives up once that has
 * cost as much as a sweep, which keeps the time linear. Then the next filter gets its turn, and
 * after the last, some blocks go unfiltered.
 */
final class Sifter<T> {
  /** What looking at one position costs, in units swept, besides those that are read. */
  private static final int LOOK = 12;

  private static final int SHORTEST_PAUSE = 8;
  private static final int LONGEST_PAUSE = 128;

  /** How far from a position a blank is looked for. */
  private static final int WORD = 64;

  private final Entrance<T> entrance;
  private final Window<T> window;
  private final Finder<T> finder;
  private final int unitReach;

  private byte[] sketch = {};
  private List<Filter.Search> all = List.empty();
  private List<Filter.Search> untried = List.empty();
  private int pause;
  private int nextPause = SHORTEST_PAUSE;

  /** The work that may still be spent on this block. */
  private int budget;

  Sifter(Entrance<T> entrance, Window<T> window, Finder<T> finder) {
    this.entrance = entrance;
    this.window = window;
    this.finder = finder;
    unitReach = entrance.unitReach();
  }

  /** Decides some of {@code window[from, end)}, or none, and returns where it leaves off. */
  int sift(int from, int end) {
    int length = end - from - Math.max(unitReach, Filter.MARGIN);
    Program program = entrance.program();
    if (length <= program.tuning().shortText() || entrance.filters().isEmpty()) {
      return from;
    } else if (pause > 0) {
      pause--;
      return from;
    }
    Filter.Search search = begin(from, length);
    budget = length;
    int at =
        program.matching().reading().lookAhead() == 0
            ? checkEach(search, from, length)
            : sweepAround(search, from, length, end);
    nextPause = budget >= 0 ? SHORTEST_PAUSE : nextPause;
    untried = budget >= 0 ? untried : untried.tail();
    if (untried.isEmpty()) {
      pause = nextPause;
      nextPause = Math.min(2 * nextPause, LONGEST_PAUSE);
      untried = all;
    }
    return at;
  }

  private Filter.Search begin(int from, int length) {
    int size = length + Filter.MARGIN;
    if (sketch.length < size) {
      sketch = new byte[size];
      all = entrance.filters().map(filter -> filter.search(sketch));
      untried = all;
    }
    byte[] bytes = sketch;
    entrance.coding().sketch(window.text(), from, from + size, bytes);
    if (entrance.program().matching().ignoreCase()) {
      for (int i = 0; i < size; i++) {
        bytes[i] = (byte) (bytes[i] | Beginnings.CASE_BIT);
      }
    }
    untried.head().start(length);
    return untried.head();
  }

  /** For a reading that can start anywhere. */
  private int checkEach(Filter.Search search, int from, int length) {
    int at = search.next(0, length);
    while (at < length && spend(LOOK + 2 * unitReach)) {
      at = search.next(finder.check(from + at, from + at + unitReach) - from, length);
    }
    return Math.max(from, window.boundaryBefore(from + at));
  }

  /** For a reading that can only start after a blank: sweeps the words around each position. */
  private int sweepAround(Filter.Search search, int from, int length, int end) {
    int done = from;
    for (int at = search.next(0, length); ; at = search.next(done - from, length)) {
      int start = afterLastBlank(done, from + at);
      if (start > done) {
        finder.skipToBlank();
      }
      if (at >= length) {
        return start;
      }
      int stop = afterNextBlank(from + at + entrance.program().reach() + Window.CONTEXT, end);
      done = spend(LOOK * LOOK + stop - start) ? finder.sweep(start, stop, false) : start;
      if (done <= from + at) {
        return done;
      }
    }
  }

  /** Whether there was any budget left. */
  private boolean spend(int cost) {
    budget = budget > 0 ? Math.max(0, budget - cost) : -1;
    return budget >= 0;
  }

  private int afterLastBlank(int floor, int at) {
    int start = at;
    while (start > floor && !Unicode.isBlank(window.unit(start - 1))) {
      start--;
    }
    return start;
  }

  private int afterNextBlank(int at, int end) {
    int stop = Math.min(at, end);
    while (stop < Math.min(at + WORD, end) && !Unicode.isBlank(window.unit(stop - 1))) {
      stop++;
    }
    return stop;
  }
}
