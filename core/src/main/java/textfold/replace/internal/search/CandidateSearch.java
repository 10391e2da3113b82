package textfold.replace.internal.search;

import io.vavr.collection.List;
import textfold.replace.internal.automaton.Program;
import textfold.replace.internal.coding.Haystack;
import textfold.replace.internal.prefilter.Prefilter;
import textfold.replace.internal.prefilter.Prefixes;
import textfold.replace.internal.reading.Unicode;

/**
 * Decides a block by looking only where a prefilter lets a position through. It gives up once that
 * has cost as much as a sweep, which keeps the time linear. Then the next prefilter gets its turn,
 * and after the last, some blocks go unfiltered.
 */
final class CandidateSearch<T> {
  /** What it costs to check one position, in units swept, besides those that are read. */
  private static final int COST_OF_A_CHECK = 12;

  /** A check reads each unit twice: once to classify it, and once in the automaton. */
  private static final int COST_OF_A_UNIT = 2;

  /** What it costs to start a sweep of a few words. */
  private static final int COST_OF_A_SWEEP = 144;

  /** How many blocks go without a prefilter once all have failed. It doubles each time. */
  private static final int SHORTEST_PAUSE = 8;

  private static final int LONGEST_PAUSE = 128;

  /** How far from a position a blank is looked for. */
  private static final int WORD = 64;

  private final CodedProgram<T> coded;
  private final Haystack<T> haystack;
  private final Finder<T> finder;
  private final int unitReach;

  private byte[] sketch = {};
  private List<Prefilter.Search> all = List.empty();
  private List<Prefilter.Search> untried = List.empty();
  private int pause;
  private int nextPause = SHORTEST_PAUSE;

  /** The work that may still be spent on this block. */
  private int budget;

  CandidateSearch(CodedProgram<T> coded, Haystack<T> haystack, Finder<T> finder) {
    this.coded = coded;
    this.haystack = haystack;
    this.finder = finder;
    unitReach = coded.unitReach();
  }

  /** Decides some of {@code haystack[from, end)}, or none, and returns where it leaves off. */
  int search(int from, int end) {
    int length = end - from - Math.max(unitReach, Prefilter.MARGIN);
    Program program = coded.program();
    if (length <= program.tuning().shortText() || coded.prefilters().isEmpty()) {
      return from;
    } else if (pause > 0) {
      pause--;
      return from;
    }
    Prefilter.Search search = begin(from, length);
    budget = length;
    int at =
        program.matching().reading().lookAhead() == 0
            ? checkEach(search, from, length)
            : sweepAround(search, from, length, end);
    assert from <= at && at <= end : "the search stays inside its block";
    if (budget >= 0) {
      nextPause = SHORTEST_PAUSE;
    } else {
      moveToNextPrefilter();
    }
    return at;
  }

  private void moveToNextPrefilter() {
    untried = untried.tail();
    if (untried.isEmpty()) {
      pause = nextPause;
      nextPause = Math.min(2 * nextPause, LONGEST_PAUSE);
      untried = all;
    }
  }

  private Prefilter.Search begin(int from, int length) {
    int size = length + Prefilter.MARGIN;
    if (sketch.length < size) {
      sketch = new byte[size];
      all = coded.prefilters().map(prefilter -> prefilter.search(sketch));
      untried = all;
    }
    byte[] bytes = sketch;
    coded.coding().sketch(haystack.text(), from, from + size, bytes);
    if (coded.program().matching().ignoreCase()) {
      for (int i = 0; i < size; i++) {
        bytes[i] = (byte) (bytes[i] | Prefixes.CASE_BIT);
      }
    }
    untried.head().start(length);
    return untried.head();
  }

  /** For a reading that can start anywhere. */
  private int checkEach(Prefilter.Search search, int from, int length) {
    int at = search.next(0, length);
    while (at < length && spend(COST_OF_A_CHECK + COST_OF_A_UNIT * unitReach)) {
      at = search.next(finder.check(from + at, from + at + unitReach) - from, length);
    }
    return Math.max(from, haystack.boundaryBefore(from + at));
  }

  /** For a reading that can only start after a blank: sweeps the words around each position. */
  private int sweepAround(Prefilter.Search search, int from, int length, int end) {
    int done = from;
    for (int at = search.next(0, length); ; at = search.next(done - from, length)) {
      int start = afterLastBlank(done, from + at);
      if (start > done) {
        finder.skipToBlank();
      }
      if (at >= length) {
        return start;
      }
      int stop = afterNextBlank(from + at + coded.program().reach() + Haystack.CONTEXT, end);
      done = spend(COST_OF_A_SWEEP + stop - start) ? finder.sweep(start, stop, false) : start;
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
    while (start > floor && !Unicode.isBlank(haystack.unit(start - 1))) {
      start--;
    }
    return start;
  }

  private int afterNextBlank(int at, int end) {
    int stop = Math.min(at, end);
    while (stop < Math.min(at + WORD, end) && !Unicode.isBlank(haystack.unit(stop - 1))) {
      stop++;
    }
    return stop;
  }
}
