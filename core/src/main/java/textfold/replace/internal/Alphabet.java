package textfold.replace.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Maps UTF-16 units to <em>symbols</em>, small numbers that keep the automaton's rows narrow.
 * Characters that fold together share a symbol, and so do those that occur in no key.
 *
 * <p>A surrogate pair becomes its character's symbol and then a trail symbol, so symbols and units
 * have the same offsets and no match can start inside a pair.
 */
final class Alphabet {
  private static final int OTHER = 0;
  private static final int OTHER_WORD = 1;
  private static final int TRAIL = 2;
  private static final int TRAIL_WORD = 3;

  private final boolean ignoreCase;
  private final boolean wholeWords;
  private final BitSet words = new BitSet();

  /** The symbol of each unit. The last entry stands for all higher units too. */
  private final char[] units;

  /** The keys' astral characters, sorted. They have the highest symbols. */
  private final int[] astrals;

  private final int firstAstral;

  Alphabet(String[] keys, boolean ignoreCase, boolean wholeWords) {
    this.ignoreCase = ignoreCase;
    this.wholeWords = wholeWords;
    BitSet used = new BitSet();
    for (String key : keys) {
      for (int i = 0; i < key.length(); ) {
        int c = key.codePointAt(i);
        used.set(fold(c));
        i += Character.charCount(c);
      }
    }
    words.set(OTHER_WORD);
    words.set(TRAIL_WORD);
    int highest = used.previousSetBit(Character.MAX_VALUE);
    units = new char[ignoreCase || wholeWords ? Unicode.BMP : Math.min(highest + 2, Unicode.BMP)];
    int symbol = TRAIL_WORD + 1;
    for (int c = used.nextSetBit(0); c >= 0 && c <= highest; c = used.nextSetBit(c + 1)) {
      words.set(symbol, isWord(c));
      units[c] = (char) symbol++;
    }
    firstAstral = symbol;
    astrals = new int[used.cardinality() - (firstAstral - TRAIL_WORD - 1)];
    for (int c = used.nextSetBit(Unicode.BMP); c >= 0; c = used.nextSetBit(c + 1)) {
      words.set(symbol, isWord(c));
      astrals[symbol++ - firstAstral] = c;
    }
    for (int c = 0; (ignoreCase || wholeWords) && c < Unicode.BMP; c++) {
      units[c] = used.get(fold(c)) ? units[fold(c)] : (char) otherSymbol(c);
    }
  }

  int size() {
    return firstAstral + astrals.length;
  }

  /** Whether {@code symbol} stands for word characters. Without whole words, none in use does. */
  boolean isWordSymbol(int symbol) {
    return words.get(symbol);
  }

  /** Whether no match can include {@code unit} or be waiting on what follows it. */
  boolean isBarrier(char unit) {
    return !Character.isSurrogate(unit) && symbolOf(unit) <= OTHER_WORD;
  }

  /** Whether a match may not begin at {@code at}, because a word runs through it. */
  boolean isInsideWord(char[] text, int at) {
    return wholeWords
        && at > 0
        && Unicode.isWord(Character.codePointBefore(text, at))
        && Unicode.isWord(Character.codePointAt(text, at));
  }

  /** The symbol of a unit that is not a surrogate. */
  int symbolOf(char unit) {
    return units[Math.min(unit, units.length - 1)];
  }

  /** Writes the symbols of {@code text[from, to)} to the same places in {@code symbols}. */
  void classify(char[] text, int from, int to, int[] symbols) {
    for (int i = from; i < to; i++) {
      char unit = text[i];
      symbols[i] = Character.isSurrogate(unit) ? surrogate(text, from, to, i) : symbolOf(unit);
    }
  }

  private int surrogate(char[] text, int from, int to, int at) {
    boolean lead = Character.isHighSurrogate(text[at]);
    int c =
        lead ? Character.codePointAt(text, at, to) : Character.codePointBefore(text, at + 1, from);
    if (c < Unicode.BMP) {
      return OTHER;
    } else if (!lead) {
      return isWord(c) ? TRAIL_WORD : TRAIL;
    }
    int index = Arrays.binarySearch(astrals, fold(c));
    return index >= 0 ? firstAstral + index : otherSymbol(c);
  }

  private int otherSymbol(int c) {
    return isWord(c) ? OTHER_WORD : OTHER;
  }

  private int fold(int c) {
    return ignoreCase ? Unicode.fold(c) : c;
  }

  private boolean isWord(int c) {
    return wholeWords && Unicode.isWord(c);
  }
}
