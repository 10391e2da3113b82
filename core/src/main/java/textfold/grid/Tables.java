package textfold.grid;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;

/**
 * Tables as lines of text. Rows may differ in length. A control character is shown as an escape.
 */
public final class Tables {
  private Tables() {}

  /**
   * A line for each row, in columns aligned on the left by display width. O(output).
   *
   * <pre>{@code
   * table(List.of(List.of("北京", "1"), List.of("Rio", "2")))   // List("北京  1", "Rio   2")
   * }</pre>
   */
  public static List<String> table(Iterable<? extends Iterable<String>> rows) {
    notNull("table", "rows", rows);

    return new Columns(List.ofAll(rows).map(List::ofAll)).alignLeft();
  }

  /**
   * A table under a {@code header} and a line of dashes. O(output).
   *
   * <pre>{@code
   * table(List.of("name"), List.of(List.of("Rio")))   // List("name", "----", "Rio")
   * }</pre>
   */
  public static List<String> table(
      Iterable<String> header, Iterable<? extends Iterable<String>> rows) {
    notNull("table", "header", header, "rows", rows);

    Columns columns =
        new Columns(List.ofAll(rows).map(List::<String>ofAll).prepend(List.ofAll(header)));
    return columns.alignLeft().insert(1, columns.rule());
  }

  /**
   * Empties a cell of the first {@code columns} that repeats the one above, as long as all to its
   * left do too. O(cells).
   *
   * <pre>{@code
   * blankRepeats(1, List.of(List.of("Mon", "9"), List.of("Mon", "9")))   // List(List("Mon", "9"), List("", "9"))
   * }</pre>
   */
  public static List<List<String>> blankRepeats(
      int columns, Iterable<? extends Iterable<String>> rows) {
    notNull("blankRepeats", "rows", rows);

    List<List<String>> all = List.ofAll(rows).map(List::ofAll);
    return all.zipWith(
        all.prepend(List.empty()),
        (row, above) -> {
          int repeats = row.take(columns).zipWith(above, String::equals).prefixLength(same -> same);
          return row.drop(repeats).prependAll(List.fill(repeats, ""));
        });
  }
}
