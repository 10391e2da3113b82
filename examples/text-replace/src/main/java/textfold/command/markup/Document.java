package textfold.command.markup;

import java.util.BitSet;
import java.util.List;

/**
 * What the markup of a text means for its correction. The sets hold offsets, and are not changed.
 *
 * @param kept what is not prose
 * @param labels what is prose, but is also the label of a link
 */
public record Document(BitSet kept, BitSet labels, List<Heading> headings) {
  /** A text without markup. */
  public static final Document PLAIN = new Document(new BitSet(), new BitSet(), List.of());

  /** {@code text} is what a reader sees of it. */
  public record Heading(int start, int end, String text) {}

  public boolean keeps(long start, long end) {
    return overlaps(kept, start, end);
  }

  public boolean isInLabel(long start, long end) {
    return overlaps(labels, start, end);
  }

  private static boolean overlaps(BitSet set, long start, long end) {
    return start < set.length() && !set.get((int) start, (int) end).isEmpty();
  }
}
