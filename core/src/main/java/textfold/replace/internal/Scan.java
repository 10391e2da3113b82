package textfold.replace.internal;

import java.io.Flushable;
import java.io.IOException;

/**
 * One pass over an input, a block at a time. After {@link #advance}, the window from its start to
 * {@link #blockEnd} is the next stretch of the input, and its matches have been added to {@link
 * #matches}.
 */
final class Scan<T> {
  /** So little held-back text that it is examined again at every stall. */
  private static final int SHORT_TAIL = 128;

  private final Program program;
  private final Window<T> window;
  private final Flushable beforeWaiting;
  private final Matches matches = new Matches();
  private final Finder<T> finder;
  private final Sifter<T> sifter;

  /** How many units are looked at together. */
  private int span;

  private int blockEnd;

  /** Units read since the last stall that was examined. */
  private long fresh;

  Scan(Entrance<T> entrance, Window<T> window, Flushable beforeWaiting) {
    this.program = entrance.program();
    this.window = window;
    this.beforeWaiting = beforeWaiting;
    finder = new Finder<>(entrance, window, matches);
    sifter = new Sifter<>(entrance, window, finder);
    span = program.span();
  }

  Window<T> window() {
    return window;
  }

  /**
   * The caller clears these when it has used them, which it must before a window that reads moves
   * on.
   */
  Matches matches() {
    return matches;
  }

  int blockEnd() {
    return blockEnd;
  }

  /** Reads until another block is decided; false at the end of the input. */
  boolean advance() throws IOException {
    window.advanceTo(blockEnd);
    while (!window.endsAt(window.start())) {
      boolean enough = window.end() - window.start() >= span || window.endsAt(window.end());
      boolean stalled = !enough && window.isStalled();
      if ((enough || (stalled && isWorthExamining())) && decide(stalled)) {
        return true;
      } else if (!enough) {
        if (stalled) {
          beforeWaiting.flush();
        }
        fresh += window.read();
      }
    }
    blockEnd = window.start();
    return false;
  }

  /** Whether any text could be decided. */
  private boolean decide(boolean stalled) {
    int from = window.start();
    int end = from + Math.min(span, window.end() - from);
    int before = matches.count();
    matches.open(from);
    int sifted = stalled ? from : sifter.sift(from, end);
    blockEnd = sifted - from > (end - from) / 2 ? sifted : finder.sweep(sifted, end, stalled);
    if (program.matching().covering()) {
      matches.closeRunsAt(blockEnd);
    }
    // Where symbols are wide, a span may hold too few of them to get on with.
    span = end - from == span && blockEnd - from <= span / 4 ? 2 * span : span;
    fresh = stalled ? 0 : fresh;
    if (blockEnd == from) {
      matches.keepFirst(before);
    }
    return blockEnd > from;
  }

  /**
   * A long tail is examined only once most of it is new, or when its last character is certain to
   * decide all of it; otherwise tiny reads would cost a key's length each.
   */
  private boolean isWorthExamining() {
    int held = window.end() - window.start();
    return held > 0
        && (held <= SHORT_TAIL
            || fresh >= held - held / 4
            || program.isBarrier(Token.codePoint(window.tokenBefore(window.end()))));
  }
}
