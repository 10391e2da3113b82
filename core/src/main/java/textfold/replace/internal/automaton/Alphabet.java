package textfold.replace.internal.automaton;

import io.vavr.Lazy;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import textfold.replace.internal.reading.PackedToken;
import textfold.replace.internal.reading.Reading;
import textfold.replace.internal.reading.Tokens;
import textfold.replace.internal.reading.Unicode;

/**
 * Maps tokens to <em>symbols</em>, small numbers that keep the automaton's rows narrow. Characters
 * that fold together share a symbol, and so do those that occur in no key.
 */
public final class Alphabet {
  /** The symbol of a token that is in no key. */
  private static final int FOREIGN = 0;

  /** The same, where no match may end before the token. */
  private static final int FOREIGN_BARRING = 1;

  /** Stands in a key for what must not match. No text has it. */
  private static final int UNMATCHABLE = 2;

  /** From this many keys, 128 KB for a symbol for every unit is worth the test that it saves. */
  private static final int MANY_KEYS = 32;

  private static final int BYTE_VALUES = 1 << Byte.SIZE;
  private static final int UNIT_VALUES = 1 << Character.SIZE;

  private final boolean ignoreCase;
  private final TokenTable symbols =
      new TokenTable(gap -> PackedToken.barsEnd(gap) ? FOREIGN_BARRING : FOREIGN);
  private final BitSet barring = new BitSet();
  private final BitSet runningOn = new BitSet();
  private final int size;

  /** The highest character that can be in a match. */
  private final int highest;

  /** The symbol of each unit, for a plain reading. The last entry stands for all later ones. */
  private final char[] units;

  private final Lazy<WordSymbols> words = Lazy.of(() -> new WordSymbols(symbols));

  /** The alphabet of {@code keys}, which are tokens. */
  Alphabet(KeyArray keys, Reading reading, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    barring.set(FOREIGN_BARRING);
    int symbol = UNMATCHABLE + 1;
    int top = 0;
    for (int token : commonestFirst(keys)) {
      for (int c : spellings(PackedToken.codePoint(token))) {
        symbols.put(PackedToken.of(c, PackedToken.gap(token)), symbol);
        top = Math.max(top, c);
      }
      barring.set(symbol, PackedToken.barsEnd(token));
      runningOn.set(symbol++, reading.mayRunOn(token));
    }
    size = symbol;
    highest = top;
    int needed = keys.count() < MANY_KEYS ? Math.max(top + 2, BYTE_VALUES) : UNIT_VALUES;
    units = new char[reading.isPlain() ? Math.min(needed, UNIT_VALUES) : 0];
    for (int c = 0; c < Math.min(units.length, top + 1); c++) {
      units[c] = (char) symbols.get(PackedToken.of(c, PackedToken.OPEN));
    }
  }

  /** In this order, the symbols that most steps read share a few of the automaton's pages. */
  private java.util.List<Integer> commonestFirst(KeyArray keys) {
    TokenTable uses = new TokenTable(gap -> 0);
    java.util.List<Integer> used = new ArrayList<>();
    for (int key = 0; key < keys.count(); key++) {
      for (int i = 0; i < keys.length(key); i++) {
        int token = fold(keys.item(key, i));
        uses.put(token, uses.get(token) + 1);
        if (uses.get(token) == 1 && PackedToken.codePoint(token) != PackedToken.UNMATCHABLE) {
          used.add(token);
        }
      }
    }
    used.sort(Comparator.comparingInt(token -> -uses.get(token)));
    return used;
  }

  private int fold(int token) {
    return ignoreCase
        ? PackedToken.of(Unicode.fold(PackedToken.codePoint(token)), PackedToken.gap(token))
        : token;
  }

  /** The characters of a text that match the character {@code c} of a key. */
  public List<Integer> spellings(int c) {
    return ignoreCase ? Unicode.cases(c) : List.of(c);
  }

  public int size() {
    return size;
  }

  int symbolInKey(int token) {
    return PackedToken.codePoint(token) == PackedToken.UNMATCHABLE
        ? UNMATCHABLE
        : symbols.get(token);
  }

  /** Whether {@code symbol} occurs in no key, and so sends every state to a root. */
  public static boolean isForeign(int symbol) {
    return symbol <= FOREIGN_BARRING;
  }

  /** Whether the character {@code c} occurs in no key, after any gap. */
  boolean lacks(int c) {
    return isForeign(symbols.get(PackedToken.of(c, PackedToken.OPEN)))
        && isForeign(symbols.get(PackedToken.of(c, PackedToken.JOINED)));
  }

  /** Whether no match may end just before {@code symbol}. */
  boolean barsEnd(int symbol) {
    return barring.get(symbol);
  }

  /** Whether some later character would keep a match from ending after {@code symbol}. */
  boolean mayRunOn(int symbol) {
    return runningOn.get(symbol);
  }

  public int highest() {
    return highest;
  }

  /** The table from units to symbols, which must not be changed. */
  public char[] unitSymbols() {
    return units;
  }

  /** The way from characters to symbols, for a reading of whole words. */
  public WordSymbols words() {
    return words.get();
  }

  /** Writes the symbols of the first {@code count} of {@code tokens} to {@code out}. */
  public void classify(Tokens tokens, int count, int[] out) {
    if (highest < units.length - 1 && size <= Character.MAX_VALUE) {
      for (int i = 0; i < count; i++) {
        out[i] = units[Math.min(PackedToken.codePoint(tokens.get(i)), units.length - 1)];
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      out[i] = symbols.get(tokens.get(i));
    }
  }
}
