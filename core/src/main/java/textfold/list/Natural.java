package textfold.list;

import io.vavr.Tuple;
import java.util.Comparator;
import textfold.internal.Utf16;

/** Natural order, but with strings in code-point order as in Haskell, inside tuples too. */
final class Natural {
  private Natural() {}

  static <A extends Comparable<? super A>> Comparator<A> order() {
    return Natural::compare;
  }

  @SuppressWarnings("unchecked") // As in a tuple's own compareTo, members must be comparable.
  private static int compare(Object a, Object b) {
    if (a instanceof String x && b instanceof String y) {
      return Utf16.compare(x, y);
    } else if (a instanceof Tuple x && b instanceof Tuple y) {
      return x.toSeq().zipWith(y.toSeq(), Natural::compare).find(sign -> sign != 0).getOrElse(0);
    }
    return ((Comparable<Object>) a).compareTo(b);
  }
}
