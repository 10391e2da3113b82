package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.backward;
import static textfold.text.Units.cut;
import static textfold.text.Units.endOfRun;
import static textfold.text.Units.forward;
import static textfold.text.Units.safe;
import static textfold.text.Units.startOfLastRun;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.function.IntPredicate;
import textfold.internal.Needle;
import textfold.internal.Require;

/** Cutting text in one place. A count out of range is taken as the nearest in range. */
public final class Cuts {
  private Cuts() {}

  /**
   * The first {@code count} characters. O(count).
   *
   * <pre>{@code
   * take(2, "a😀b")   // "a😀"
   * }</pre>
   */
  public static String take(int count, String text) {
    notNull("take", "text", text);

    return text.substring(0, forward(text, 0, count));
  }

  /**
   * The last {@code count} characters. O(count).
   *
   * <pre>{@code
   * takeEnd(1, "ab😀")   // "😀"
   * }</pre>
   */
  public static String takeEnd(int count, String text) {
    notNull("takeEnd", "text", text);

    return text.substring(backward(text, count));
  }

  /**
   * All but the first {@code count} characters. O(n).
   *
   * <pre>{@code
   * drop(5, "abc")   // ""
   * }</pre>
   *
   * <p>Law: {@code take(k, t) + drop(k, t)} equals {@code t}.
   */
  public static String drop(int count, String text) {
    notNull("drop", "text", text);

    return text.substring(forward(text, 0, count));
  }

  /**
   * All but the last {@code count} characters. O(n).
   *
   * <pre>{@code
   * dropEnd(1, "ab😀")   // "ab"
   * }</pre>
   */
  public static String dropEnd(int count, String text) {
    notNull("dropEnd", "text", text);

    return text.substring(0, backward(text, count));
  }

  /**
   * The longest start whose characters pass {@code test}. O(output).
   *
   * <pre>{@code
   * takeWhile(Chars::isDigit, "42nd")   // "42"
   * }</pre>
   */
  public static String takeWhile(IntPredicate test, String text) {
    notNull("takeWhile", "test", test, "text", text);

    return text.substring(0, endOfRun(test, true, text, 0));
  }

  /**
   * The longest end whose characters pass {@code test}. O(output).
   *
   * <pre>{@code
   * takeWhileEnd(Chars::isDigit, "a1b22")   // "22"
   * }</pre>
   */
  public static String takeWhileEnd(IntPredicate test, String text) {
    notNull("takeWhileEnd", "test", test, "text", text);

    return text.substring(startOfLastRun(test, text));
  }

  /**
   * What {@link #takeWhile} leaves. O(n).
   *
   * <pre>{@code
   * dropWhile(Chars::isDigit, "42nd")   // "nd"
   * }</pre>
   */
  public static String dropWhile(IntPredicate test, String text) {
    notNull("dropWhile", "test", test, "text", text);

    return text.substring(endOfRun(test, true, text, 0));
  }

  /**
   * What {@link #takeWhileEnd} leaves. O(n).
   *
   * <pre>{@code
   * dropWhileEnd(c -> c == '0', "1.500")   // "1.5"
   * }</pre>
   */
  public static String dropWhileEnd(IntPredicate test, String text) {
    notNull("dropWhileEnd", "test", test, "text", text);

    return text.substring(0, startOfLastRun(test, text));
  }

  /**
   * Drops the characters that pass {@code test} from both ends. O(n).
   *
   * <pre>{@code
   * dropAround(Chars::isPunctuation, "(it's)")   // "it's"
   * }</pre>
   */
  public static String dropAround(IntPredicate test, String text) {
    notNull("dropAround", "test", test, "text", text);

    int start = endOfRun(test, true, text, 0);
    return start == text.length() ? "" : text.substring(start, startOfLastRun(test, text));
  }

  /**
   * Drops {@linkplain Chars#isSpace white space} from both ends. O(n).
   *
   * <pre>{@code
   * strip(" a b\n")   // "a b"
   * }</pre>
   */
  public static String strip(String text) {
    notNull("strip", "text", text);

    // No white space is astral, so units will do.
    int start = 0;
    int end = text.length();
    while (start < end && Chars.isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && Chars.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * Drops white space from the start. O(n).
   *
   * <pre>{@code
   * stripStart(" a ")   // "a "
   * }</pre>
   */
  public static String stripStart(String text) {
    notNull("stripStart", "text", text);

    return dropWhile(Chars::isSpace, text);
  }

  /**
   * Drops white space from the end. O(n).
   *
   * <pre>{@code
   * stripEnd(" a ")   // " a"
   * }</pre>
   */
  public static String stripEnd(String text) {
    notNull("stripEnd", "text", text);

    return dropWhileEnd(Chars::isSpace, text);
  }

  /**
   * The first {@code count} characters, and the rest. O(n).
   *
   * <pre>{@code
   * splitAt(1, "abc")   // ("a", "bc")
   * }</pre>
   */
  public static Tuple2<String, String> splitAt(int count, String text) {
    notNull("splitAt", "text", text);

    return cut(text, forward(text, 0, count));
  }

  /**
   * Cuts before the first {@code needle}, or at the end if there is none. O(n + m).
   *
   * <pre>{@code
   * breakOn("::", "a::b::c")   // ("a", "::b::c")
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code needle} is empty
   */
  public static Tuple2<String, String> breakOn(String needle, String text) {
    notNull("breakOn", "needle", needle, "text", text);

    Require.notEmpty("breakOn", "needle", needle);
    int at = new Needle(needle).firstIn(text, 0);
    return cut(text, at == Needle.ABSENT ? text.length() : at);
  }

  /**
   * Cuts after the last {@code needle}, or at the start if there is none. O(n + m).
   *
   * <pre>{@code
   * breakOnEnd("::", "a::b::c")   // ("a::b::", "c")
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code needle} is empty
   */
  public static Tuple2<String, String> breakOnEnd(String needle, String text) {
    notNull("breakOnEnd", "needle", needle, "text", text);

    Require.notEmpty("breakOnEnd", "needle", needle);
    int at = new Needle(needle).lastIn(text);
    return cut(text, at == Needle.ABSENT ? 0 : at + needle.length());
  }

  /**
   * Cuts before the first character that passes {@code test}: Haskell's {@code break}. O(n).
   *
   * <pre>{@code
   * breakWhen(Chars::isSpace, "a b")   // ("a", " b")
   * }</pre>
   */
  public static Tuple2<String, String> breakWhen(IntPredicate test, String text) {
    notNull("breakWhen", "test", test, "text", text);

    return cut(text, endOfRun(test, false, text, 0));
  }

  /**
   * Cuts before the first character that fails {@code test}. O(n).
   *
   * <pre>{@code
   * span(Chars::isDigit, "42nd")   // ("42", "nd")
   * }</pre>
   */
  public static Tuple2<String, String> span(IntPredicate test, String text) {
    notNull("span", "test", test, "text", text);

    return cut(text, endOfRun(test, true, text, 0));
  }

  /**
   * What stands before and after the last {@code separator}. O(n).
   *
   * <pre>{@code
   * splitLast(' ', "a b c")   // Some(("a b", "c"))
   * }</pre>
   */
  public static Option<Tuple2<String, String>> splitLast(int separator, String text) {
    notNull("splitLast", "text", text);

    String needle = Character.toString(safe("splitLast", separator));
    int at = text.lastIndexOf(needle);
    return Option.when(
        at >= 0, () -> Tuple.of(text.substring(0, at), text.substring(at + needle.length())));
  }
}
