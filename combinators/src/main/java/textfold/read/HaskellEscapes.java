package textfold.read;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import textfold.internal.Escapes;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** The escapes of Haskell's string and character literals. */
final class HaskellEscapes {
  private HaskellEscapes() {}

  private static final int DELETE = 127;

  /** The character or escape at {@code at}, and its end, which is NONE if there is none. */
  static Tuple2<Integer, Integer> characterAt(CharSequence text, int at, int end) {
    if (at < end && text.charAt(at) != '\\') {
      int c = Character.codePointAt(text, at);
      return Tuple.of(c, at + Character.charCount(c));
    }
    AtomicInteger c = new AtomicInteger(NONE);
    int after = at + 1 < end ? decode(text, at + 1, c::set) : NONE;
    return Tuple.of(c.get(), c.get() == NONE ? NONE : after);
  }

  static int decode(CharSequence text, int at, IntConsumer out) {
    char c = text.charAt(at);
    int lettered = Escapes.LETTERS.indexOf(c);
    if (lettered >= 0 || c == '\\' || c == '"' || c == '\'') {
      out.accept(lettered >= 0 ? Escapes.FIRST_LETTERED + lettered : c);
      return at + 1;
    } else if (c == '&') {
      return at + 1;
    } else if (Chars.isSpace(c)) { // A gap: white space, line ends too, up to another backslash.
      int end = Matchers.skipWhile(Chars::isSpace, text, at, text.length());
      return Matchers.hasAt("\\", text, end) ? end + 1 : NONE;
    } else if (c == '^'
        && at + 1 < text.length()
        && text.charAt(at + 1) >= '@'
        && text.charAt(at + 1) <= '_') {
      out.accept(text.charAt(at + 1) - '@');
      return at + 2;
    }
    return switch (c) {
      case 'x', 'X' -> numeric(16, text, at + 1, out);
      case 'o', 'O' -> numeric(8, text, at + 1, out);
      default -> Chars.isDigit(c) ? numeric(10, text, at, out) : named(text, at, out);
    };
  }

  private static int numeric(int radix, CharSequence text, int from, IntConsumer out) {
    int end =
        Matchers.skipWhile(
            c -> Chars.isHexDigit(c) && Character.digit(c, radix) >= 0, text, from, text.length());
    int value = 0;
    for (int at = from; at < end && value <= Character.MAX_CODE_POINT; at++) {
      value = value * radix + Character.digit(text.charAt(at), radix);
    }
    if (end == from || value > Character.MAX_CODE_POINT) {
      return NONE;
    }
    out.accept(value);
    return end;
  }

  /** SOH comes before SO among the names, so the first that matches is the longest. */
  private static int named(CharSequence text, int at, IntConsumer out) {
    int code = Escapes.NAMES.indexWhere(name -> Matchers.hasAt(name, text, at));
    if (code < 0 && !Matchers.hasAt("DEL", text, at)) {
      return NONE;
    }
    out.accept(code < 0 ? DELETE : code);
    return at + (code < 0 ? "DEL" : Escapes.NAMES.get(code)).length();
  }
}
