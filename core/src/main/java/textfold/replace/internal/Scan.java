package textfold.replace.internal;

import java.io.Flushable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One pass over an input, a block at a time. After {@link #advance}, {@code text[from, to)} is the
 * next stretch of the input, and {@code starts} and {@code keys} list its {@code count} matches.
 */
final class Scan {
  /** Units kept before a block, so that the character before a match can be seen. */
  private static final int BEHIND = 2;

  /** So little held-back text that it is examined again at every stall. */
  private static final int SHORT_TAIL = 128;

  /**
   * What checking a position that the sieve lets through costs, in units swept, besides its reach.
   */
  private static final int CHECK = 12;

  /** Blocks that go unsifted after one in which the checks ran over their budget. */
  private static final int PAUSE = 15;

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

  /** The positions in a swept block where a key starts. */
  private int[] hits = {};

  private final Sieve.@Nullable Sifting sifting;

  /** How many more blocks go unsifted, because the sieve let too much of an earlier one through. */
  private int pause;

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
    Sieve sieve = block < engine.shortText ? null : engine.sieve;
    sifting = sieve == null ? null : sieve.new Sifting(text);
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
    if (sifting != null && pause == 0) {
      sift(sifting, limit);
    } else {
      pause = Math.max(0, pause - 1);
    }
    if (to < limit) {
      sweep(limit);
    }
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

  /**
   * Checks the positions that the sieve lets through, one by one. It stops short when that has cost
   * as much as a sweep, which keeps the time linear.
   */
  private void sift(Sieve.Sifting sifting, int limit) {
    sifting.sift(limit);
    int at = sifting.next(to, limit);
    int affordable = 1 + (limit - to) / (CHECK + 2 * engine.reach);
    for (int checks = 0; at < limit && checks < affordable; checks++) {
      at = sifting.next(check(at), limit);
    }
    pause = at < limit ? PAUSE : 0;
    to = at;
  }

  /** Finds the best key at every position, and takes matches greedily from the left. */
  private void sweep(int limit) {
    engine.alphabet.classifyBlock(text, to, end, cells);
    Sweep.run(engine.automaton, cells, to, limit, end, engine.reach);
    hits = hits.length == 0 ? new int[text.length] : hits;
    int found = engine.alphabet.dropInsideWords(text, hits, Sweep.hits(cells, to, limit, hits));
    reserve(found);
    to = Math.max(pick(found), limit);
  }

  /**
   * Takes each of the first hits that starts after the last one taken, and returns where that ends.
   * Masks stand in for the branch, so that the keys of many hits can be on their way from memory.
   */
  private int pick(int found) {
    int free = to;
    int taken = count;
    for (int i = 0; i < found; i++) {
      int at = hits[i];
      int key = engine.automaton.key(cells[at]);
      int overlaps = (at - free) >> 31; // All ones, or zero.
      starts[taken] = at;
      keys[taken] = key;
      taken += 1 + overlaps;
      free = (free & overlaps) | ((at + engine.lengths[key]) & ~overlaps);
    }
    count = taken;
    return free;
  }

  /** Takes the match at {@code at} if there is one, and returns where the next may start. */
  private int check(int at) {
    int stop = Math.min(at + engine.reach, end);
    engine.alphabet.classify(text, at, stop, cells);
    int id = engine.automaton.idAt(cells, at, stop);
    if (!Automaton.isMatch(id) || engine.alphabet.isInsideWord(text, at)) {
      return at + 1;
    }
    reserve(1);
    starts[count] = at;
    keys[count] = engine.automaton.key(id);
    return at + engine.lengths[keys[count++]];
  }

  private void reserve(int more) {
    if (count + more > starts.length) {
      starts = Arrays.copyOf(starts, Math.min(2 * (count + more), text.length));
      keys = Arrays.copyOf(keys, starts.length);
    }
  }
}
