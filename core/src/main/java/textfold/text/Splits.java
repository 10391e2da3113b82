package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.endOfRun;
import static textfold.text.Units.forward;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.ArrayList;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import textfold.internal.Needle;
import textfold.internal.Require;
import textfold.internal.Utf16;

/** Splitting text into many pieces, and joining lines and words again. */
public final class Splits {
  private Splits() {}

  /**
   * The runs of equal characters. O(n).
   *
   * <pre>{@code
   * group("aabca")   // List("aa", "b", "c", "a")
   * }</pre>
   *
   * <p>Law: {@code concat(group(t))} equals {@code t}.
   */
  public static List<String> group(String text) {
    notNull("group", "text", text);

    return groupBy((a, b) -> a == b, text);
  }

  /**
   * The runs in which each character is {@code related} to the run's first. O(n).
   *
   * <pre>{@code
   * groupBy((a, b) -> a < b, "acbab")   // List("acb", "ab")
   * }</pre>
   */
  public static List<String> groupBy(IntBiPredicate related, String text) {
    notNull("groupBy", "related", related, "text", text);

    return pieces(
        text,
        start -> {
          int first = text.codePointAt(start);
          return endOfRun(
              c -> related.test(first, c), true, text, start + Character.charCount(first));
        });
  }

  /**
   * Every prefix, shortest first. Lazy: O(length) for each.
   *
   * <pre>{@code
   * inits("ab")   // Stream("", "a", "ab")
   * }</pre>
   */
  public static Stream<String> inits(String text) {
    notNull("inits", "text", text);

    return boundaries(text).map(end -> text.substring(0, end));
  }

  /**
   * Every suffix, longest first. Lazy: O(length) for each.
   *
   * <pre>{@code
   * tails("ab")   // Stream("ab", "b", "")
   * }</pre>
   */
  public static Stream<String> tails(String text) {
    notNull("tails", "text", text);

    return boundaries(text).map(text::substring);
  }

  /**
   * Splits {@code text} at each {@code separator}, keeping empty pieces. O(n + m).
   *
   * <pre>{@code
   * splitOn(",", "a,,b")   // List("a", "", "b")
   * }</pre>
   *
   * <p>Law: {@code intercalate(s, splitOn(s, t))} equals {@code t}.
   *
   * @throws IllegalArgumentException if {@code separator} is empty
   */
  public static List<String> splitOn(String separator, String text) {
    notNull("splitOn", "separator", separator, "text", text);

    Require.notEmpty("splitOn", "separator", separator);
    Needle needle = new Needle(separator);
    ArrayList<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end;
        (end = needle.firstIn(text, start)) != Needle.ABSENT;
        start = end + separator.length()) {
      pieces.add(text.substring(start, end));
    }
    pieces.add(text.substring(start));
    return linked(pieces);
  }

  /**
   * Splits at each character that passes {@code isSeparator}, keeping empty pieces. O(n).
   *
   * <pre>{@code
   * split(Chars::isDigit, "a12b")   // List("a", "", "b")
   * }</pre>
   */
  public static List<String> split(IntPredicate isSeparator, String text) {
    notNull("split", "isSeparator", isSeparator, "text", text);

    ArrayList<String> pieces = new ArrayList<>();
    for (int start = 0; ; ) {
      int end = endOfRun(isSeparator, false, text, start);
      pieces.add(text.substring(start, end));
      if (end == text.length()) {
        return linked(pieces);
      }
      start = forward(text, end, 1);
    }
  }

  /**
   * Pieces of {@code size} characters, the last perhaps shorter; none if {@code size} is not
   * positive. O(n).
   *
   * <pre>{@code
   * chunksOf(2, "abcde")   // List("ab", "cd", "e")
   * }</pre>
   */
  public static List<String> chunksOf(int size, String text) {
    notNull("chunksOf", "text", text);

    return size <= 0 ? List.empty() : pieces(text, start -> forward(text, start, size));
  }

  /**
   * The lines, each ended by LF or by the end of the text. A CR is kept, as in Haskell. O(n).
   *
   * <pre>{@code
   * lines("a\n\nb\n")   // List("a", "", "b")
   * }</pre>
   */
  public static List<String> lines(String text) {
    notNull("lines", "text", text);

    List<String> pieces = splitOn("\n", text);
    return pieces.last().isEmpty() ? pieces.init() : pieces;
  }

  /**
   * As {@link #lines}, where LF, CRLF and CR each end a line. O(n).
   *
   * <pre>{@code
   * linesAnyEnding("a\r\nb\rc")   // List("a", "b", "c")
   * }</pre>
   */
  public static List<String> linesAnyEnding(String text) {
    notNull("linesAnyEnding", "text", text);

    return List.ofAll(text.lines());
  }

  /**
   * The pieces between runs of {@linkplain Chars#isSpace white space}; none is empty. O(n).
   *
   * <pre>{@code
   * words(" a  b\n")   // List("a", "b")
   * }</pre>
   */
  public static List<String> words(String text) {
    notNull("words", "text", text);

    // Read from the end, the list is built in order. No white space is astral, so units will do.
    List<String> words = List.empty();
    for (int at = text.length(); at > 0; at--) {
      int end = at;
      while (at > 0 && !Chars.isSpace(text.charAt(at - 1))) {
        at--;
      }
      words = at < end ? words.prepend(text.substring(at, end)) : words;
    }
    return words;
  }

  /**
   * Ends each line with LF, and joins them. O(output).
   *
   * <pre>{@code
   * unlines(List.of("a", "b"))   // "a\nb\n"
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static String unlines(Iterable<String> lines) {
    notNull("unlines", "lines", lines);

    return Joining.join("unlines", "\n", Iterator.ofAll(lines).concat(Iterator.of("")));
  }

  /**
   * Joins with single spaces. O(output).
   *
   * <pre>{@code
   * unwords(List.of("a", "b"))   // "a b"
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static String unwords(Iterable<String> words) {
    notNull("unwords", "words", words);

    return Joining.join("unwords", " ", words);
  }

  /** Cuts all of {@code text} into pieces, given where the piece that starts at an offset ends. */
  private static List<String> pieces(String text, IntUnaryOperator endOfPiece) {
    ArrayList<String> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = endOfPiece.applyAsInt(start);
      pieces.add(text.substring(start, end));
      start = end;
    }
    return linked(pieces);
  }

  private static Stream<Integer> boundaries(String text) {
    return Stream.rangeClosed(0, text.length()).filter(at -> !Utf16.splitsPair(text, at));
  }

  /** As {@code List.ofAll}, which is slower on the few pieces of a short text. */
  private static List<String> linked(java.util.List<String> pieces) {
    List<String> list = List.empty();
    for (int i = pieces.size() - 1; i >= 0; i--) {
      list = list.prepend(pieces.get(i));
    }
    return list;
  }
}
