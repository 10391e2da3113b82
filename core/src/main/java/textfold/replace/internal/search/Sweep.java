package textfold.replace.internal.search;

import textfold.replace.internal.automaton.Automaton;

/** Runs the automaton backwards over a whole block, to find every position where a key starts. */
final class Sweep {
  private static final int LANES = 8;
  private static final int GROUP = 8;

  private Sweep() {}

  /**
   * Overwrites each symbol in {@code cells[from, to)} with the id at that position. An id depends
   * on {@code reach} symbols at most, and there are symbols up to {@code end}.
   */
  static void run(Automaton automaton, int[] cells, int from, int to, int end, int reach) {
    int lane = (to - from) / LANES;
    if (lane <= reach) {
      inOneLane(automaton, cells, from, to, automaton.idAt(cells, to, Math.min(to + reach, end)));
      return;
    }
    int rest = to - LANES * lane;
    int[] ids = leadIn(automaton, cells, rest, lane, end, reach);
    inOneLane(automaton, cells, from, rest, inLanes(automaton, cells, rest, lane, ids));
  }

  private static void inOneLane(Automaton automaton, int[] cells, int from, int to, int idAfter) {
    int id = idAfter;
    for (int i = to - 1; i >= from; i--) {
      cells[i] = id = automaton.step(id, cells[i]);
    }
  }

  /** The id that each lane starts with, from a little of the next before that is overwritten. */
  private static int[] leadIn(
      Automaton automaton, int[] cells, int from, int lane, int end, int reach) {
    int[] ids = new int[LANES];
    for (int i = from + lane + reach - 1; i >= from + lane; i--) {
      for (int k = 0, at = i; k < LANES && at < end; k++, at += lane) {
        ids[k] = automaton.step(ids[k], cells[at]);
      }
    }
    return ids;
  }

  /**
   * Each step waits for the load of the one before, so eight stretches are walked at once to
   * overlap those waits. Returns the id at {@code from}.
   */
  private static int inLanes(Automaton automaton, int[] cells, int from, int lane, int[] ids) {
    int a = ids[0];
    int b = ids[1];
    int c = ids[2];
    int d = ids[3];
    int e = ids[4];
    int f = ids[5];
    int g = ids[6];
    int h = ids[7];
    for (int i = from + lane - 1; i >= from; i--) {
      cells[i] = a = automaton.step(a, cells[i]);
      cells[i + lane] = b = automaton.step(b, cells[i + lane]);
      cells[i + 2 * lane] = c = automaton.step(c, cells[i + 2 * lane]);
      cells[i + 3 * lane] = d = automaton.step(d, cells[i + 3 * lane]);
      cells[i + 4 * lane] = e = automaton.step(e, cells[i + 4 * lane]);
      cells[i + 5 * lane] = f = automaton.step(f, cells[i + 5 * lane]);
      cells[i + 6 * lane] = g = automaton.step(g, cells[i + 6 * lane]);
      cells[i + 7 * lane] = h = automaton.step(h, cells[i + 7 * lane]);
    }
    return a;
  }

  /** Lists in {@code hits} the positions in {@code ids[from, to)} that match, and counts them. */
  static int hits(int[] ids, int from, int to, int[] hits) {
    int count = 0;
    int at = from;
    for (; at <= to - GROUP; at += GROUP) {
      int front = ids[at] | ids[at + 1] | ids[at + 2] | ids[at + 3];
      if (Automaton.isMatch(front | ids[at + 4] | ids[at + 5] | ids[at + 6] | ids[at + 7])) {
        for (int i = 0; i < GROUP; i++) {
          count = note(ids, at + i, hits, count);
        }
      }
    }
    for (; at < to; at++) {
      count = note(ids, at, hits, count);
    }
    return count;
  }

  /** Every position is written and only a match is counted, so there is no branch to mispredict. */
  private static int note(int[] ids, int at, int[] hits, int count) {
    hits[count] = at;
    return count + (ids[at] & 1);
  }
}
