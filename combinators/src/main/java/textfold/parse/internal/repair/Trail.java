package textfold.parse.internal.repair;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import textfold.parse.internal.state.Listener;
import textfold.parse.internal.text.Matchers;

/** What our scanners did at and just before one offset. Repair and completion ask for it. */
final class Trail implements Listener {
  /** How far back tokens and gaps are kept. */
  private static final int REACH = 4096;

  /** A scanner that failed at the offset, and a way to try it on another text. */
  record Wanted(String name, Matchers.Matcher matcher, boolean quiet) {}

  private final int offset;
  private final ArrayList<Wanted> wanted = new ArrayList<>();

  /** Both lead from an end to its start. */
  private final Map<Integer, Integer> tokens = new HashMap<>();

  private final Map<Integer, Integer> gaps = new HashMap<>();

  /** Watches {@code offset}. */
  Trail(int offset) {
    this.offset = offset;
  }

  @Override
  public void failed(int at, String name, Matchers.Matcher matcher, boolean quiet) {
    if (at == offset) {
      wanted.add(new Wanted(name, matcher, quiet));
    }
  }

  @Override
  public void read(int from, int to, String name) {
    if (from < to && to > offset - REACH) {
      tokens.merge(to, from, Math::min);
    }
  }

  @Override
  public void skipped(int from, int to) {
    if (to > offset - REACH) {
      gaps.merge(to, from, Math::min);
    }
  }

  /** The scanners that failed at the offset, in order. */
  List<Wanted> wanted() {
    return List.ofAll(wanted);
  }

  /** Whether a lexeme looked for space that ends at {@code end}, even if there was none. */
  boolean allowsSpace(int end) {
    return gaps.containsKey(end);
  }

  /** The start of the space and comments that end at {@code end}. */
  int startOfGap(int end) {
    int start = end;
    for (int earlier; (earlier = gaps.getOrDefault(start, start)) < start; ) {
      start = earlier;
    }
    return start;
  }

  /** The start of the token that ends at {@code end}, or at the end of a gap after that. */
  Option<Integer> startOfToken(int end, int endOfGap) {
    return List.ofAll(tokens.entrySet())
        .filter(
            token -> token.getValue() < end && end <= token.getKey() && token.getKey() <= endOfGap)
        .map(Map.Entry::getValue)
        .min();
  }
}
