package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Runs: stretches of neighbours that have something in common. */
public final class Runs {
  private Runs() {}

  /**
   * The runs of equal items. O(n).
   *
   * <pre>{@code
   * group(List.of(1, 1, 2, 1))   // List(List(1, 1), List(2), List(1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> group(Iterable<A> items) {
    notNull("group", "items", items);

    return groupBy(Objects::equals, items);
  }

  /**
   * The runs in which each item is {@code related} to the run's first. O(n).
   *
   * <pre>{@code
   * groupBy((a, b) -> a < b, List.of(1, 3, 2, 1))   // List(List(1, 3, 2), List(1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<List<A>> groupBy(
      BiPredicate<? super A, ? super A> related, Iterable<A> items) {
    notNull("groupBy", "related", related, "items", items);

    return runs((run, item) -> related.test(run.get(0), item), items);
  }

  /**
   * The first item of each run of equal ones. O(n).
   *
   * <pre>{@code
   * dropAdjacentDuplicates(List.of(2, 2, 4, 2))   // List(2, 4, 2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> dropAdjacentDuplicates(Iterable<A> items) {
    notNull("dropAdjacentDuplicates", "items", items);

    return group(items).map(List::head);
  }

  /**
   * Each run of equal items as the item and its count. O(n).
   *
   * <pre>{@code
   * runLengths(List.of("a", "a", "b"))   // List(("a", 2), ("b", 1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<Tuple2<A, Integer>> runLengths(Iterable<A> items) {
    notNull("runLengths", "items", items);

    return group(items).map(run -> Tuple.of(run.head(), run.length()));
  }

  /**
   * Each item, repeated by its count. O(runs + output).
   *
   * <pre>{@code
   * fromRunLengths(List.of(Tuple.of("a", 2)))   // List("a", "a")
   * }</pre>
   *
   * <p>Law: {@code fromRunLengths(runLengths(xs))} equals {@code xs}.
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> fromRunLengths(Iterable<Tuple2<A, Integer>> runs) {
    notNull("fromRunLengths", "runs", runs);

    return List.ofAll(runs).flatMap(run -> List.fill(run._2(), run._1()));
  }

  /**
   * The runs that rise, fall or stay level, as their first two items do. O(n).
   *
   * <pre>{@code
   * monotoneRuns(List.of(5, 6, 2, 1, 1))   // List(List(5, 6), List(2, 1), List(1))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A extends Comparable<? super A>> List<List<A>> monotoneRuns(Iterable<A> items) {
    notNull("monotoneRuns", "items", items);

    Comparator<A> order = Natural.order();
    return runs(
        (run, item) ->
            run.size() == 1
                || Integer.signum(order.compare(run.get(0), run.get(1)))
                    == Integer.signum(order.compare(run.get(run.size() - 1), item)),
        items);
  }

  /**
   * Applies {@code f} to each run of items that pass {@code test}, and keeps the others. O(n).
   *
   * <pre>{@code
   * mapRuns(n -> n > 0, List::reverse, List.of(1, 2, 0, 3, 4))   // List(2, 1, 0, 4, 3)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <A> List<A> mapRuns(
      Predicate<? super A> test, Function<List<A>, ? extends Iterable<A>> f, Iterable<A> items) {
    notNull("mapRuns", "test", test, "f", f, "items", items);

    return groupBy((a, b) -> test.test(a) == test.test(b), items)
        .flatMap(run -> test.test(run.head()) ? f.apply(run) : run);
  }

  /** Cuts before each item that does not continue the run so far, which is never empty. */
  static <A> List<List<A>> runs(BiPredicate<java.util.List<A>, A> continues, Iterable<A> items) {
    ArrayList<List<A>> runs = new ArrayList<>();
    ArrayList<A> run = new ArrayList<>();
    for (A item : items) {
      if (!run.isEmpty() && !continues.test(run, item)) {
        runs.add(List.ofAll(run));
        run.clear();
      }
      run.add(item);
    }
    if (!run.isEmpty()) {
      runs.add(List.ofAll(run));
    }
    return List.ofAll(runs);
  }
}
