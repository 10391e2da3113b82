package textfold.read;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jparsec.Parser;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.lexing.Lexemes;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Framing;
import textfold.parse.internal.parsers.Replay;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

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
            new Frame.Sign(),
            new Framing.Edge("", FirstCharacters.ANY, (run, text, at, end) -> at + 1),
            reader,
            Framing.Edge.ABSENT);
    Parser<N> minus = plus.map(n -> (N) negate(n));
    Parser<N> least = plus.map(n -> n.doubleValue() < 0 ? n : (N) negate(n));
    SubParse<N> alone = new SubParse<>(least);
    return Steps.choose(
        (run, text, at) -> {
          if (!Matchers.hasAt("-", text, at)) {
            return Matchers.hasAt("+", text, at) ? plus : reader;
          } else if (!isLeast(text, at + 1)) {
            return minus;
          }
          return !run.isDetached()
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

  /** The JDK's way to read a number from a part of a text. */
  interface Conversion<N> {
    N apply(CharSequence text, int start, int end, int radix);
  }

  /** Decimal or hexadecimal digits, which abort if they do not fit in {@code type}. */
  static <N> Parser<N> bounded(String name, int radix, String type, Conversion<N> convert) {
    return Lexemes.bare(
        name,
        FirstCharacters.where(c -> Character.digit(c, radix) >= 0),
        (out, run, text, at, end) -> {
          int stop =
              radix == 10 ? Digits.decimal(text, at, end) : Digits.hexadecimal(text, at, end);
          if (stop == NONE) {
            return NONE;
          }
          int first = at + 1 < stop && !Chars.isHexDigit(text.charAt(at + 1)) ? at + 2 : at;
          try {
            return out.give(convert.apply(text, first, stop, radix), stop);
          } catch (NumberFormatException e) {
            int start = run.followsSign(at) ? at - 1 : at;
            String signed = text.subSequence(start, at).toString() + text.subSequence(first, stop);
            return Try.of(() -> convert.apply(signed, 0, signed.length(), radix))
                .fold(
                    overflow ->
                        out.abort(
                            new Abort(start, stop, "this number does not fit in " + type), stop),
                    least -> out.give(least, stop));
          }
        });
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
