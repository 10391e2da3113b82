package textfold.benchmarks;

/**
 * Turns the overlapping hits of an Aho-Corasick peer, which come in order of their ends, into a
 * leftmost-longest replacement. Hits wait in a small ring, so nothing is allocated or sorted.
 */
final class Splicer {
  private final String text;
  private final int longest;
  private final StringBuilder out;
  private final int[] ends;
  private final String[] replacements;
  private int copied;

  /** The waiting hits start from {@code first} to {@code last}. */
  private int first;

  private int last = -1;

  Splicer(String text, int longest) {
    this.text = text;
    this.longest = longest;
    out = new StringBuilder(text.length() + text.length() / 8);
    ends = new int[2 * Integer.highestOneBit(longest)];
    replacements = new String[ends.length];
  }

  void offer(int start, int end, String replacement) {
    settle(end - longest);
    if (start >= copied) {
      ends[start & (ends.length - 1)] = end;
      replacements[start & (ends.length - 1)] = replacement;
      first = Math.min(first, start);
      last = Math.max(last, start);
    }
  }

  String finish() {
    settle(text.length());
    return out.append(text, copied, text.length()).toString();
  }

  /** Writes the hits that start before {@code limit}, where no later hit can start. */
  private void settle(int limit) {
    while (first < limit && first <= last) {
      int slot = first & (ends.length - 1);
      if (ends[slot] > first) {
        // A substring is copied in bulk; StringBuilder copies a range unit by unit.
        out.append(text.substring(copied, first)).append(replacements[slot]);
        first = copied = ends[slot];
      } else {
        first++;
      }
    }
    first = first > last ? Integer.MAX_VALUE : first;
  }
}
