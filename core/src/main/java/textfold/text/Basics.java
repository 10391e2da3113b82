package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.forward;
import static textfold.text.Units.safe;
import static textfold.text.Units.string;

import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Making text and taking it apart. Where Haskell throws on empty text, these give {@code None}. */
public final class Basics {
  private Basics() {}

  /**
   * The text of the given characters. O(n).
   *
   * <pre>{@code
   * pack(List.of(104, 105))   // "hi"
   * }</pre>
   *
   * <p>Law: {@code pack(unpack(t))} equals {@code t}, if {@code t} has no lone surrogate.
   *
   * <p>Needs finite input.
   */
  public static String pack(Iterable<Integer> characters) {
    notNull("pack", "characters", characters);

    return string("pack", Iterator.ofAll(characters).toJavaStream().mapToInt(c -> c));
  }

  /**
   * The characters of {@code text}. O(n).
   *
   * <pre>{@code
   * unpack("a😀")   // List(97, 128512)
   * }</pre>
   */
  public static List<Integer> unpack(String text) {
    notNull("unpack", "text", text);

    return List.ofAll(text.codePoints().toArray());
  }

  /**
   * The text of one character. O(1).
   *
   * <pre>{@code
   * singleton('a')   // "a"
   * }</pre>
   */
  public static String singleton(int c) {
    return Character.toString(safe("singleton", c));
  }

  /**
   * The empty text. O(1).
   *
   * <pre>{@code
   * empty()   // ""
   * }</pre>
   */
  public static String empty() {
    return "";
  }

  /**
   * Puts {@code c} before {@code text}. O(n).
   *
   * <pre>{@code
   * cons('a', "bc")   // "abc"
   * }</pre>
   */
  public static String cons(int c, String text) {
    notNull("cons", "text", text);

    return Character.toString(safe("cons", c)) + text;
  }

  /**
   * Puts {@code c} after {@code text}. O(n).
   *
   * <pre>{@code
   * snoc("ab", 'c')   // "abc"
   * }</pre>
   */
  public static String snoc(String text, int c) {
    notNull("snoc", "text", text);

    return text + Character.toString(safe("snoc", c));
  }

  /**
   * One text after another. O(n + m).
   *
   * <pre>{@code
   * append("ab", "c")   // "abc"
   * }</pre>
   */
  public static String append(String first, String second) {
    notNull("append", "first", first, "second", second);

    return first + second;
  }

  /**
   * The first character and the rest. O(n); {@link Slice#uncons} is O(1), and so suits a loop.
   *
   * <pre>{@code
   * uncons("abc")   // Some((97, "bc"))
   * }</pre>
   */
  public static Option<Tuple2<Integer, String>> uncons(String text) {
    notNull("uncons", "text", text);

    return Slice.of(text).uncons().map(split -> split.map2(Slice::toString));
  }

  /**
   * All but the last character, and that character. O(n).
   *
   * <pre>{@code
   * unsnoc("abc")   // Some(("ab", 99))
   * }</pre>
   */
  public static Option<Tuple2<String, Integer>> unsnoc(String text) {
    notNull("unsnoc", "text", text);

    return Slice.of(text).unsnoc().map(split -> split.map1(Slice::toString));
  }

  /**
   * The first character. O(1).
   *
   * <pre>{@code
   * head("")   // None
   * }</pre>
   */
  public static Option<Integer> head(String text) {
    notNull("head", "text", text);

    return Option.when(!text.isEmpty(), () -> text.codePointAt(0));
  }

  /**
   * The last character. O(1).
   *
   * <pre>{@code
   * last("abc")   // Some(99)
   * }</pre>
   */
  public static Option<Integer> last(String text) {
    notNull("last", "text", text);

    return Option.when(!text.isEmpty(), () -> text.codePointBefore(text.length()));
  }

  /**
   * All but the first character. O(n).
   *
   * <pre>{@code
   * tail("😀b")   // Some("b")
   * }</pre>
   */
  public static Option<String> tail(String text) {
    notNull("tail", "text", text);

    return uncons(text).map(Tuple2::_2);
  }

  /**
   * All but the last character. O(n).
   *
   * <pre>{@code
   * init("a😀")   // Some("a")
   * }</pre>
   */
  public static Option<String> init(String text) {
    notNull("init", "text", text);

    return unsnoc(text).map(Tuple2::_1);
  }

  /**
   * Whether {@code text} has no characters: Haskell's {@code null}. O(1).
   *
   * <pre>{@code
   * isEmpty(" ")   // false
   * }</pre>
   */
  public static boolean isEmpty(String text) {
    notNull("isEmpty", "text", text);

    return text.isEmpty();
  }

  /**
   * The number of characters. O(n).
   *
   * <pre>{@code
   * length("a😀")   // 2
   * }</pre>
   */
  public static int length(String text) {
    notNull("length", "text", text);

    return text.codePointCount(0, text.length());
  }

  /**
   * -1, 0 or 1 as {@code text} is shorter than, as long as or longer than {@code count}. O(min(n,
   * count)).
   *
   * <pre>{@code
   * compareLength("abc", 2)   // 1
   * }</pre>
   */
  public static int compareLength(String text, int count) {
    notNull("compareLength", "text", text);

    int end = forward(text, 0, count);
    return end < text.length() ? 1 : Integer.compare(text.codePointCount(0, end), count);
  }

  /**
   * Whether every character is ASCII. O(n).
   *
   * <pre>{@code
   * isAscii("café")   // false
   * }</pre>
   */
  public static boolean isAscii(String text) {
    notNull("isAscii", "text", text);

    for (int i = 0; i < text.length(); i++) {
      if (!Chars.isAscii(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The offset after {@code count} characters, in UTF-16 units as for {@code substring}; or, if
   * there are fewer, minus their number. O(count).
   *
   * <pre>{@code
   * measureOff(2, "a😀b")   // 3
   * measureOff(5, "a😀b")   // -3
   * }</pre>
   */
  public static int measureOff(int count, String text) {
    notNull("measureOff", "text", text);

    return compareLength(text, count) < 0 ? -length(text) : Units.forward(text, 0, count);
  }
}
