package textfold.replace.internal.search;

import textfold.replace.internal.automaton.Alphabet;
import textfold.replace.internal.coding.Coding;
import textfold.replace.internal.coding.Haystack;
import textfold.replace.internal.reading.PackedToken;
import textfold.replace.internal.reading.Reading;
import textfold.replace.internal.reading.Tokens;
import textfold.replace.internal.reading.Unicode;

/** A stretch of a haystack as the automaton's symbols, with the way back to offsets. */
final class SymbolBuffer<T> {
  private final Haystack<T> haystack;
  private final Coding<T> coding;
  private final Alphabet alphabet;
  private final Reading reading;
  private final Tokens tokens = new Tokens();
  private int[] symbols = {};
  private int from;
  private int size;

  /** Whether each unit of the stretch is one symbol, so that it needed no tokens. */
  private boolean aligned;

  /** The token before the next stretch, for a reading that cannot start anywhere. */
  private int before = PackedToken.BEFORE_TEXT;

  SymbolBuffer(CodedProgram<T> coded, Haystack<T> haystack) {
    this.haystack = haystack;
    coding = coded.coding();
    alphabet = coded.program().alphabet();
    reading = coded.program().matching().reading();
  }

  /** Transcribes as much of {@code haystack[from, to)} as no later text can change. */
  void read(int from, int to) {
    this.from = from;
    int whole = Math.max(from, haystack.boundaryBefore(to));
    size = whole - from;
    aligned = readUnits(whole);
    if (!aligned) {
      readTokens(whole, haystack.endsAt(to));
    }
  }

  /** The quick way, which works if each character is one unit and no later one changes it. */
  private boolean readUnits(int to) {
    if (reading.isPlain()) {
      return coding.classifyUnits(haystack.text(), from, to, alphabet, room());
    } else if (reading.isWholeWords() && coding.widen(haystack.text(), from, to, room())) {
      alphabet.words().classify(PackedToken.codePoint(haystack.tokenBefore(from)), symbols, size);
      return true;
    }
    return false;
  }

  private void readTokens(int to, boolean last) {
    coding.tokenize(haystack.text(), from, to, tokens);
    if (!reading.isPlain()) {
      reading.read(tokens, reading.lookAhead() == 0 ? haystack.tokenBefore(from) : before, last);
    }
    size = last || reading.lookAhead() == 0 ? tokens.size() : settled();
    alphabet.classify(tokens, size, room());
  }

  private int settled() {
    int count = tokens.size();
    int certain = Math.max(0, count - reading.lookAhead());
    while (count > certain && !Unicode.isBlank(tokens.codePoint(count - 1))) {
      count--;
    }
    return cutBefore(count);
  }

  private int[] room() {
    if (symbols.length < size) {
      symbols = new int[size + size / Byte.SIZE];
    }
    return symbols;
  }

  /** The symbols, which the caller may overwrite. */
  int[] symbols() {
    return symbols;
  }

  int size() {
    return size;
  }

  /** Where symbol {@code index} starts in the haystack; at {@code size()}, where the last ends. */
  int offset(int index) {
    return aligned ? from + index : tokens.offset(index);
  }

  /** The nearest index at or before {@code index} from which the text can be read again. */
  int cutBefore(int index) {
    int cut = index;
    while (cut > 0 && offset(cut) == offset(cut - 1)) {
      cut--;
    }
    return cut;
  }

  /** Notes that the next stretch will start at symbol {@code index} of this one. */
  void resumeAt(int index) {
    if (reading.lookAhead() > 0) {
      before = tokens.get(index - 1);
    }
  }

  /**
   * Notes that the next stretch will start after a blank, which is as good as the start of a text.
   */
  void resumeAfterBlank() {
    before = PackedToken.BEFORE_TEXT;
  }
}
