package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.Iterator;
import textfold.internal.Utf16;

/** Haskell's {@code Ord}, as {@link Orders#compare} describes it. */
final class Natural {
  private Natural() {}

  static <A> Comparator<A> order() {
    return Natural::compare;
  }

  @SuppressWarnings("unchecked") // The two are of one type.
  private static int compare(Object a, Object b) {
    notNull("compare", "an item", a, "an item", b);
    if (a instanceof String x && b instanceof String y) {
      return Utf16.compare(x, y);
    } else if (a instanceof Tuple x && b instanceof Tuple y) {
      return inTurn(x.toSeq(), y.toSeq());
    } else if (a instanceof Comparable<?> comparable) {
      return ((Comparable<Object>) comparable).compareTo(b);
    } else if (a instanceof Either<?, ?> x && b instanceof Either<?, ?> y) {
      int sides = Boolean.compare(x.isRight(), y.isRight());
      return sides != 0 ? sides : x.isRight() ? inTurn(x, y) : compare(x.getLeft(), y.getLeft());
    } else if (isSequence(a) && isSequence(b)) {
      return inTurn((Iterable<?>) a, (Iterable<?>) b);
    }
    throw new IllegalArgumentException(
        "compare: "
            + a.getClass().getSimpleName()
            + " has no order; make it Comparable, or use a key");
  }

  private static boolean isSequence(Object value) {
    return value instanceof Seq<?>
        || value instanceof Option<?>
        || value instanceof java.util.List<?>;
  }

  /** As in a dictionary. */
  private static int inTurn(Iterable<?> first, Iterable<?> second) {
    Iterator<?> left = first.iterator();
    Iterator<?> right = second.iterator();
    while (left.hasNext() && right.hasNext()) {
      int sign = compare(left.next(), right.next());
      if (sign != 0) {
        return sign;
      }
    }
    return Boolean.compare(left.hasNext(), right.hasNext());
  }
}
