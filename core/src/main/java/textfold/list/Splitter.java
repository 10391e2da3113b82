package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.collection.HashSet;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A strategy of {@code Data.List.Split}: what a delimiter is, and what becomes of delimiters and of
 * blank pieces. Start from {@link #oneOf}, {@link #onSublist} or {@link #whenElt}, adjust it, and
 * run it with {@link #split}. Immutable.
 */
public final class Splitter<A> {
  private enum Delimiters {
    KEEP,
    DROP,
    PREPEND,
    APPEND
  }

  /** What happens between two delimiters that touch. */
  private enum Touching {
    BLANK,
    NOTHING,
    MERGE
  }

  private record Policy(
      Delimiters delimiters, Touching touching, boolean firstBlank, boolean lastBlank) {
    static final Policy KEEP_ALL = new Policy(Delimiters.KEEP, Touching.BLANK, true, true);

    Policy with(Delimiters changed) {
      return new Policy(changed, touching, firstBlank, lastBlank);
    }

    Policy with(Touching changed) {
      return new Policy(delimiters, changed, firstBlank, lastBlank);
    }

    Policy keeping(boolean first, boolean last) {
      return new Policy(delimiters, touching, firstBlank && first, lastBlank && last);
    }
  }

  /** {@code search} gives a new test, which sees each item and passes at a delimiter's last. */
  private record Delimiter<A>(int length, Supplier<Predicate<? super A>> search) {}

  private record Piece<A>(java.util.List<A> items, boolean delimits) {}

  private final Delimiter<A> delimiter;
  private final Policy policy;

  private Splitter(Delimiter<A> delimiter, Policy policy) {
    this.delimiter = delimiter;
    this.policy = policy;
  }

  /**
   * Splits {@code items} by a strategy. O(n).
   *
   * <pre>{@code
   * split(oneOf(List.of(0)), List.of(1, 0, 2))   // List(List(1), List(0), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> split(Splitter<A> splitter, Iterable<A> items) {
    notNull("split", "splitter", splitter, "items", items);

    Policy policy = splitter.policy;
    List<List<A>> pieces = placed(splitter.pieces(items), policy.delimiters());
    pieces = !policy.firstBlank() && pieces.head().isEmpty() ? pieces.tail() : pieces;
    return !policy.lastBlank() && pieces.lastOption().exists(List::isEmpty)
        ? pieces.init()
        : pieces;
  }

  /**
   * Each item that passes {@code test} is a delimiter.
   *
   * <pre>{@code
   * split(whenElt(n -> n < 0), List.of(-1, 2))   // List(List(), List(-1), List(2))
   * }</pre>
   */
  public static <A> Splitter<A> whenElt(Predicate<? super A> test) {
    notNull("whenElt", "test", test);

    return new Splitter<>(new Delimiter<A>(1, () -> test), Policy.KEEP_ALL);
  }

  /**
   * Each of {@code separators} is a delimiter.
   *
   * <pre>{@code
   * split(oneOf(List.of(0, 9)), List.of(1, 9))   // List(List(1), List(9), List())
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Splitter<A> oneOf(Iterable<A> separators) {
    notNull("oneOf", "separators", separators);

    Set<A> all = HashSet.ofAll(separators);
    return whenElt(all::contains);
  }

  /**
   * The whole of {@code separator} is a delimiter.
   *
   * <pre>{@code
   * split(onSublist(List.of(0, 0)), List.of(1, 0, 0, 0))   // List(List(1), List(0, 0), List(0))
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if {@code separator} is empty
   */
  public static <A> Splitter<A> onSublist(Iterable<A> separator) {
    notNull("onSublist", "separator", separator);

    List<A> needle = List.ofAll(separator);
    if (needle.isEmpty()) {
      throw new IllegalArgumentException("onSublist: separator is empty");
    }
    return new Splitter<>(
        new Delimiter<A>(needle.length(), () -> new SublistSearch<>(needle)::isCompletedBy),
        Policy.KEEP_ALL);
  }

  /**
   * Leaves the delimiters out.
   *
   * <pre>{@code
   * split(dropDelims(oneOf(List.of(0))), List.of(0, 1, 0, 0, 2, 0))   // List(List(), List(1), List(), List(2), List())
   * }</pre>
   */
  public static <A> Splitter<A> dropDelims(Splitter<A> splitter) {
    notNull("dropDelims", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.with(Delimiters.DROP));
  }

  /**
   * Puts each delimiter at the start of the next piece.
   *
   * <pre>{@code
   * split(keepDelimsL(oneOf(List.of(0))), List.of(0, 1, 0, 0, 2, 0))   // List(List(), List(0, 1), List(0), List(0, 2), List(0))
   * }</pre>
   */
  public static <A> Splitter<A> keepDelimsL(Splitter<A> splitter) {
    notNull("keepDelimsL", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.with(Delimiters.PREPEND));
  }

  /**
   * Puts each delimiter at the end of the piece before it.
   *
   * <pre>{@code
   * split(keepDelimsR(oneOf(List.of(0))), List.of(0, 1, 0, 0, 2, 0))   // List(List(0), List(1, 0), List(0), List(2, 0), List())
   * }</pre>
   */
  public static <A> Splitter<A> keepDelimsR(Splitter<A> splitter) {
    notNull("keepDelimsR", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.with(Delimiters.APPEND));
  }

  /**
   * Takes delimiters that touch as one.
   *
   * <pre>{@code
   * split(condense(keepDelimsL(oneOf(List.of(0)))), List.of(0, 1, 0, 0, 2, 0))   // List(List(), List(0, 1), List(0, 0, 2), List(0))
   * }</pre>
   */
  public static <A> Splitter<A> condense(Splitter<A> splitter) {
    notNull("condense", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.with(Touching.MERGE));
  }

  /**
   * Puts no blank piece between delimiters that touch.
   *
   * <pre>{@code
   * split(dropInnerBlanks(dropDelims(oneOf(List.of(0)))), List.of(0, 1, 0, 0, 2, 0))   // List(List(), List(1), List(2), List())
   * }</pre>
   */
  public static <A> Splitter<A> dropInnerBlanks(Splitter<A> splitter) {
    notNull("dropInnerBlanks", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.with(Touching.NOTHING));
  }

  /**
   * Leaves out a blank first piece.
   *
   * <pre>{@code
   * split(dropInitBlank(dropDelims(oneOf(List.of(0)))), List.of(0, 1, 0, 0, 2, 0))   // List(List(1), List(), List(2), List())
   * }</pre>
   */
  public static <A> Splitter<A> dropInitBlank(Splitter<A> splitter) {
    notNull("dropInitBlank", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.keeping(false, true));
  }

  /**
   * Leaves out a blank last piece.
   *
   * <pre>{@code
   * split(dropFinalBlank(dropDelims(oneOf(List.of(0)))), List.of(0, 1, 0, 0, 2, 0))   // List(List(), List(1), List(), List(2))
   * }</pre>
   */
  public static <A> Splitter<A> dropFinalBlank(Splitter<A> splitter) {
    notNull("dropFinalBlank", "splitter", splitter);

    return new Splitter<>(splitter.delimiter, splitter.policy.keeping(true, false));
  }

  /**
   * Leaves out every blank piece, and takes delimiters that touch as one.
   *
   * <pre>{@code
   * split(dropBlanks(oneOf(List.of(0))), List.of(0, 1, 0, 0, 2, 0))   // List(List(0), List(1), List(0, 0), List(2), List(0))
   * }</pre>
   */
  public static <A> Splitter<A> dropBlanks(Splitter<A> splitter) {
    notNull("dropBlanks", "splitter", splitter);

    return new Splitter<>(
        splitter.delimiter, splitter.policy.with(Touching.MERGE).keeping(false, false));
  }

  /**
   * Pieces that each start with {@code separator}, but perhaps the first.
   *
   * <pre>{@code
   * split(startsWith(List.of(0)), List.of(0, 1, 0))   // List(List(0, 1), List(0))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Splitter<A> startsWith(Iterable<A> separator) {
    notNull("startsWith", "separator", separator);

    return dropInitBlank(keepDelimsL(onSublist(separator)));
  }

  /**
   * Pieces that each start with one of {@code separators}, but perhaps the first.
   *
   * <pre>{@code
   * split(startsWithOneOf(List.of(0)), List.of(0, 1, 0))   // List(List(0, 1), List(0))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Splitter<A> startsWithOneOf(Iterable<A> separators) {
    notNull("startsWithOneOf", "separators", separators);

    return dropInitBlank(keepDelimsL(oneOf(separators)));
  }

  /**
   * Pieces that each end with {@code separator}, but perhaps the last.
   *
   * <pre>{@code
   * split(endsWith(List.of(0)), List.of(0, 1, 0))   // List(List(0), List(1, 0))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Splitter<A> endsWith(Iterable<A> separator) {
    notNull("endsWith", "separator", separator);

    return dropFinalBlank(keepDelimsR(onSublist(separator)));
  }

  /**
   * Pieces that each end with one of {@code separators}, but perhaps the last.
   *
   * <pre>{@code
   * split(endsWithOneOf(List.of(0)), List.of(0, 1, 0))   // List(List(0), List(1, 0))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> Splitter<A> endsWithOneOf(Iterable<A> separators) {
    notNull("endsWithOneOf", "separators", separators);

    return dropFinalBlank(keepDelimsR(oneOf(separators)));
  }

  /** The text and the delimiters in turn. Text comes first and last, even if it is blank. */
  private Iterable<Piece<A>> pieces(Iterable<A> items) {
    ArrayList<Piece<A>> pieces = new ArrayList<>();
    Predicate<? super A> completes = delimiter.search().get();
    ArrayList<A> text = new ArrayList<>();
    for (A item : items) {
      text.add(item);
      if (completes.test(item)) {
        var end = text.subList(text.size() - delimiter.length(), text.size());
        ArrayList<A> found = new ArrayList<>(end);
        end.clear();
        Touching touching =
            text.isEmpty() && !pieces.isEmpty() ? policy.touching() : Touching.BLANK;
        if (touching == Touching.BLANK) {
          pieces.add(new Piece<>(text, false));
          text = new ArrayList<>();
        }
        if (touching == Touching.MERGE) {
          pieces.get(pieces.size() - 1).items().addAll(found);
        } else {
          pieces.add(new Piece<>(found, true));
        }
      }
    }
    pieces.add(new Piece<>(text, false));
    return pieces;
  }

  private static <A> List<List<A>> placed(Iterable<Piece<A>> pieces, Delimiters delimiters) {
    // A run is a delimiter and the text that it joins, or else one piece alone.
    return Runs.<Piece<A>>runs(
            (run, next) ->
                run.size() == 1
                    && run.get(0).delimits() != next.delimits()
                    && delimiters == (next.delimits() ? Delimiters.APPEND : Delimiters.PREPEND),
            Iterator.ofAll(pieces)
                .filter(piece -> !piece.delimits() || delimiters != Delimiters.DROP))
        .map(run -> run.flatMap(Piece::items));
  }
}
