package textfold.list;

import static textfold.internal.Require.notNull;
import static textfold.list.Splitter.dropBlanks;
import static textfold.list.Splitter.dropDelims;
import static textfold.list.Splitter.dropFinalBlank;
import static textfold.list.Splitter.onSublist;
import static textfold.list.Splitter.oneOf;
import static textfold.list.Splitter.split;
import static textfold.list.Splitter.whenElt;

import io.vavr.collection.List;
import java.util.function.Predicate;

/** The commonest {@link Splitter} strategies, ready to run. All drop their separators. */
public final class Separators {
  private Separators() {}

  /**
   * Splits at each of {@code separators}, keeping empty pieces. O(n + m).
   *
   * <pre>{@code
   * splitOneOf(List.of(0, 9), List.of(1, 0, 9, 2))   // List(List(1), List(), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> splitOneOf(Iterable<A> separators, Iterable<A> items) {
    notNull("splitOneOf", "separators", separators, "items", items);

    return split(dropDelims(oneOf(separators)), items);
  }

  /**
   * The pieces that {@code separator} ends; the last may lack it. O(n + m).
   *
   * <pre>{@code
   * endBy(List.of(0), List.of(1, 0, 2, 0))   // List(List(1), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if {@code separator} is empty
   */
  public static <A> List<List<A>> endBy(Iterable<A> separator, Iterable<A> items) {
    notNull("endBy", "separator", separator, "items", items);

    return split(dropFinalBlank(dropDelims(onSublist(separator))), items);
  }

  /**
   * The pieces that any of {@code separators} ends; the last may lack one. O(n + m).
   *
   * <pre>{@code
   * endByOneOf(List.of(0, 9), List.of(1, 0, 2, 9))   // List(List(1), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> endByOneOf(Iterable<A> separators, Iterable<A> items) {
    notNull("endByOneOf", "separators", separators, "items", items);

    return split(dropFinalBlank(dropDelims(oneOf(separators))), items);
  }

  /**
   * The pieces between separators, but for the empty ones. O(n).
   *
   * <pre>{@code
   * wordsBy(n -> n == 0, List.of(0, 1, 0, 0, 2))   // List(List(1), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> wordsBy(Predicate<? super A> isSeparator, Iterable<A> items) {
    notNull("wordsBy", "isSeparator", isSeparator, "items", items);

    return split(dropBlanks(dropDelims(whenElt(isSeparator))), items);
  }

  /**
   * The pieces that a separator ends; the last may lack one. O(n).
   *
   * <pre>{@code
   * linesBy(n -> n == 0, List.of(1, 0, 0))   // List(List(1), List())
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> linesBy(Predicate<? super A> isSeparator, Iterable<A> items) {
    notNull("linesBy", "isSeparator", isSeparator, "items", items);

    return split(dropFinalBlank(dropDelims(whenElt(isSeparator))), items);
  }
}
