package textfold.text;

import static textfold.internal.Require.notEmpty;
import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import java.util.function.IntPredicate;

/** The splits of {@code Data.List.Split} that {@code Data.Text} lacks, on text. */
public final class Fields {
  private Fields() {}

  /**
   * Splits at each character of {@code separators}, keeping empty pieces. O(n + m).
   *
   * <pre>{@code
   * splitOneOf(",;", "a,;b")   // List("a", "", "b")
   * }</pre>
   */
  public static List<String> splitOneOf(String separators, String text) {
    notNull("splitOneOf", "separators", separators, "text", text);

    return Splits.split(Basics.unpack(separators).toSet()::contains, text);
  }

  /**
   * The pieces that {@code separator} ends; the last may lack it. O(n + m).
   *
   * <pre>{@code
   * endBy(";", "a;b;")   // List("a", "b")
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code separator} is empty
   */
  public static List<String> endBy(String separator, String text) {
    notNull("endBy", "separator", separator, "text", text);

    notEmpty("endBy", "separator", separator);
    return ended(Splits.splitOn(separator, text));
  }

  /**
   * The pieces between separators, but for the empty ones. O(n).
   *
   * <pre>{@code
   * wordsBy(c -> !isAlpha(c), "to be, or")   // List("to", "be", "or")
   * }</pre>
   */
  public static List<String> wordsBy(IntPredicate isSeparator, String text) {
    notNull("wordsBy", "isSeparator", isSeparator, "text", text);

    return Splits.split(isSeparator, text).filter(piece -> !piece.isEmpty());
  }

  /**
   * The pieces that a separator ends; the last may lack one. O(n).
   *
   * <pre>{@code
   * linesBy(c -> c == ';', "a;;")   // List("a", "")
   * }</pre>
   */
  public static List<String> linesBy(IntPredicate isSeparator, String text) {
    notNull("linesBy", "isSeparator", isSeparator, "text", text);

    return ended(Splits.split(isSeparator, text));
  }

  private static List<String> ended(List<String> pieces) {
    return pieces.last().isEmpty() ? pieces.init() : pieces;
  }
}
