package textfold.list;

import java.util.ArrayList;

/** Access by index to items that may be endless. They are read as they are asked for. */
final class Source<A> {
  private final java.util.Iterator<A> unread;
  private final ArrayList<A> read = new ArrayList<>();

  Source(Iterable<A> items) {
    unread = items.iterator();
  }

  /** {@code index}, or the last index there is if that is smaller. */
  int clamp(int index) {
    while (read.size() <= index && unread.hasNext()) {
      read.add(unread.next());
    }
    return Math.min(index, read.size() - 1);
  }

  boolean has(int index) {
    return clamp(index) == index;
  }

  A get(int index) {
    return read.get(clamp(index));
  }
}
