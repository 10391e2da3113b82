package textfold.parse.internal.state;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import textfold.parse.internal.text.Matchers;

/**
 * Where the loops of a parse stood between two items. A parse is in the same state at each such
 * place of one loop, so the text between two of them can be left out of a later reading.
 */
public final class Checkpoints {
  /** The text of some whole items of one loop. */
  public record Stretch(int start, int end) {}

  /** A shorter stretch saves too little, and may be the letters of a word. */
  private static final int WORTH_SKIPPING = 64;

  private static final int DONE = -2;

  /** One entry to a loop. */
  public final class Loop {
    private final CharSequence text;
    private int[] places = new int[4];
    private int size;
    private boolean isListed;

    /**
     * The indentation of the line that leads into the loop; NONE until it is needed, and DONE once
     * it is not.
     */
    private int outside = NONE;

    /** Where the token that leads into the loop ends. */
    private final int lead;

    private Loop(CharSequence text, int lead) {
      this.text = text;
      this.lead = lead;
    }

    /** Notes that the loop stands between two items at {@code at}. */
    public void standsAt(int at) {
      if (!isListed && size > 1 && at - places[0] >= WORTH_SKIPPING) {
        isListed = loops.add(this);
      }
      if (size > 0 && places[size - 1] < at) {
        noteLayout(places[size - 1], at);
      }
      places = size == places.length ? Arrays.copyOf(places, 2 * size) : places;
      places[size++] = at;
      all.set(at);
    }

    private void noteLayout(int start, int end) {
      int blanks = Matchers.startOfBlanks(text, start);
      if (blanks > 0 && !Matchers.isLineEnd(text.charAt(blanks - 1))) {
        return;
      }
      aroundStatements.set(start);
      aroundStatements.set(end);
      if (outside == NONE) {
        int head = Matchers.startOfSpace(text, lead);
        int line = Matchers.startOfLine(text, head);
        outside = head == 0 ? DONE : Matchers.endOfBlanks(text, line) - line;
      }
      if (start - blanks <= outside) {
        dedents.put(places[0], start);
        outside = DONE;
      }
    }

    /**
     * Its items that end by {@code limit}. One is always left, since a grammar may insist on it.
     */
    private Stretch before(int limit) {
      int last = size - 2;
      while (last > 0 && places[last] > limit) {
        last--;
      }
      return new Stretch(places[0], places[last]);
    }
  }

  /** Those that may be worth skipping. */
  private final ArrayList<Loop> loops = new ArrayList<>();

  private final BitSet all = new BitSet();
  private final BitSet aroundStatements = new BitSet();

  /**
   * By the start of its loop, the first item that is not indented past what leads into that loop.
   */
  private final java.util.TreeMap<Integer, Integer> dedents = new java.util.TreeMap<>();

  private boolean hasOuterLoop;
  private int gapStart;
  private int gapEnd;

  /** Knows no place yet. */
  public Checkpoints() {}

  /** Notes the latest space, so that a comment is not taken for the line that leads into a loop. */
  void skipped(int from, int to) {
    gapStart = from == gapEnd && from <= to ? gapStart : from;
    gapEnd = to;
  }

  /** Notes that a loop starts where {@code run} stands. */
  public Loop enter(Run run) {
    hasOuterLoop |= run.frames() == null;
    Loop loop = new Loop(run.text(), run.position() == gapEnd ? gapStart : run.position());
    loop.standsAt(run.position());
    return loop;
  }

  /**
   * Whether a loop started outside all brackets. If none did, the grammar may use jparsec's own.
   */
  public boolean hasOuterLoop() {
    return hasOuterLoop;
  }

  /** Whether an item that starts a line, as a statement does, started or ended at {@code at}. */
  public boolean bordersStatement(int at) {
    return at >= 0 && aroundStatements.get(at);
  }

  /** The last place up to {@code at} where a loop stood, or NONE. */
  public int lastUpTo(int at) {
    return all.previousSetBit(at);
  }

  /**
   * The statements that seem by their indentation to be outside their block, the latest block
   * first.
   */
  public Iterator<Integer> dedented() {
    return Iterator.ofAll(dedents.descendingMap().values());
  }

  /** The text before {@code limit} that can be left out, in order. */
  public List<Stretch> stretchesBefore(int limit) {
    List<Stretch> found = List.empty();
    for (Stretch each :
        List.ofAll(loops)
            .map(loop -> loop.before(limit))
            .sorted(
                Comparator.comparingInt(Stretch::start).thenComparingInt(each -> -each.end()))) {
      boolean isNew = found.isEmpty() || found.head().end() <= each.start();
      found = isNew && each.end() - each.start() >= WORTH_SKIPPING ? found.prepend(each) : found;
    }
    return found.reverse();
  }
}
