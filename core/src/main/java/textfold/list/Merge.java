package textfold.list;

import io.vavr.collection.Iterator;
import java.util.Comparator;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Merges sorted sources through a heap of their heads. A source is not read on until the next item
 * is asked for, so it may be defined in terms of the merge itself, as the Hamming numbers are.
 */
final class Merge<A> implements Iterator<A> {
  private record Head<A>(A item, int source, Iterator<A> rest) {}

  private final Comparator<? super A> order;
  private final boolean distinct;
  private final PriorityQueue<Head<A>> heads;
  private @Nullable Head<A> taken;

  Merge(Comparator<? super A> order, Iterable<? extends Iterable<A>> sources, boolean distinct) {
    this.order = order;
    this.distinct = distinct;
    heads =
        new PriorityQueue<>(
            Comparator.<Head<A>, A>comparing(Head::item, order).thenComparingInt(Head::source));
    int source = 0;
    for (Iterable<A> items : sources) {
      refill(source++, Iterator.ofAll(items));
    }
  }

  @Override
  public boolean hasNext() {
    while (taken != null) {
      Head<A> last = taken;
      refill(last.source(), last.rest());
      boolean repeats =
          distinct && !heads.isEmpty() && order.compare(heads.element().item(), last.item()) == 0;
      taken = repeats ? heads.remove() : null;
    }
    return !heads.isEmpty();
  }

  @Override
  public A next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    taken = heads.remove();
    return taken.item();
  }

  private void refill(int source, Iterator<A> rest) {
    if (rest.hasNext()) {
      heads.add(new Head<>(rest.next(), source, rest));
    }
  }
}
