package textfold.internal;

import io.vavr.collection.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A stream keeps every item after its head, and an interpreted method keeps its arguments until it
 * returns. So a function that walks a long stream must clear its own argument as it passes it on:
 * {@code released(items, items = null)}.
 */
@SuppressWarnings("UnusedVariable") // The second argument is there for the caller's assignment.
public final class Heads {
  private Heads() {}

  /** {@code items}, which the caller no longer holds. */
  public static <T> T released(T items, @Nullable Object cleared) {
    return items;
  }

  /** The same as an iterator, which keeps no item that it has passed. */
  public static <A> Iterator<A> walk(Iterable<A> items, @Nullable Object cleared) {
    return Iterator.ofAll(items);
  }
}
