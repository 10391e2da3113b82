package textfold.replace.internal;

import io.vavr.collection.List;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.function.Function;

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

  /** From this many keys, 128 KB for a symbol for every unit is worth the branch that it saves. */
  private static final int MANY_KEYS = 32;

  private final boolean ignoreCase;
  private final boolean wholeWords;
  private final BitSet words = new BitSet();

  /** The symbol of each unit. A few exact keys are spared the part above their highest. */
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
    boolean whole = ignoreCase || wholeWords || keys.length >= MANY_KEYS;
    units = new char[whole ? Unicode.BMP : highest + 1];
    int symbol = TRAIL_WORD + 1;
    for (int c : commonestFirst(keys, used.get(0, Unicode.BMP))) {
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

  /** In this order, the symbols that most steps read share a few of the automaton's pages. */
  private int[] commonestFirst(String[] keys, BitSet used) {
    int[] uses = new int[used.length()];
    for (String key : keys) {
      for (int i = 0; i < key.length(); i++) {
        if (!Character.isSurrogate(key.charAt(i))) {
          uses[fold(key.charAt(i))]++;
        }
      }
    }
    return used.stream()
        .mapToLong(c -> (long) -uses[c] << 32 | c)
        .sorted()
        .mapToInt(entry -> (int) entry)
        .toArray();
  }

  int size() {
    return firstAstral + astrals.length;
  }

  boolean ignoresCase() {
    return ignoreCase;
  }

  /** Gives the units that match a key's unit. A surrogate is taken to match only itself. */
  Function<Character, List<Character>> spellings() {
    if (!ignoreCase) {
      return List::of;
    }
    var bySymbol = new HashMap<Character, List<Character>>();
    for (int c = 0; c < units.length; c++) {
      if (!isForeign(units[c])) {
        bySymbol.merge(units[c], List.of((char) c), List::prependAll);
      }
    }
    return unit -> bySymbol.getOrDefault(units[unit], List.of(unit));
  }

  /** Whether {@code symbol} occurs in no key, and so sends every state to a root. */
  static boolean isForeign(int symbol) {
    return symbol <= OTHER_WORD;
  }

  /** Whether {@code symbol} stands for word characters. Without whole words, none in use does. */
  boolean isWordSymbol(int symbol) {
    return words.get(symbol);
  }

  /** Whether no match can include {@code unit} or be waiting on what follows it. */
  boolean isBarrier(char unit) {
    return !Character.isSurrogate(unit) && isForeign(symbolOf(unit));
  }

  /** Whether a match may not begin at {@code at}, because a word runs through it. */
  boolean isInsideWord(char[] text, int at) {
    return wholeWords
        && at > 0
        && Unicode.isWord(Character.codePointBefore(text, at))
        && Unicode.isWord(Character.codePointAt(text, at));
  }

  /** Drops from the first {@code count} of {@code places} those inside a word; counts the rest. */
  int dropInsideWords(char[] text, int[] places, int count) {
    if (!wholeWords) {
      return count;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      places[kept] = places[i];
      kept += isInsideWord(text, places[i]) ? 0 : 1;
    }
    return kept;
  }

  /** The symbol of a unit that is not a surrogate. */
  private int symbolOf(char unit) {
    return unit < units.length ? units[unit] : OTHER;
  }

  /** Writes the symbols of {@code text[from, to)} to the same places in {@code symbols}. */
  void classify(char[] text, int from, int to, int[] symbols) {
    for (int i = from; i < to; i++) {
      char unit = text[i];
      // One test, where isSurrogate has two, of which the first is unpredictable in Chinese.
      boolean isHalf = (unit & 0xF800) == Character.MIN_SURROGATE;
      symbols[i] = isHalf ? surrogate(text, from, to, i) : symbolOf(unit);
    }
  }

  /** As {@link #classify}, for a long stretch, in a loop that the JIT compiler profiles apart. */
  void classifyBlock(char[] text, int from, int to, int[] symbols) {
    if (units.length < Unicode.BMP || astrals.length > 0 || wholeWords) {
      classify(text, from, to, symbols);
      return;
    }
    // Here a surrogate is a foreign unit like any other. The mask only spares the bounds check.
    char[] all = units;
    for (int i = from; i < to; i++) {
      symbols[i] = all[text[i] & (all.length - 1)];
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
