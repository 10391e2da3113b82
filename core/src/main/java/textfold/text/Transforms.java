package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.safe;
import static textfold.text.Units.string;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import textfold.internal.Needle;
import textfold.internal.Require;

/** Turning text into other text. */
public final class Transforms {
  private Transforms() {}

  /**
   * Applies {@code f} to each character. O(n).
   *
   * <pre>{@code
   * map(c -> c + 1, "HAL")   // "IBM"
   * }</pre>
   */
  public static String map(IntUnaryOperator f, String text) {
    notNull("map", "f", f, "text", text);

    return string("map", text.codePoints().map(f));
  }

  /**
   * Joins {@code pieces} with {@code separator} between them. O(output).
   *
   * <pre>{@code
   * intercalate(", ", List.of("a", "b"))   // "a, b"
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static String intercalate(String separator, Iterable<String> pieces) {
    notNull("intercalate", "separator", separator, "pieces", pieces);

    return Joining.join("intercalate", separator, pieces);
  }

  /**
   * Puts {@code c} between the characters of {@code text}. O(n).
   *
   * <pre>{@code
   * intersperse('.', "abc")   // "a.b.c"
   * }</pre>
   */
  public static String intersperse(int c, String text) {
    notNull("intersperse", "text", text);

    return String.join(Character.toString(safe("intersperse", c)), Splits.chunksOf(1, text));
  }

  /**
   * Turns rows into columns; a short row adds nothing to the later columns. O(total length).
   *
   * <pre>{@code
   * transpose(List.of("abc", "d", "ef"))   // List("ade", "bf", "c")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static List<String> transpose(Iterable<String> rows) {
    notNull("transpose", "rows", rows);

    ArrayList<StringBuilder> columns = new ArrayList<>();
    for (String row : rows) {
      int column = 0;
      for (int c : row.codePoints().toArray()) {
        if (column == columns.size()) {
          columns.add(new StringBuilder());
        }
        columns.get(column++).appendCodePoint(c);
      }
    }
    return List.ofAll(columns).map(StringBuilder::toString);
  }

  /**
   * The characters from last to first. O(n).
   *
   * <pre>{@code
   * reverse("ab😀")   // "😀ba"
   * }</pre>
   */
  public static String reverse(String text) {
    notNull("reverse", "text", text);

    return new StringBuilder(text).reverse().toString();
  }

  /**
   * Replaces each {@code needle}, from the left and without overlap. O(n + m + output). For several
   * needles at once, use {@code Replacer}.
   *
   * <pre>{@code
   * replace("oo", "o", "foooo")   // "foo"
   * }</pre>
   *
   * <p>Law: {@code replace(s, r, t)} equals {@code intercalate(r, splitOn(s, t))}.
   *
   * @throws IllegalArgumentException if {@code needle} is empty
   */
  public static String replace(String needle, String replacement, String text) {
    notNull("replace", "needle", needle, "replacement", replacement, "text", text);

    Require.notEmpty("replace", "needle", needle);
    return Needle.isSimple(needle)
        ? text.replace(needle, replacement)
        : String.join(replacement, Splits.splitOn(needle, text));
  }

  /**
   * Replaces each character of {@code from} by the one at its place in {@code to}. Of a character
   * listed twice, the first place counts. O(n + m).
   *
   * <pre>{@code
   * translate("cat", "dog", "act!")   // "odg!"
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code from} and {@code to} differ in length
   */
  public static String translate(String from, String to, String text) {
    notNull("translate", "from", from, "to", to, "text", text);

    if (Basics.length(from) != Basics.length(to)) {
      throw new IllegalArgumentException(
          "translate: from has "
              + Basics.length(from)
              + " characters, and to has "
              + Basics.length(to));
    }
    java.util.Map<Integer, Integer> table = new java.util.HashMap<>();
    zip(from, to).forEach(pair -> pair.apply(table::putIfAbsent));
    return map(c -> table.getOrDefault(c, c), text);
  }

  /**
   * Applies {@code f} to each word, and keeps the white space as it is. O(n).
   *
   * <pre>{@code
   * mapWords(w -> reverse(w), " ab  cd")   // " ba  dc"
   * }</pre>
   */
  public static String mapWords(UnaryOperator<String> f, String text) {
    notNull("mapWords", "f", f, "text", text);

    return Folds.concat(
        Splits.groupBy((a, b) -> Chars.isSpace(a) == Chars.isSpace(b), text)
            .map(run -> Chars.isSpace(run.codePointAt(0)) ? run : f.apply(run)));
  }

  /**
   * Pairs the characters at equal positions, as far as the shorter text goes. O(n + m).
   *
   * <pre>{@code
   * zip("ab", "xyz")   // List((97, 120), (98, 121))
   * }</pre>
   */
  public static List<Tuple2<Integer, Integer>> zip(String first, String second) {
    notNull("zip", "first", first, "second", second);

    return Basics.unpack(first).zip(Basics.unpack(second));
  }

  /**
   * Combines the characters at equal positions, as far as the shorter text goes. O(n + m).
   *
   * <pre>{@code
   * zipWith(Math::max, "az", "mmm")   // "mz"
   * }</pre>
   */
  public static String zipWith(IntBinaryOperator f, String first, String second) {
    notNull("zipWith", "f", f, "first", first, "second", second);

    int[] a = first.codePoints().toArray();
    int[] b = second.codePoints().toArray();
    return string(
        "zipWith",
        IntStream.range(0, Math.min(a.length, b.length)).map(i -> f.applyAsInt(a[i], b[i])));
  }
}
