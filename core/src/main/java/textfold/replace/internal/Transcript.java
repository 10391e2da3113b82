package textfold.replace.internal;

/** A stretch of a window as the automaton's symbols, with the way back to offsets. */
final class Transcript<T> {
  private final Window<T> window;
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
  private int before = Token.BEFORE_TEXT;

  Transcript(Entrance<T> entrance, Window<T> window) {
    this.window = window;
    coding = entrance.coding();
    alphabet = entrance.program().alphabet();
    reading = entrance.program().matching().reading();
  }

  /** Transcribes as much of {@code window[from, to)} as no later text can change. */
  void read(int from, int to) {
    this.from = from;
    int whole = Math.max(from, window.boundaryBefore(to));
    size = whole - from;
    aligned =
        reading.isPlain() && coding.classifyUnits(window.text(), from, whole, alphabet, room());
    if (!aligned) {
      readTokens(whole, window.endsAt(to));
    }
  }

  private void readTokens(int to, boolean last) {
    coding.tokenize(window.text(), from, to, tokens);
    if (!reading.isPlain()) {
      reading.read(tokens, reading.lookAhead() == 0 ? window.tokenBefore(from) : before, last);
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

  /** Where symbol {@code index} starts in the window; at {@code size()}, where the last ends. */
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
    before = Token.BEFORE_TEXT;
  }
}
