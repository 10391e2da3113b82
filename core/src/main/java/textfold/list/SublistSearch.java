package textfold.list;

import io.vavr.collection.Iterator;
import java.util.Objects;

/** Knuth-Morris-Pratt search, fed one item at a time. Occurrences do not overlap. */
final class SublistSearch<A> {
  private final java.util.List<A> needle;

  /** For each prefix of the needle, the length of the longest shorter one that also ends it. */
  private final int[] borders;

  private int matched;

  SublistSearch(Iterable<A> needle) {
    this.needle = Iterator.ofAll(needle).toJavaList();
    borders = new int[length()];
    for (int i = 1; i < borders.length; i++) {
      borders[i] = extend(borders[i - 1], this.needle.get(i));
    }
  }

  int length() {
    return needle.size();
  }

  boolean isCompletedBy(A item) {
    matched = extend(matched == length() ? 0 : matched, item);
    return matched == length();
  }

  private int extend(int from, A item) {
    int length = from;
    while (length > 0 && !Objects.equals(needle.get(length), item)) {
      length = borders[length - 1];
    }
    return Objects.equals(needle.get(length), item) ? length + 1 : 0;
  }
}
