package textfold.replace.internal;

import org.jspecify.annotations.Nullable;

/**
 * Tells, when input stalls, how much of the text so far no further input can affect: all but the
 * longest tail that a key begins with. That takes a trie of the keys read forwards, which is built
 * at the first stall that needs it.
 */
final class Horizon {
  /** Past this many units of keys, holding back a key's length is better than a second trie. */
  private static final int MOST_UNITS = 4_000_000;

  private final String[] keys;
  private final Alphabet alphabet;
  private final boolean affordable;
  private volatile @Nullable KeyTrie forwards;

  Horizon(String[] keys, long units, Alphabet alphabet) {
    this.keys = keys;
    this.alphabet = alphabet;
    this.affordable = units <= MOST_UNITS;
  }

  /** The first position in {@code text[from, end]} whose fate depends on what comes after it. */
  int firstOpen(char[] text, int from, int end, int reach, int[] scratch) {
    int whole = Character.isHighSurrogate(text[end - 1]) ? end - 1 : end;
    int start = whole;
    while (start > Math.max(from, whole - reach) && !alphabet.isBarrier(text[start - 1])) {
      start--;
    }
    if (start == whole || !affordable) {
      return start;
    }
    KeyTrie trie = forwards();
    alphabet.classify(text, start, whole, scratch);
    int state = alphabet.isInsideWord(text, start) ? KeyTrie.IN_WORD : KeyTrie.ROOT;
    for (int i = start; i < whole; i++) {
      state = trie.step(state, scratch[i]);
    }
    while (state > KeyTrie.IN_WORD && isSettled(trie, state)) {
      state = trie.fail(state);
    }
    return whole - trie.depth(state);
  }

  /** A whole key that no other extends is settled, unless a word could still run on from it. */
  private boolean isSettled(KeyTrie trie, int state) {
    return trie.firstChild(state) == trie.firstChild(state + 1)
        && !alphabet.isWordSymbol(trie.label(state));
  }

  /** Two threads may both build it, which wastes a little time and does no harm. */
  private KeyTrie forwards() {
    KeyTrie trie = forwards;
    if (trie == null) {
      trie = new KeyTrie(keys, alphabet, false, Math::min);
      forwards = trie;
    }
    return trie;
  }
}
