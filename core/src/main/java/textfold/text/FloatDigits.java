package textfold.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floating-point numbers in GHC's notation. The JDK's digits differ, and differ by version. */
final class FloatDigits {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private FloatDigits() {}

  /** Shows {@code x}, given the value just below its magnitude and the gap to the one above. */
  static String show(double x, double below, double gapAbove) {
    if (x == 0 || !Double.isFinite(x)) {
      return Double.toString(x);
    }
    BigDecimal decimal = shortest(Math.abs(x), below, gapAbove).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    String sign = x < 0 ? "-" : "";
    return exponent >= -1 && exponent < 7
        ? sign + withPoint(decimal)
        : sign + withPoint(decimal.movePointLeft(exponent).stripTrailingZeros()) + "e" + exponent;
  }

  /** The fewest digits that lie strictly nearer to {@code x} than to either neighbour. */
  private static BigDecimal shortest(double x, double below, double gapAbove) {
    BigDecimal exact = new BigDecimal(x);
    BigDecimal low = exact.add(new BigDecimal(below)).multiply(HALF);
    BigDecimal high = exact.add(new BigDecimal(gapAbove).multiply(HALF));
    for (int digits = 1; ; digits++) {
      BigDecimal down = exact.round(new MathContext(digits, RoundingMode.FLOOR));
      BigDecimal up = exact.round(new MathContext(digits, RoundingMode.CEILING));
      boolean downFits = down.compareTo(low) > 0;
      boolean upFits = up.compareTo(high) < 0;
      if (downFits && upFits) {
        return exact.round(new MathContext(digits, RoundingMode.HALF_UP));
      } else if (downFits || upFits) {
        return downFits ? down : up;
      }
    }
  }

  private static String withPoint(BigDecimal decimal) {
    return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
  }
}
