package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.cut;
import static textfold.text.Units.endOfRun;
import static textfold.text.Units.forward;
import static textfold.text.Units.string;

import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.function.IntPredicate;
import textfold.internal.Needle;
import textfold.internal.Require;
import textfold.internal.Utf16;

/** Looking for characters and substrings. No search is worse than linear. */
public final class Searches {
  private Searches() {}

  /**
   * Whether {@code text} starts with {@code prefix}. O(m).
   *
   * <pre>{@code
   * isPrefixOf("ab", "abc")   // true
   * }</pre>
   */
  public static boolean isPrefixOf(String prefix, String text) {
    notNull("isPrefixOf", "prefix", prefix, "text", text);

    return text.startsWith(prefix) && !Utf16.splitsPair(text, prefix.length());
  }

  /**
   * Whether {@code text} ends with {@code suffix}. O(m).
   *
   * <pre>{@code
   * isSuffixOf("bc", "abc")   // true
   * }</pre>
   */
  public static boolean isSuffixOf(String suffix, String text) {
    notNull("isSuffixOf", "suffix", suffix, "text", text);

    return text.endsWith(suffix) && !Utf16.splitsPair(text, text.length() - suffix.length());
  }

  /**
   * Whether {@code needle} occurs in {@code text}, as the empty text always does. O(n + m).
   *
   * <pre>{@code
   * isInfixOf("ac", "abc")   // false
   * }</pre>
   */
  public static boolean isInfixOf(String needle, String text) {
    notNull("isInfixOf", "needle", needle, "text", text);

    return needle.isEmpty() || new Needle(needle).firstIn(text, 0) != Needle.ABSENT;
  }

  /**
   * What follows {@code prefix}, if {@code text} starts with it. O(n).
   *
   * <pre>{@code
   * stripPrefix("un", "undo")   // Some("do")
   * }</pre>
   */
  public static Option<String> stripPrefix(String prefix, String text) {
    notNull("stripPrefix", "prefix", prefix, "text", text);

    return Option.when(isPrefixOf(prefix, text), () -> text.substring(prefix.length()));
  }

  /**
   * What precedes {@code suffix}, if {@code text} ends with it. O(n).
   *
   * <pre>{@code
   * stripSuffix(".md", "a.txt")   // None
   * }</pre>
   */
  public static Option<String> stripSuffix(String suffix, String text) {
    notNull("stripSuffix", "suffix", suffix, "text", text);

    return Option.when(
        isSuffixOf(suffix, text), () -> text.substring(0, text.length() - suffix.length()));
  }

  /**
   * The longest shared start, unless it is empty, and the rest of each text. O(n + m).
   *
   * <pre>{@code
   * commonPrefixes("cart", "cat")   // Some(("ca", "rt", "t"))
   * }</pre>
   */
  public static Option<Tuple3<String, String, String>> commonPrefixes(String first, String second) {
    notNull("commonPrefixes", "first", first, "second", second);

    int end = 0;
    while (end < first.length()
        && end < second.length()
        && first.codePointAt(end) == second.codePointAt(end)) {
      end = forward(first, end, 1);
    }
    return end == 0 ? Option.none() : Option.some(cut(first, end).append(second.substring(end)));
  }

  /**
   * The characters that pass {@code test}. O(n).
   *
   * <pre>{@code
   * filter(Chars::isDigit, "a1b2")   // "12"
   * }</pre>
   */
  public static String filter(IntPredicate test, String text) {
    notNull("filter", "test", test, "text", text);

    return string("filter", text.codePoints().filter(test));
  }

  /**
   * {@code text} cut before each {@code needle}, without overlap. Lazy: O(n) for each.
   *
   * <pre>{@code
   * breakOnAll("/", "a/b/")   // Stream(("a", "/b/"), ("a/b", "/"))
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code needle} is empty
   */
  public static Stream<Tuple2<String, String>> breakOnAll(String needle, String text) {
    notNull("breakOnAll", "needle", needle, "text", text);

    Require.notEmpty("breakOnAll", "needle", needle);
    Needle search = new Needle(needle);
    return Stream.iterate(search.firstIn(text, 0), at -> search.firstIn(text, at + needle.length()))
        .takeWhile(at -> at != Needle.ABSENT)
        .map(at -> cut(text, at));
  }

  /**
   * The first character that passes {@code test}. O(n).
   *
   * <pre>{@code
   * find(Chars::isUpper, "aBC")   // Some(66)
   * }</pre>
   */
  public static Option<Integer> find(IntPredicate test, String text) {
    notNull("find", "test", test, "text", text);

    return characterAt(text, endOfRun(test, false, text, 0));
  }

  /**
   * The characters that pass {@code test}, and those that do not. O(n).
   *
   * <pre>{@code
   * partition(Chars::isDigit, "a1b2")   // ("12", "ab")
   * }</pre>
   */
  public static Tuple2<String, String> partition(IntPredicate test, String text) {
    notNull("partition", "test", test, "text", text);

    return Basics.unpack(text).partition(test::test).map(Basics::pack, Basics::pack);
  }

  /**
   * The character at {@code position}, counted from 0. O(position).
   *
   * <pre>{@code
   * index("😀b", 1)   // Some(98)
   * }</pre>
   */
  public static Option<Integer> index(String text, int position) {
    notNull("index", "text", text);

    return position < 0 ? Option.none() : characterAt(text, forward(text, 0, position));
  }

  /**
   * The position of the first character that passes {@code test}. O(n).
   *
   * <pre>{@code
   * findIndex(c -> c == 'b', "😀b")   // Some(1)
   * }</pre>
   */
  public static Option<Integer> findIndex(IntPredicate test, String text) {
    notNull("findIndex", "test", test, "text", text);

    int at = endOfRun(test, false, text, 0);
    return Option.when(at < text.length(), () -> text.codePointCount(0, at));
  }

  /**
   * How often {@code needle} occurs, without overlap. O(n + m).
   *
   * <pre>{@code
   * count("aa", "aaaaa")   // 2
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code needle} is empty
   */
  public static int count(String needle, String text) {
    notNull("count", "needle", needle, "text", text);

    Require.notEmpty("count", "needle", needle);
    Needle search = new Needle(needle);
    int count = 0;
    for (int at = search.firstIn(text, 0);
        at != Needle.ABSENT;
        at = search.firstIn(text, at + needle.length())) {
      count++;
    }
    return count;
  }

  private static Option<Integer> characterAt(String text, int offset) {
    return Option.when(offset < text.length(), () -> text.codePointAt(offset));
  }

  /**
   * Whether {@code c} occurs in {@code text}. O(n).
   *
   * <pre>{@code
   * elem('b', "abc")   // true
   * }</pre>
   */
  public static boolean elem(int c, String text) {
    notNull("elem", "text", text);

    return Folds.any(other -> other == c, text);
  }
}
