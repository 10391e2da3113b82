package textfold.replace.internal.automaton;

import io.vavr.collection.List;
import java.util.Arrays;
import textfold.internal.Utf16;
import textfold.replace.internal.reading.MatchOptions;
import textfold.replace.internal.reading.Reading;
import textfold.replace.internal.reading.Unicode;

/** All that is compiled from the keys. It never changes, and any number of scans share it. */
public final class Program {
  private final MatchOptions matching;
  private final Tuning tuning;
  private final Alphabet alphabet;
  private final Automaton automaton;
  private final PartialMatches partialMatches;
  private final int[] lengths;
  private final int reach;

  public Program(String[] strings, MatchOptions matching, Tuning tuning) {
    this.matching = matching;
    this.tuning = tuning;
    Reading reading = matching.reading();
    KeyArray keys = new KeyArray(strings, reading);
    lengths = new int[keys.count()];
    Arrays.setAll(lengths, keys::length);
    // The gap after a key belongs to the next symbol.
    reach = Arrays.stream(lengths).max().orElse(1) + (reading.isPlain() ? 0 : 1);
    Alphabet symbols = new Alphabet(keys, reading, matching.ignoreCase());
    alphabet = symbols;
    KeyTrie trie = KeyTrie.backwards(spell(keys, symbols), symbols, matching.choose());
    automaton = new Automaton(trie, symbols.size(), tuning);
    partialMatches =
        new PartialMatches(
            () -> spell(new KeyArray(strings, reading), symbols),
            keys.totalLength(),
            symbols,
            reach);
  }

  private static KeyArray spell(KeyArray tokens, Alphabet alphabet) {
    tokens.replaceAll(alphabet::symbolInKey);
    return tokens;
  }

  public MatchOptions matching() {
    return matching;
  }

  public Tuning tuning() {
    return tuning;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public Automaton automaton() {
    return automaton;
  }

  public PartialMatches partialMatches() {
    return partialMatches;
  }

  public int keys() {
    return lengths.length;
  }

  /**
   * The characters that a match can have for the character {@code c} of a key; none if that is
   * unknown.
   */
  public List<Integer> spellings(int c) {
    return matching.reading().twins(c).flatMap(alphabet::spellings);
  }

  /** Whether nothing after the character {@code c} can change how the text up to it is matched. */
  public boolean isBarrier(int c) {
    return (matching.reading().lookAhead() == 0 || Unicode.isBlank(c))
        && !Utf16.isSurrogate(c)
        && alphabet.lacks(c);
  }

  /** The length of {@code key} in symbols. */
  public int length(int key) {
    return lengths[key];
  }

  /** How many symbols, counted from a position, decide the match there. */
  public int reach() {
    return reach;
  }

  /** How many units a scan looks at together. */
  public int span() {
    return tuning.blockFor(reach) + reach;
  }
}
