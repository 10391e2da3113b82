package textfold.replace.internal;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * The keys' trie with Aho-Corasick failure links, in four flat arrays. States are numbered breadth
 * first, so shallow states come first, and a state's children are adjacent and sorted by symbol.
 *
 * <p>Whole words cost one more state. {@link #IN_WORD} is the root as seen just after a word
 * character, from where no key may be entered by another word character. Failure links lead to
 * whichever root fits, so the automaton itself checks the end of a key that it reads first.
 */
final class KeyTrie {
  static final int ROOT = 0;
  static final int IN_WORD = 1;
  static final int NONE = -1;

  private final Alphabet alphabet;
  private int size = 2;

  /** The symbol that leads into each state. */
  private int[] label;

  /** The children of state s are those from {@code firstChild[s]} to {@code firstChild[s + 1]}. */
  private int[] firstChild;

  private int[] fail;

  /** The best key that has just been read in each state, or {@link #NONE}. */
  private int[] best;

  /**
   * Builds the trie of {@code keys}, read from their last unit to their first if {@code reversed}.
   * {@code choose} is given the index of a longer and of a shorter key and returns the better.
   */
  KeyTrie(String[] keys, Alphabet alphabet, boolean reversed, IntBinaryOperator choose) {
    this.alphabet = alphabet;
    int[] starts = new int[keys.length + 1];
    for (int key = 0; key < keys.length; key++) {
      starts[key + 1] = starts[key] + keys[key].length();
    }
    int most = starts[keys.length] + size;
    label = new int[most];
    firstChild = new int[most + 1];
    best = new int[most];
    int[] lastTwin = grow(spell(keys, starts, reversed), starts);
    label = Arrays.copyOf(label, size);
    firstChild = Arrays.copyOf(firstChild, size + 1);
    best = Arrays.copyOf(best, size);
    fail = new int[size];
    link(choose);
    // Equal keys compete from the place of the first of them, and the last of them is applied.
    for (int state = 0; state < size; state++) {
      best[state] = best[state] == NONE ? NONE : lastTwin[best[state]];
    }
  }

  /** The symbols of all the keys, end to end. */
  private int[] spell(String[] keys, int[] starts, boolean reversed) {
    int[] spelling = new int[starts[keys.length]];
    int[] symbols = new int[0];
    for (int key = 0; key < keys.length; key++) {
      int length = keys[key].length();
      symbols = symbols.length < length ? new int[length] : symbols;
      alphabet.classify(keys[key].toCharArray(), 0, length, symbols);
      for (int i = 0; i < length; i++) {
        spelling[starts[key] + i] = symbols[reversed ? length - 1 - i : i];
      }
    }
    return spelling;
  }

  /**
   * Adds the states a level at a time, by sorting the keys of each state on their next symbol.
   * Returns, for the first of each set of equal keys, the last of them.
   */
  private int[] grow(int[] spelling, int[] starts) {
    int alive = starts.length - 1;
    int[] lastTwin = new int[alive];
    int[] states = new int[alive];
    long[] entries = new long[alive]; // The next symbol in the high half, the key in the low.
    Arrays.setAll(entries, key -> key);
    Arrays.fill(best, NONE);
    firstChild[ROOT] = size;
    for (int depth = 0; alive > 0; depth++) {
      int kept = 0;
      for (int i = 0; i < alive; ) {
        int state = states[i];
        int first = kept;
        for (; i < alive && states[i] == state; i++) {
          int key = (int) entries[i];
          int at = starts[key] + depth;
          if (at < starts[key + 1]) {
            entries[kept++] = (long) spelling[at] << 32 | key;
          } else {
            best[state] = best[state] == NONE ? key : best[state];
            lastTwin[best[state]] = key;
          }
        }
        Arrays.sort(entries, first, kept);
        firstChild[state] = size;
        for (int j = first; j < kept; j++) {
          int symbol = (int) (entries[j] >> 32);
          if (j == first || symbol != label[size - 1]) {
            label[size++] = symbol;
          }
          states[j] = size - 1;
        }
      }
      alive = kept;
    }
    firstChild[size] = size;
    firstChild[IN_WORD] = firstChild[IN_WORD + 1];
    return lastTwin;
  }

  /** Sets the failure links, along which each state inherits the shorter keys that end with it. */
  private void link(IntBinaryOperator choose) {
    for (int parent = 0; parent < size; parent++) {
      for (int state = firstChild[parent]; state < firstChild[parent + 1]; state++) {
        fail[state] = parent == ROOT ? rootAfter(label[state]) : step(fail[parent], label[state]);
        int shorter = best[fail[state]];
        if (shorter != NONE) {
          best[state] = best[state] == NONE ? shorter : choose.applyAsInt(best[state], shorter);
        }
      }
    }
  }

  /** The state after reading {@code symbol}. Amortised O(log alphabet). */
  int step(int from, int symbol) {
    int state = from;
    for (; state > IN_WORD; state = fail[state]) {
      int child = child(state, symbol);
      if (child != NONE) {
        return child;
      }
    }
    int child = state == IN_WORD && alphabet.isWordSymbol(symbol) ? NONE : child(ROOT, symbol);
    return child == NONE ? rootAfter(symbol) : child;
  }

  private int rootAfter(int symbol) {
    return alphabet.isWordSymbol(symbol) ? IN_WORD : ROOT;
  }

  int child(int state, int symbol) {
    int child = Arrays.binarySearch(label, firstChild[state], firstChild[state + 1], symbol);
    return child < 0 ? NONE : child;
  }

  /** How many symbols lead to {@code state}. O(depth). */
  int depth(int state) {
    int depth = 0;
    for (int levelEnd = IN_WORD + 1; levelEnd <= state; levelEnd = firstChild[levelEnd]) {
      depth++;
    }
    return depth;
  }

  int size() {
    return size;
  }

  int label(int state) {
    return label[state];
  }

  int firstChild(int state) {
    return firstChild[state];
  }

  int fail(int state) {
    return fail[state];
  }

  int best(int state) {
    return best[state];
  }
}
