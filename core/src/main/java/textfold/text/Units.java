package textfold.text;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import textfold.internal.Utf16;

/** Steps through UTF-16 text by code point. Offsets count units. */
final class Units {
  private Units() {}

  /** The character to store for a {@code c} given by the caller: a surrogate becomes U+FFFD. */
  static int safe(String function, int c) {
    if (!Character.isValidCodePoint(c)) {
      throw new IllegalArgumentException(
          function + ": the character " + c + " is not a code point");
    }
    return Utf16.isSurrogate(c) ? 0xFFFD : c;
  }

  static String string(String function, IntStream characters) {
    StringBuilder out = new StringBuilder();
    characters.forEachOrdered(c -> out.appendCodePoint(safe(function, c)));
    return out.toString();
  }

  /** The offset {@code count} characters after {@code from}, or the end of the text. */
  static int forward(String text, int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at < text.length(); left--) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  /** The offset {@code count} characters before the end, or 0. */
  static int backward(String text, int count) {
    int at = text.length();
    for (int left = count; left > 0 && at > 0; left--) {
      at -= Character.charCount(text.codePointBefore(at));
    }
    return at;
  }

  /** The end of the run, starting at {@code from}, for which {@code test} gives {@code answer}. */
  static int endOfRun(IntPredicate test, boolean answer, String text, int from) {
    int at = from;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (test.test(c) != answer) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  /** The start of the run at the end of {@code text} that passes {@code test}. */
  static int startOfLastRun(IntPredicate test, String text) {
    int at = text.length();
    while (at > 0 && test.test(text.codePointBefore(at))) {
      at -= Character.charCount(text.codePointBefore(at));
    }
    return at;
  }

  static Tuple2<String, String> cut(String text, int offset) {
    return Tuple.of(text.substring(0, offset), text.substring(offset));
  }

  /** Refuses a repetition that no string could hold, before any memory is spent on it. */
  static String repeat(String function, String text, int count) {
    if ((long) text.length() * count > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(function + ": the result is too long for a string");
    }
    return text.repeat(Math.max(0, count));
  }
}
