package textfold.replace.internal.automaton;

import java.util.Arrays;

/**
 * The states and edges of the keys' trie. States are numbered breadth first, so shallow states come
 * first, and a state's children are adjacent and sorted by symbol.
 *
 * <p>It is built a level at a time. The keys that have reached one state stand together in a queue;
 * sorting them on their next symbol groups them by child.
 */
final class TrieShape {
  static final int ROOT = 0;

  /** A second root, which has no children. {@link KeyTrie} says what it is for. */
  static final int BARRED = 1;

  static final int NONE = -1;

  private int size = BARRED + 1;

  /** The symbol that leads into each state. */
  private int[] label;

  /** The children of state s are those from {@code firstChild[s]} to {@code firstChild[s + 1]}. */
  private int[] firstChild;

  /** {@code ends[key]} is set to the state in which each key ends. */
  TrieShape(KeyArray keys, boolean reversed, int[] ends) {
    label = new int[keys.totalLength() + size];
    firstChild = new int[label.length + 1];
    firstChild[ROOT] = size;
    long[] queue = new long[keys.count()];
    Arrays.setAll(queue, key -> entry(0, key));
    for (int depth = 0, waiting = queue.length; waiting > 0; depth++) {
      waiting = addLevel(keys, reversed, depth, queue, waiting, ends);
    }
    firstChild[size] = size;
    firstChild[BARRED] = firstChild[BARRED + 1];
    label = Arrays.copyOf(label, size);
    firstChild = Arrays.copyOf(firstChild, size + 1);
  }

  /** Moves each waiting key down from its state in {@code reached}; returns how many go on. */
  private int addLevel(
      KeyArray keys, boolean reversed, int depth, long[] queue, int waiting, int[] reached) {
    int kept = 0;
    for (int i = 0; i < waiting; ) {
      int state = reached[keyOf(queue[i])];
      int first = kept;
      for (; i < waiting && reached[keyOf(queue[i])] == state; i++) {
        int key = keyOf(queue[i]);
        if (depth < keys.length(key)) {
          queue[kept++] =
              entry(keys.item(key, reversed ? keys.length(key) - 1 - depth : depth), key);
        }
      }
      addChildren(state, queue, first, kept, reached);
    }
    return kept;
  }

  /** Gives {@code state} a child for each symbol in {@code queue[from, to)}. */
  private void addChildren(int state, long[] queue, int from, int to, int[] reached) {
    Arrays.sort(queue, from, to);
    firstChild[state] = size;
    for (int i = from; i < to; i++) {
      if (i == from || symbolOf(queue[i]) != symbolOf(queue[i - 1])) {
        label[size++] = symbolOf(queue[i]);
      }
      reached[keyOf(queue[i])] = size - 1;
    }
  }

  /** A key with its next symbol, packed so that entries sort by symbol. */
  private static long entry(int symbol, int key) {
    return (long) symbol << Integer.SIZE | key;
  }

  private static int symbolOf(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  private static int keyOf(long entry) {
    return (int) entry;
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

  int pastLastChild(int state) {
    return firstChild[state + 1];
  }

  /** The child by {@code symbol}, or {@link #NONE}. */
  int child(int state, int symbol) {
    int child = Arrays.binarySearch(label, firstChild(state), pastLastChild(state), symbol);
    return child < 0 ? NONE : child;
  }

  static boolean isRoot(int state) {
    return state <= BARRED;
  }

  /** How many symbols lead to {@code state}. O(depth). */
  int depth(int state) {
    int depth = 0;
    for (int levelEnd = BARRED + 1; levelEnd <= state; levelEnd = firstChild[levelEnd]) {
      depth++;
    }
    return depth;
  }
}
