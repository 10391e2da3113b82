package textfold.replace.internal;

import org.jspecify.annotations.Nullable;

/** Finds the matches at the start of a window, as far as they can be decided. */
final class Finder {
  /** What checking one position costs, in units swept, besides its reach. */
  private static final int CHECK = 12;

  /** Blocks that go unsifted after one in which the checks ran over their budget. */
  private static final int PAUSE = 15;

  private final Program program;
  private final Window window;
  private final Matches matches;
  private final Transcript transcript;
  private final boolean covering;

  /** How many units, counted from a position, are certain to decide the match there. */
  private final int unitReach;

  /** The positions in a swept block where a key starts. */
  private int[] hits = {};

  private Sieve.@Nullable Sifting sifting;

  /** How many more blocks go unsifted, because the sieve let too much of an earlier one through. */
  private int pause;

  Finder(Program program, Window window, Matches matches) {
    this.program = program;
    this.window = window;
    this.matches = matches;
    transcript = new Transcript(program);
    covering = program.matching().covering();
    unitReach = program.reach() * (program.alphabet().isAligned() ? 1 : 2);
  }

  /** Fills the matches, and returns where the block that they lie in ends. */
  int find(boolean stalled) {
    int at = window.start();
    matches.open(at);
    int limit = window.isExhausted() ? window.end() : window.end() - unitReach;
    Sieve sieve = program.sieve();
    if (sieve == null || stalled || limit - at < Math.max(1, program.tuning().shortText())) {
      at = sweep(at, stalled);
    } else if (pause > 0) {
      pause--;
      at = sweep(at, false);
    } else {
      at = sift(sieve, at, limit);
      at = pause > 0 ? sweep(at, false) : at;
    }
    if (covering) {
      matches.closeRunsAt(at);
    }
    return at;
  }

  /**
   * Checks the positions that the sieve lets through, one by one. It stops short when that has cost
   * as much as a sweep, which keeps the time linear.
   */
  private int sift(Sieve sieve, int from, int limit) {
    if (sifting == null || !sifting.isFor(window.text())) {
      sifting = sieve.new Sifting(window.text());
    }
    Sieve.Sifting marks = sifting;
    marks.sift(limit);
    int at = marks.next(from, limit);
    int affordable = 1 + (limit - from) / (CHECK + 2 * unitReach);
    for (int checks = 0; at < limit && checks < affordable; checks++) {
      at = marks.next(check(at), limit);
    }
    pause = at < limit ? PAUSE : 0;
    return window.boundaryBefore(at) < at ? at + 1 : at;
  }

  /** Takes the match at {@code at} if there is one, and returns where the next may start. */
  private int check(int at) {
    transcript.read(window, at, Math.min(at + unitReach, window.end()));
    int id = program.automaton().idAt(transcript.symbols(), 0, transcript.size());
    if (!Automaton.isMatch(id)) {
      return at + 1;
    }
    int key = program.automaton().key(id);
    int end = transcript.offset(program.length(key));
    if (covering) {
      matches.cover(at, end, key);
      return at + 1;
    }
    matches.add(at, end, key);
    return end;
  }

  /** Finds the best key at every position, and takes matches from the left. */
  private int sweep(int from, boolean stalled) {
    transcript.read(window, from, window.end());
    int[] cells = transcript.symbols();
    int size = transcript.size();
    int open = stalled ? program.horizon().firstOpen(cells, size) : size - program.reach();
    int limit = window.isExhausted() ? size : transcript.cutBefore(open);
    if (limit <= 0) {
      return from;
    }
    Sweep.run(program.automaton(), cells, 0, limit, size, program.reach());
    hits = hits.length < size ? new int[cells.length] : hits;
    int found = Sweep.hits(cells, 0, limit, hits);
    int next = limit;
    if (covering) {
      cover(cells, found);
    } else {
      next = Math.max(limit, matches.pick(hits, found, cells, program, transcript::offset));
    }
    transcript.resumeAt(next);
    return transcript.offset(next);
  }

  private void cover(int[] ids, int found) {
    for (int i = 0; i < found; i++) {
      int key = program.automaton().key(ids[hits[i]]);
      matches.cover(
          transcript.offset(hits[i]), transcript.offset(hits[i] + program.length(key)), key);
    }
  }
}
