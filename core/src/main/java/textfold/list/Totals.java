package textfold.list;

import io.vavr.collection.Iterator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;

/** A sum or a product that keeps the type of its numbers. */
final class Totals {
  static final Totals SUM = new Totals("sum", 0, Double::sum, BigDecimal::add);
  static final Totals PRODUCT = new Totals("product", 1, (a, b) -> a * b, BigDecimal::multiply);

  /** No sum of longs has this many digits, and a product that has them never shrinks again. */
  private static final int TOO_MANY_DIGITS = 40;

  private final String name;
  private final int unit;
  private final DoubleBinaryOperator rounded;
  private final BinaryOperator<BigDecimal> exact;

  private Totals(
      String name, int unit, DoubleBinaryOperator rounded, BinaryOperator<BigDecimal> exact) {
    this.name = name;
    this.unit = unit;
    this.rounded = rounded;
    this.exact = exact;
  }

  /**
   * Where there are no numbers, only the array that the compiler made for {@code more} knows their
   * type.
   */
  @SuppressWarnings("unchecked") // The result has the class of the numbers.
  <N extends Number> N of(Iterator<N> numbers, N[] more) {
    Iterator<N> rest = numbers.concat(Iterator.of(more));
    if (!rest.hasNext()) {
      return (N) total(more.getClass().getComponentType(), Iterator.empty());
    }
    N first = rest.next();
    Class<?> type = first.getClass();
    return (N) total(type, Iterator.of(first).concat(rest).map(each -> checked(type, each)));
  }

  private Number checked(Class<?> type, Number number) {
    if (!type.isInstance(number)) {
      throw new IllegalArgumentException(name + ": the numbers are not all of one type");
    }
    return number;
  }

  private Number total(Class<?> type, Iterator<Number> all) {
    BigDecimal start = BigDecimal.valueOf(unit);
    if (type == Double.class) {
      return all.foldLeft(
          (double) unit, (total, n) -> rounded.applyAsDouble(total, n.doubleValue()));
    } else if (type == Float.class) {
      return all.foldLeft(
          (float) unit, (total, n) -> (float) rounded.applyAsDouble(total, n.doubleValue()));
    } else if (type == BigDecimal.class) {
      return all.map(BigDecimal.class::cast).fold(start, exact);
    } else if (type == BigInteger.class) {
      return all.map(n -> new BigDecimal((BigInteger) n)).fold(start, exact).toBigInteger();
    }
    BigDecimal huge = BigDecimal.TEN.pow(TOO_MANY_DIGITS);
    return narrowed(
        type,
        all.foldLeft(
            start,
            (total, n) ->
                exact
                    .apply(total, BigDecimal.valueOf(n.longValue()))
                    .min(huge)
                    .max(huge.negate())));
  }

  private Number narrowed(Class<?> type, BigDecimal total) {
    try {
      if (type == Long.class) {
        return total.longValueExact();
      } else if (type == Integer.class || type == Number.class) {
        return total.intValueExact();
      } else if (type == Short.class) {
        return total.shortValueExact();
      } else if (type == Byte.class) {
        return total.byteValueExact();
      }
    } catch (ArithmeticException e) {
      throw new ArithmeticException(
          name + ": the result does not fit in " + type.getSimpleName() + "; use a wider type");
    }
    throw new IllegalArgumentException(name + ": " + type.getSimpleName() + " has no arithmetic");
  }
}
