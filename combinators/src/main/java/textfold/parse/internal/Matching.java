package textfold.parse.internal;

import java.util.function.IntPredicate;
import org.jparsec.pattern.Pattern;
import textfold.internal.Utf16;

/** Lets a lambda be a jparsec {@link Pattern}, the form that hot loops take. */
public final class Matching {
  /** What a {@link Matcher} returns where it does not match. */
  public static final int NONE = -1;

  /** A loop over characters. */
  @FunctionalInterface
  public interface Matcher {
    /** Where the match that starts at {@code at} ends, no later than {@code end}; or NONE. */
    int endOfMatch(CharSequence text, int at, int end);
  }

  private Matching() {}

  /** The pattern that runs {@code matcher}. */
  public static Pattern pattern(Matcher matcher) {
    return new Pattern() {
      @Override
      public int match(CharSequence text, int at, int end) {
        int stop = matcher.endOfMatch(text, at, end);
        return stop == NONE ? MISMATCH : stop - at;
      }
    };
  }

  /**
   * Whether {@code text} has {@code expected} at {@code at}, without splitting a surrogate pair.
   */
  public static boolean hasAt(String expected, CharSequence text, int at) {
    int end = at + expected.length();
    if (end > text.length()) {
      return false;
    }
    for (int i = at; i < end; i++) {
      if (text.charAt(i) != expected.charAt(i - at)) {
        return false;
      }
    }
    return !Utf16.splitsPair(text, end);
  }

  /** The end of the run of characters from {@code at} that pass {@code test}. */
  public static int skipWhile(IntPredicate test, CharSequence text, int at, int end) {
    int i = at;
    while (i < end) {
      int c = Character.codePointAt(text, i);
      if (!test.test(c)) {
        break;
      }
      i += Character.charCount(c);
    }
    return i;
  }
}
