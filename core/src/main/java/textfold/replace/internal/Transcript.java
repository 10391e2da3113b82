package textfold.replace.internal;

/** A stretch of a window as the automaton's symbols, with the way back to offsets. */
final class Transcript {
  private final Alphabet alphabet;
  private final Reading reading;
  private final Tokens tokens = new Tokens();
  private int[] symbols = {};
  private int from;
  private int size;

  /** The token before the stretch, for a reading that cannot start anywhere. */
  private int before = Token.BEFORE_TEXT;

  Transcript(Program program) {
    alphabet = program.alphabet();
    reading = program.matching().reading();
  }

  /** Transcribes as much of {@code window[from, to)} as no later text can change. */
  void read(Window window, int from, int to) {
    this.from = from;
    int whole = Math.max(from, window.boundaryBefore(to));
    if (alphabet.isAligned()) {
      size = whole - from;
      alphabet.classify(window.text(), from, whole, room());
      return;
    }
    boolean last = window.isExhausted() && to == window.end();
    tokens.decode(window.text(), from, whole);
    reading.read(tokens, reading.lookAhead() == 0 ? window.tokenBefore(from) : before, last);
    size = last ? tokens.size() : settled();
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
    symbols = symbols.length < size ? new int[size + size / 8] : symbols;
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
    return alphabet.isAligned() ? from + index : tokens.offset(index);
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
}
