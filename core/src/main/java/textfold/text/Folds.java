package textfold.text;

import static textfold.internal.Require.notNull;

import io.vavr.collection.Iterator;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Reducing text to one value. Every fold is strict and runs in constant stack. */
public final class Folds {
  private Folds() {}

  /**
   * Combines the characters from the left. O(n).
   *
   * <pre>{@code
   * foldl((n, c) -> 10 * n + c - '0', 0, "42")   // 42
   * }</pre>
   */
  public static <A> A foldl(BiFunction<A, Integer, A> f, A start, String text) {
    notNull("foldl", "f", f, "start", start, "text", text);

    A result = start;
    for (int c : text.codePoints().toArray()) {
      result = f.apply(result, c);
    }
    return result;
  }

  /**
   * Combines the characters from the left, starting with the first. O(n).
   *
   * <pre>{@code
   * foldl1((a, b) -> b, "abc")   // Some(99)
   * }</pre>
   */
  public static Option<Integer> foldl1(IntBinaryOperator f, String text) {
    notNull("foldl1", "f", f, "text", text);

    return Option.when(!text.isEmpty(), () -> text.codePoints().reduce(f).orElseThrow());
  }

  /**
   * Combines the characters from the right. O(n).
   *
   * <pre>{@code
   * foldr((c, s) -> snoc(s, c), "", "abc")   // "cba"
   * }</pre>
   */
  public static <A> A foldr(BiFunction<Integer, A, A> f, A start, String text) {
    notNull("foldr", "f", f, "start", start, "text", text);

    int[] characters = text.codePoints().toArray();
    A result = start;
    for (int i = characters.length - 1; i >= 0; i--) {
      result = f.apply(characters[i], result);
    }
    return result;
  }

  /**
   * Combines the characters from the right, starting with the last. O(n).
   *
   * <pre>{@code
   * foldr1((a, b) -> a, "abc")   // Some(97)
   * }</pre>
   */
  public static Option<Integer> foldr1(IntBinaryOperator f, String text) {
    notNull("foldr1", "f", f, "text", text);

    return Basics.unsnoc(text).map(split -> foldr(f::applyAsInt, split._2(), split._1()));
  }

  /**
   * Joins {@code pieces} end to end. O(output).
   *
   * <pre>{@code
   * concat(List.of("a", "", "bc"))   // "abc"
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static String concat(Iterable<String> pieces) {
    notNull("concat", "pieces", pieces);

    return Joining.join("concat", "", pieces);
  }

  /**
   * Replaces each character by a text. O(n + output).
   *
   * <pre>{@code
   * concatMap(c -> c == '&' ? "and" : singleton(c), "a & b")   // "a and b"
   * }</pre>
   */
  public static String concatMap(IntFunction<String> f, String text) {
    notNull("concatMap", "f", f, "text", text);

    return Joining.join("concatMap", "", Iterator.ofAll(text.codePoints().toArray()).map(f::apply));
  }

  /**
   * Whether some character passes {@code test}. O(n).
   *
   * <pre>{@code
   * any(Chars::isDigit, "a1")   // true
   * }</pre>
   */
  public static boolean any(IntPredicate test, String text) {
    notNull("any", "test", test, "text", text);

    return text.codePoints().anyMatch(test);
  }

  /**
   * Whether every character passes {@code test}. O(n).
   *
   * <pre>{@code
   * all(Chars::isDigit, "")   // true
   * }</pre>
   */
  public static boolean all(IntPredicate test, String text) {
    notNull("all", "test", test, "text", text);

    return text.codePoints().allMatch(test);
  }

  /**
   * The highest character. O(n).
   *
   * <pre>{@code
   * maximum("abc")   // Some(99)
   * }</pre>
   */
  public static Option<Integer> maximum(String text) {
    notNull("maximum", "text", text);

    return foldl1(Math::max, text);
  }

  /**
   * The lowest character. O(n).
   *
   * <pre>{@code
   * minimum("")   // None
   * }</pre>
   */
  public static Option<Integer> minimum(String text) {
    notNull("minimum", "text", text);

    return foldl1(Math::min, text);
  }
}
