package textfold.replace.internal;

import io.vavr.collection.List;
import java.util.Arrays;
import textfold.internal.Utf16;

/** All that is compiled from the keys. It never changes, and any number of scans share it. */
final class Program {
  private final Matching matching;
  private final Tuning tuning;
  private final Alphabet alphabet;
  private final Automaton automaton;
  private final Horizon horizon;
  private final int[] lengths;
  private final int reach;

  Program(String[] strings, Matching matching, Tuning tuning) {
    this.matching = matching;
    this.tuning = tuning;
    Reading reading = matching.reading();
    Keys keys = new Keys(strings, reading);
    lengths = new int[keys.count()];
    Arrays.setAll(lengths, keys::length);
    // The gap after a key belongs to the next symbol.
    reach = Arrays.stream(lengths).max().orElse(1) + (reading.isPlain() ? 0 : 1);
    Alphabet symbols = new Alphabet(keys, reading, matching.ignoreCase());
    alphabet = symbols;
    KeyTrie trie = KeyTrie.backwards(spell(keys, symbols), symbols, matching.choose());
    automaton = new Automaton(trie, symbols.size(), tuning);
    horizon =
        new Horizon(
            () -> spell(new Keys(strings, reading), symbols), keys.totalLength(), symbols, reach);
  }

  private static Keys spell(Keys tokens, Alphabet alphabet) {
    tokens.replaceAll(alphabet::symbolInKey);
    return tokens;
  }

  Matching matching() {
    return matching;
  }

  Tuning tuning() {
    return tuning;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  Automaton automaton() {
    return automaton;
  }

  Horizon horizon() {
    return horizon;
  }

  int keys() {
    return lengths.length;
  }

  /**
   * The characters that a match can have for the character {@code c} of a key; none if that is
   * unknown.
   */
  List<Integer> spellings(int c) {
    return matching.reading().twins(c).flatMap(alphabet::spellings);
  }

  /** Whether nothing after the character {@code c} can change how the text up to it is matched. */
  boolean isBarrier(int c) {
    return (matching.reading().lookAhead() == 0 || Unicode.isBlank(c))
        && !Utf16.isSurrogate(c)
        && alphabet.lacks(c);
  }

  /** The length of {@code key} in symbols. */
  int length(int key) {
    return lengths[key];
  }

  /** How many symbols, counted from a position, decide the match there. */
  int reach() {
    return reach;
  }

  /** How many units a scan looks at together. */
  int span() {
    return tuning.blockFor(reach) + reach;
  }
}
