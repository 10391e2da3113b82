package textfold.replace.internal;

import java.io.Flushable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;

/**
 * One pass over an input, a block at a time. After {@link #advance}, {@code text[from, to)} is the
 * next stretch of the input, and {@code starts} and {@code keys} list its {@code count} matches.
 */
final class Scan {
  /** Units kept before a block, so that the character before a match can be seen. */
  private static final int BEHIND = 2;

  /** So little held-back text that it is examined again at every stall. */
  private static final int SHORT_TAIL = 128;

  final char[] text;
  int from;
  int to;
  int count;
  int[] starts = new int[8];
  int[] keys = new int[8];

  private final Engine engine;
  private final Reader in;
  private final Flushable beforeWaiting;

  /** For each unit of text, first its symbol and then the automaton's id. */
  private final int[] cells;

  /** The offset of {@code text[0]} in the input. */
  private long origin;

  private int end;
  private boolean exhausted;

  /** Units read since the last stall that was examined. */
  private long fresh;

  private Scan(Engine engine, Reader in, int block, Flushable beforeWaiting) {
    this.engine = engine;
    this.in = in;
    this.beforeWaiting = beforeWaiting;
    text = new char[BEHIND + block];
    cells = new int[text.length];
  }

  static Scan of(Engine engine, String text) {
    int size = Math.min(text.length(), engine.block + engine.reach);
    return new Scan(engine, new StringReader(text), size, () -> {});
  }

  static Scan of(Engine engine, Reader in, Flushable beforeWaiting) {
    return new Scan(engine, in, engine.block + engine.reach, beforeWaiting);
  }

  /** Moves to the next block and finds its matches; false at the end of the input. */
  boolean advance() throws IOException {
    slide();
    int limit = fill();
    count = 0;
    to = from;
    if (limit == from) {
      return false;
    }
    engine.alphabet.classify(text, from, end, cells);
    engine.automaton.sweep(cells, from, limit, end, engine.reach);
    pick(limit);
    return true;
  }

  <T> T report(int match, Engine.OnMatch<T> onMatch) {
    int start = starts[match];
    int key = keys[match];
    return onMatch.apply(origin + start, new String(text, start, engine.lengths[key]), key);
  }

  /** Moves what is still undecided to the front. */
  private void slide() {
    int dropped = Math.max(0, to - BEHIND);
    System.arraycopy(text, dropped, text, 0, end - dropped);
    origin += dropped;
    from = to - dropped;
    end -= dropped;
  }

  /** Reads until something can be decided, and returns the position up to which it can. */
  private int fill() throws IOException {
    while (!exhausted) {
      if (end == text.length) {
        return end - engine.reach;
      }
      if (!in.ready()) {
        int open = firstOpen();
        if (open > from) {
          return open;
        }
        beforeWaiting.flush();
      }
      int read = in.read(text, end, text.length - end);
      exhausted = read < 0;
      end += Math.max(read, 0);
      fresh += Math.max(read, 0);
    }
    return end;
  }

  /**
   * How far a stalled input is decided. A long tail is examined only once most of it is new, or
   * when it ends in a barrier; otherwise tiny reads would cost a key's length each.
   */
  private int firstOpen() {
    int held = end - from;
    if (held == 0
        || (held > SHORT_TAIL
            && fresh < held - held / 4
            && !engine.alphabet.isBarrier(text[end - 1]))) {
      return from;
    }
    fresh = 0;
    return engine.horizon.firstOpen(text, from, end, engine.reach, cells);
  }

  /** Takes matches greedily from the left. The last may run past {@code limit}. */
  private void pick(int limit) {
    int at = nextMatch(from, limit);
    while (at < limit) {
      if (engine.alphabet.isInsideWord(text, at)) {
        at++;
      } else {
        int key = engine.automaton.key(cells[at]);
        add(at, key);
        at += engine.lengths[key];
      }
      at = nextMatch(at, limit);
    }
    to = at;
  }

  private int nextMatch(int start, int limit) {
    int at = start;
    while (at < limit && !Automaton.isMatch(cells[at])) {
      at++;
    }
    return at;
  }

  private void add(int start, int key) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      keys = Arrays.copyOf(keys, 2 * count);
    }
    starts[count] = start;
    keys[count++] = key;
  }
}
