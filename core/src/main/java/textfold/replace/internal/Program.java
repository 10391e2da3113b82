package textfold.replace.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that is compiled from the keys. It never changes, and any number of scans share it. */
final class Program {
  private final Matching matching;
  private final Tuning tuning;
  private final Alphabet alphabet;
  private final Automaton automaton;
  private final Horizon horizon;
  private final @Nullable Sieve sieve;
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
    sieve = reading.lookAhead() == 0 ? Sieve.of(strings, symbols) : null;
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

  @Nullable Sieve sieve() {
    return sieve;
  }

  /** The length of {@code key} in symbols. */
  int length(int key) {
    return lengths[key];
  }

  /** How many symbols, counted from a position, decide the match there. */
  int reach() {
    return reach;
  }

  /** How many units a scan reads at a time. */
  int windowSize() {
    return tuning.blockFor(reach) + reach;
  }
}
