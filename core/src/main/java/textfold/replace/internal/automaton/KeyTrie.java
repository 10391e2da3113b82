package textfold.replace.internal.automaton;

import static textfold.replace.internal.automaton.TrieShape.BARRED;
import static textfold.replace.internal.automaton.TrieShape.NONE;
import static textfold.replace.internal.automaton.TrieShape.ROOT;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/**
 * The keys' trie with Aho-Corasick failure links, and the best key in each state.
 *
 * <p>Closed gaps cost one more state. {@link TrieShape#BARRED} is the root as seen just after a
 * symbol that bars the end of a match, from where no key may be entered. Failure links lead to
 * whichever root fits, so the automaton itself checks the end of a key, which it reads first.
 */
final class KeyTrie {
  private final TrieShape shape;
  private final IntPredicate bars;
  private final int[] fail;

  /** The best key that has just been read in each state, or {@link TrieShape#NONE}. */
  private final int[] best;

  private KeyTrie(KeyArray keys, boolean reversed, IntPredicate bars, IntBinaryOperator choose) {
    int[] ends = new int[keys.count()];
    shape = new TrieShape(keys, reversed, ends);
    this.bars = bars;
    fail = new int[shape.size()];
    best = new int[shape.size()];
    // Equal keys compete from the place of the first of them, and the last of them is applied.
    int[] lastTwin = new int[keys.count()];
    Arrays.fill(best, NONE);
    for (int key = 0; key < ends.length; key++) {
      best[ends[key]] = best[ends[key]] == NONE ? key : best[ends[key]];
      lastTwin[best[ends[key]]] = key;
    }
    link(choose);
    Arrays.setAll(best, state -> best[state] == NONE ? NONE : lastTwin[best[state]]);
  }

  /**
   * The trie of {@code keys}, which are symbols, read from last to first. {@code choose} is given
   * the index of a longer and of a shorter key and returns the better.
   */
  static KeyTrie backwards(KeyArray keys, Alphabet alphabet, IntBinaryOperator choose) {
    return new KeyTrie(keys, true, alphabet::barsEnd, choose);
  }

  /** The trie of {@code keys} read from first to last, which tells what could begin a match. */
  static KeyTrie forwards(KeyArray keys) {
    return new KeyTrie(keys, false, symbol -> false, Math::min);
  }

  /** Sets the failure links, along which each state inherits the shorter keys that end with it. */
  private void link(IntBinaryOperator choose) {
    for (int parent = 0; parent < shape.size(); parent++) {
      for (int state = shape.firstChild(parent); state < shape.pastLastChild(parent); state++) {
        int symbol = shape.label(state);
        fail[state] = parent == ROOT ? rootAfter(symbol) : step(fail[parent], symbol);
        int shorter = best[fail[state]];
        if (shorter != NONE) {
          best[state] = best[state] == NONE ? shorter : choose.applyAsInt(best[state], shorter);
        }
      }
    }
  }

  /** The state after reading {@code symbol}. Amortised O(log alphabet). */
  int step(int from, int symbol) {
    for (int state = from; ; state = fail[state]) {
      int child = shape.child(state, symbol);
      if (child != NONE) {
        return child;
      } else if (TrieShape.isRoot(state)) {
        return rootAfter(symbol);
      }
    }
  }

  int rootAfter(int symbol) {
    return bars.test(symbol) ? BARRED : ROOT;
  }

  TrieShape shape() {
    return shape;
  }

  int fail(int state) {
    return fail[state];
  }

  int best(int state) {
    return best[state];
  }
}
