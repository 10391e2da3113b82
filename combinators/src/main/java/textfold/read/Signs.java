package textfold.read;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Framing;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.parsers.Replay;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.Attempts;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;

/**
 * Signs before numbers. The least int or long has no positive twin to negate, so its reader takes
 * the minus for itself. It learns of the sign from a frame, since any parsers may stand between
 * them.
 */
final class Signs {
  /** The digits of the least int and the least long, in decimal and in hexadecimal. */
  private static final List<String> LEAST =
      List.of("2147483648", "9223372036854775808", "80000000", "8000000000000000");

  private Signs() {}

  @SuppressWarnings("unchecked") // Each negation keeps its type.
  static <N extends Number> Parser<N> signed(Parser<N> reader) {
    Parser<N> plus =
        Framing.within(
            new Frame.Sign(), "", (run, text, at, end) -> at + 1, reader, "", Framing.NOTHING);
    Parser<N> minus = plus.map(n -> (N) negate(n));
    Parser<N> least = plus.map(n -> n.doubleValue() < 0 ? n : (N) negate(n));
    Attempts<N> alone = new Attempts<>(least);
    return Steps.choose(
        (run, text, at) -> {
          if (!Matchers.hasAt("-", text, at)) {
            return Matchers.hasAt("+", text, at) ? plus : reader;
          } else if (!isLeast(text, at + 1)) {
            return minus;
          }
          return run != null
              ? least
              : Containment.inOwnRun(alone, text, at)
                  .fold(problem -> least, read -> Replay.success(read, at));
        });
  }

  private static boolean isLeast(CharSequence text, int from) {
    int first =
        Matchers.skipWhile(c -> c == '0' || c == 'x' || c == 'X', text, from, text.length());
    return LEAST.exists(digits -> Matchers.hasAt(digits, text, first));
  }

  /** Converts {@code digits}, and aborts if they do not fit in {@code type}. */
  static <N> Parser<N> bounded(Parser<String> digits, String type, Function<String, N> convert) {
    return Parsers.sequence(
        Places.spot(),
        digits,
        Parsers.SOURCE_LOCATION,
        (start, read, end) -> {
          try {
            return convert.apply(read);
          } catch (NumberFormatException e) {
            return withSign(start, start.offsetOf(end.getIndex()), read, type, convert);
          }
        });
  }

  private static <N> N withSign(
      Places.Spot start, int end, String digits, String type, Function<String, N> convert) {
    Run run = start.run();
    Abort overflow = new Abort(start.offset(), end, "this number does not fit in " + type);
    if (run == null || !run.followsSign(start.offset())) {
      throw overflow;
    }
    try {
      return convert.apply(run.text().charAt(start.offset() - 1) + digits);
    } catch (NumberFormatException e) {
      throw new Abort(start.offset() - 1, end, requireNonNull(overflow.getMessage()));
    }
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
