package textfold.replace.internal;

import java.io.Flushable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * One pass over an input, a block at a time. After {@link #advance}, the window from its start to
 * {@link #blockEnd} is the next stretch of the input, and {@link #matches} lists what is in it.
 */
final class Scan {
  /** So little held-back text that it is examined again at every stall. */
  private static final int SHORT_TAIL = 128;

  private final Program program;
  private final Window window;
  private final Flushable beforeWaiting;
  private final Matches matches = new Matches();
  private final Finder finder;
  private int blockEnd;

  /** Units read since the last stall that was examined. */
  private long fresh;

  private Scan(Program program, Window window, Flushable beforeWaiting) {
    this.program = program;
    this.window = window;
    this.beforeWaiting = beforeWaiting;
    finder = new Finder(program, window, matches);
  }

  static Scan of(Program program, String text) {
    int size = Math.min(text.length(), program.windowSize());
    return new Scan(program, new Window(new StringReader(text), size), () -> {});
  }

  static Scan of(Program program, Reader in, Flushable beforeWaiting) {
    return new Scan(program, new Window(in, program.windowSize()), beforeWaiting);
  }

  Window window() {
    return window;
  }

  Matches matches() {
    return matches;
  }

  int blockEnd() {
    return blockEnd;
  }

  /** Reads until another block is decided; false at the end of the input. */
  boolean advance() throws IOException {
    window.slideTo(blockEnd);
    blockEnd = window.start();
    while (true) {
      boolean stalled = window.isStalled();
      if (stalled ? isWorthExamining() : window.isFull() || window.isExhausted()) {
        decide(stalled);
        if (blockEnd > window.start() || window.isExhausted()) {
          return blockEnd > window.start();
        }
      }
      if (stalled) {
        beforeWaiting.flush();
      }
      fresh += window.read();
    }
  }

  /** Where symbols are wide, a full window may hold too few of them to get on with, and grows. */
  private void decide(boolean stalled) {
    fresh = stalled ? 0 : fresh;
    blockEnd = finder.find(stalled);
    if (window.isFull() && blockEnd - window.start() <= (window.end() - window.start()) / 4) {
      window.grow();
    }
  }

  /**
   * A long tail is examined only once most of it is new, or when its last character is certain to
   * decide all of it; otherwise tiny reads would cost a key's length each.
   */
  private boolean isWorthExamining() {
    int held = window.end() - window.start();
    return held > 0 && (held <= SHORT_TAIL || fresh >= held - held / 4 || endsInBarrier());
  }

  private boolean endsInBarrier() {
    char last = window.text()[window.end() - 1];
    boolean settles = program.matching().reading().lookAhead() == 0 || Unicode.isBlank(last);
    return settles && !Character.isSurrogate(last) && program.alphabet().lacks(last);
  }
}
