package textfold.replace.internal.automaton;

import textfold.replace.internal.reading.PackedToken;
import textfold.replace.internal.reading.Unicode;

/** Turns characters into the symbols of a reading of whole words, without making tokens first. */
public final class WordSymbols {
  /** From Latin to Arabic, characters are looked up in one flat table. */
  private static final int TABLED = 0x800;

  private final TokenTable symbols;

  /** Two entries for each character: after one that is no part of a word, and after one that is. */
  private final int[] entries = new int[2 * TABLED];

  WordSymbols(TokenTable symbols) {
    this.symbols = symbols;
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entry(i / 2, i % 2);
    }
  }

  /** Overwrites the first {@code count} of {@code characters}, which follow {@code before}. */
  public void classify(int before, int[] characters, int count) {
    int afterWord = Unicode.isWord(before) ? 1 : 0;
    for (int i = 0; i < count; i++) {
      int c = characters[i];
      if (c < TABLED) {
        characters[i] = entries[2 * c + afterWord] >> 1;
        afterWord = entries[2 * c] & 1; // This load need not wait for the previous character.
      } else {
        int entry = entry(c, afterWord);
        characters[i] = entry >> 1;
        afterWord = entry & 1;
      }
    }
  }

  /** Twice the symbol, plus one if {@code c} is a word character. */
  private int entry(int c, int afterWord) {
    int word = Unicode.isWord(c) ? 1 : 0;
    return symbols.get(PackedToken.of(c, (afterWord & word) * PackedToken.JOINED)) << 1 | word;
  }
}
