package textfold.grid;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Try;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.regex.Pattern;
import textfold.internal.Colours;
import textfold.internal.Require;
import textfold.list.Zips;
import textfold.text.Char;
import textfold.text.Ghci;
import textfold.text.NonEmptyString;

/**
 * Tables as lines of text. Rows may differ in length. A colour code has no width, and any other
 * control character is shown as an escape.
 */
public final class Tables {
  /** It may have a currency sign or a percent sign, or be what a missing number is shown as. */
  private static final Pattern NUMERAL =
      Pattern.compile(
          "[-+\u2212]?(\\p{Sc}?\\.?\\d[\\d.,_]*+([eE][-+]?\\d++)?%?|Infinity)|NaN|null|");

  private Tables() {}

  /**
   * A line for each row, in columns aligned on the left by display width. O(output).
   *
   * <pre>{@code
   * table(List.of(List.of("北京", "1"), List.of("Rio", "2")))   // List("北京  1", "Rio   2")
   * }</pre>
   *
   * <p>Needs finite input.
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
   *
   * <p>Needs finite input.
   */
  public static List<String> table(
      Iterable<String> header, Iterable<? extends Iterable<String>> rows) {
    notNull("table", "header", header, "rows", rows);

    Columns columns =
        new Columns(List.ofAll(rows).map(List::<String>ofAll).prepend(List.ofAll(header)));
    return columns.alignLeft().insert(1, columns.rule());
  }

  /**
   * A table of values. A row is a tuple or an {@code Iterable}, or else one cell. Columns that hold
   * only numbers are aligned on the right. O(output).
   *
   * <pre>{@code
   * tableOf(List.of(Tuple.of("the", 12), Tuple.of("a", 7)))   // List("the  12", "a     7")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static List<String> tableOf(Iterable<?> rows) {
    notNull("tableOf", "rows", rows);

    List<List<Object>> cells = List.ofAll(rows).map(Tables::cells);
    return new Columns(written(cells)).align(numeric(cells)::get);
  }

  /**
   * A table of values under a {@code header} and a line of dashes. O(output).
   *
   * <pre>{@code
   * tableOf(List.of("size"), List.of(12))   // List("size", "----", "  12")
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static List<String> tableOf(Iterable<String> header, Iterable<?> rows) {
    notNull("tableOf", "header", header, "rows", rows);

    List<List<Object>> cells = List.ofAll(rows).map(Tables::cells);
    Columns columns = new Columns(written(cells).prepend(List.ofAll(header)));
    return columns.align(numeric(cells)::get).insert(1, columns.rule());
  }

  /**
   * A table with a column for each component of the records, under its name. A column is aligned on
   * the right if it holds only numbers, numerals such as {@code "12.50"}, and empty text. No rows
   * give no lines. O(output).
   *
   * <pre>{@code
   * record Item(String name, String price) {}
   * recordTable(List.of(new Item("tea", "2.50")))   // List("name  price", "----  -----", "tea    2.50")
   * }</pre>
   *
   * <p>Needs finite input.
   *
   * @throws IllegalArgumentException if a record is in a module that does not open it
   */
  public static List<String> recordTable(Iterable<? extends Record> rows) {
    notNull("recordTable", "rows", rows);

    List<Map<String, Object>> records =
        Require.<Record>noNulls("recordTable", "rows", rows).map(Tables::components);
    List<String> header = records.flatMap(Map::keySet).distinct();
    List<List<String>> cells =
        written(records.map(row -> header.map(name -> row.getOrElse(name, ""))));
    List<Boolean> numerals = Zips.transpose(cells).map(column -> column.forAll(Tables::isNumeral));
    Columns columns = new Columns(cells.prepend(header));
    return cells.isEmpty() ? List.empty() : columns.align(numerals::get).insert(1, columns.rule());
  }

  private static Map<String, Object> components(Record row) {
    return List.of(row.getClass().getRecordComponents())
        .toLinkedMap(
            RecordComponent::getName,
            component -> {
              Method accessor = component.getAccessor();
              Require.opened("recordTable", accessor.trySetAccessible(), accessor, "textfold.core");
              return Try.of(() -> accessor.invoke(row)).get();
            });
  }

  private static boolean isNumeral(String cell) {
    return NUMERAL.matcher(Colours.strip(cell)).matches();
  }

  /**
   * Empties a cell of the first {@code columns} that repeats the one above, as long as all to its
   * left do too. O(cells).
   *
   * <pre>{@code
   * blankRepeats(1, List.of(List.of("Mon", "9"), List.of("Mon", "9")))   // List(List("Mon", "9"), List("", "9"))
   * }</pre>
   *
   * <p>Needs finite input.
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

  private static List<Object> cells(Object row) {
    if (row instanceof Tuple tuple) {
      return List.ofAll(tuple.toSeq());
    }
    return row instanceof Iterable<?> cells && !isText(row) ? List.ofAll(cells) : List.of(row);
  }

  private static List<List<String>> written(List<List<Object>> rows) {
    return rows.map(
        row ->
            row.map(
                cell ->
                    cell == null || isText(cell) || cell instanceof Number
                        ? String.valueOf(cell)
                        : Ghci.show(cell)));
  }

  private static boolean isText(Object cell) {
    return cell instanceof CharSequence
        || cell instanceof Char
        || cell instanceof Character
        || cell instanceof NonEmptyString
        || cell instanceof Path;
  }

  private static BitSet numeric(List<List<Object>> rows) {
    BitSet columns = new BitSet();
    Zips.transpose(rows)
        .forEachWithIndex((column, i) -> columns.set(i, column.forAll(Number.class::isInstance)));
    return columns;
  }
}
