package textfold.replace.internal;

/**
 * Runs the trie of reversed keys over text. Shallow states, where nearly all steps happen, have a
 * row in a table with the next state for every symbol. Deeper ones are walked in the trie itself.
 *
 * <p>The loops handle <em>ids</em>, not state numbers. A shallow state's id is the offset of its
 * row, so a step is one addition and one load. A deep state's id is negative. Either is odd exactly
 * when a key starts there, so one test covers several ids at once.
 */
final class Automaton {
  /** The id of the root. */
  private static final int START = 0;

  private static final int LANES = 4;

  private final KeyTrie trie;
  private final int shallow;

  /** Even, with room for an odd id's row to start one cell late, after its best key. */
  private final int stride;

  private final int[] table;

  Automaton(KeyTrie trie, int symbols, int mostCells) {
    this.trie = trie;
    stride = (symbols + 2) & ~1;
    shallow = Math.min(trie.size(), Math.max(KeyTrie.IN_WORD + 1, mostCells / stride));
    table = new int[shallow * stride];
    for (int root = KeyTrie.ROOT; root <= KeyTrie.IN_WORD; root++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        table[idOf(root) + symbol] = idOf(trie.step(root, symbol));
      }
    }
    for (int state = KeyTrie.IN_WORD + 1; state < shallow; state++) {
      int row = idOf(state);
      table[row & ~1] = trie.best(state);
      System.arraycopy(table, idOf(trie.fail(state)), table, row, symbols);
      for (int child = trie.firstChild(state); child < trie.firstChild(state + 1); child++) {
        table[row + trie.label(child)] = idOf(child);
      }
    }
  }

  static boolean isMatch(int id) {
    return (id & 1) != 0;
  }

  /** The best key that starts where the automaton has the matching {@code id}. */
  int key(int id) {
    return id >= 0 ? table[id - 1] : trie.best(stateOf(id));
  }

  /** The id at {@code from}, after reading {@code symbols[from, to)} backwards. */
  int idAt(int[] symbols, int from, int to) {
    int id = START;
    for (int i = to - 1; i >= from; i--) {
      id = step(id, symbols[i]);
    }
    return id;
  }

  /**
   * Overwrites each symbol in {@code cells[from, to)} with the id at that position. An id depends
   * on {@code reach} symbols at most, and there are symbols up to {@code end}.
   */
  void sweep(int[] cells, int from, int to, int end, int reach) {
    int lane = (to - from) / LANES;
    if (lane <= reach) {
      sweepOneLane(cells, from, to, idAt(cells, to, Math.min(to + reach, end)));
      return;
    }
    // Each step waits for the load of the one before. Four stretches walked at once overlap those
    // waits; each starts by reading a little of the next, before that is overwritten.
    int rest = to - LANES * lane;
    int a = idAt(cells, rest + lane, rest + lane + reach);
    int b = idAt(cells, rest + 2 * lane, rest + 2 * lane + reach);
    int c = idAt(cells, rest + 3 * lane, rest + 3 * lane + reach);
    int d = idAt(cells, to, Math.min(to + reach, end));
    for (int i = rest + lane - 1; i >= rest; i--) {
      cells[i] = a = step(a, cells[i]);
      cells[i + lane] = b = step(b, cells[i + lane]);
      cells[i + 2 * lane] = c = step(c, cells[i + 2 * lane]);
      cells[i + 3 * lane] = d = step(d, cells[i + 3 * lane]);
    }
    sweepOneLane(cells, from, rest, a);
  }

  private void sweepOneLane(int[] cells, int from, int to, int idAfter) {
    int id = idAfter;
    for (int i = to - 1; i >= from; i--) {
      cells[i] = id = step(id, cells[i]);
    }
  }

  private int step(int id, int symbol) {
    return id >= 0 ? table[id + symbol] : deepStep(id, symbol);
  }

  private int deepStep(int id, int symbol) {
    int state = stateOf(id);
    for (; state >= shallow; state = trie.fail(state)) {
      int child = trie.child(state, symbol);
      if (child != KeyTrie.NONE) {
        return idOf(child);
      }
    }
    return table[idOf(state) + symbol];
  }

  private int idOf(int state) {
    int match = trie.best(state) == KeyTrie.NONE ? 0 : 1;
    return state < shallow ? state * stride + match : ~state << 1 | match;
  }

  private static int stateOf(int deepId) {
    return ~(deepId >> 1);
  }
}
