package textfold.replace.internal.automaton;

import io.vavr.Lazy;
import java.util.function.Supplier;

/**
 * Tells, when input stalls, how much of the text so far no further input can affect: all but the
 * longest tail that a key begins with. That takes a trie of the keys read forwards, which is built
 * at the first stall that needs it.
 */
public final class PartialMatches {
  /** Past this many symbols of keys, holding back a key's length is better than a second trie. */
  private static final int MOST_SYMBOLS = 4_000_000;

  private final Alphabet alphabet;
  private final int reach;
  private final boolean affordable;
  private final Lazy<KeyTrie> forwards;

  PartialMatches(Supplier<KeyArray> keys, int totalLength, Alphabet alphabet, int reach) {
    this.alphabet = alphabet;
    this.reach = reach;
    affordable = totalLength <= MOST_SYMBOLS;
    forwards = Lazy.of(() -> KeyTrie.forwards(keys.get()));
  }

  /** The first position in {@code symbols[0, size]} whose fate depends on what comes after. */
  public int firstOpen(int[] symbols, int size) {
    int start = size;
    while (start > Math.max(0, size - reach) && !Alphabet.isForeign(symbols[start - 1])) {
      start--;
    }
    if (start == size || !affordable) {
      return start;
    }
    KeyTrie trie = forwards.get();
    int state = TrieShape.ROOT;
    for (int i = start; i < size; i++) {
      state = trie.step(state, symbols[i]);
    }
    while (!TrieShape.isRoot(state) && isSettled(trie.shape(), state)) {
      state = trie.fail(state);
    }
    return size - trie.shape().depth(state);
  }

  /** A whole key that no other extends is settled, unless a word could still run on from it. */
  private boolean isSettled(TrieShape shape, int state) {
    return shape.firstChild(state) == shape.pastLastChild(state)
        && !alphabet.mayRunOn(shape.label(state));
  }
}
