package textfold.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.Located;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Digits;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Places;

/**
 * Signs before numbers. The least int or long has no positive twin to negate, so its reader takes
 * the minus for itself. Any parsers may stand between the two, so the sign is offered through the
 * thread.
 */
final class Signs {
  private static final ThreadLocal<@Nullable Sign> OFFERED = new ThreadLocal<>();

  /** A sign that has been read, and the number after it has not. */
  private static final class Sign {
    private final int end;
    private final int length;
    private boolean negates;

    Sign(Located<String> read) {
      end = read.end();
      length = read.value().length();
      negates = read.value().equals("-");
    }
  }

  private Signs() {}

  @SuppressWarnings("unchecked") // Each negation keeps its type.
  static <N extends Number> Parser<N> signed(Parser<N> reader) {
    Parser<Sign> sign = Places.whole(Matching.source("", Digits::sign)).map(Signs::offer);
    Parser<N> withdrawn = Parsers.always().next(nothing -> withdraw(Parsers.<N>never()));
    return Parsers.sequence(sign, reader, (read, n) -> withdraw(read.negates ? (N) negate(n) : n))
        .or(withdrawn);
  }

  /** Converts {@code digits}, and aborts if they do not fit in {@code type}. */
  static <N> Parser<N> bounded(Parser<String> digits, String type, Function<String, N> convert) {
    return Places.whole(digits)
        .map(
            read -> {
              try {
                return convert.apply(read.value());
              } catch (NumberFormatException e) {
                return least(read, type, convert);
              }
            });
  }

  private static <N> N least(Located<String> digits, String type, Function<String, N> convert) {
    Sign offered = OFFERED.get();
    OFFERED.remove();
    Sign sign = offered != null && offered.end == digits.start() ? offered : null;
    try {
      if (sign != null && sign.negates) {
        sign.negates = false;
        return convert.apply("-" + digits.value());
      }
    } catch (NumberFormatException e) {
      // It is too large with its sign as well.
    }
    int start = digits.start() - (sign == null ? 0 : sign.length);
    throw new Abort(start, digits.end(), "this number does not fit in " + type);
  }

  private static Sign offer(Located<String> read) {
    Sign sign = new Sign(read);
    OFFERED.set(sign);
    return sign;
  }

  private static <T> T withdraw(T result) {
    OFFERED.set(null);
    return result;
  }

  private static Number negate(Number number) {
    if (number instanceof BigInteger n) {
      return n.negate();
    } else if (number instanceof BigDecimal n) {
      return n.negate();
    } else if (number instanceof Double n) {
      return -n;
    } else if (number instanceof Float n) {
      return -n;
    } else if (number instanceof Long n) {
      return Math.negateExact(n);
    } else if (number instanceof Integer n) {
      return Math.negateExact(n);
    }
    throw new IllegalArgumentException("signed: reader gave a " + number.getClass().getName());
  }
}
