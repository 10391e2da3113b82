package textfold.grid;

import static textfold.text.Width.displayWidth;

import io.vavr.collection.List;
import java.util.function.IntPredicate;
import textfold.internal.Colours;
import textfold.list.Zips;
import textfold.text.Cuts;
import textfold.text.Folds;
import textfold.text.Show;

/** Rows of text, measured for printing in columns. */
final class Columns {
  private final List<List<String>> rows;
  private final List<Integer> widths;

  Columns(List<List<String>> cells) {
    rows = cells.map(row -> row.map(Columns::printable));
    widths =
        Zips.transpose(rows)
            .map(column -> column.foldLeft(0, (most, cell) -> Math.max(most, displayWidth(cell))));
  }

  /** A line end or a tab would break the alignment, so it is shown as its escape. */
  static String printable(String cell) {
    if (!Folds.any(Character::isISOControl, cell)) {
      return cell;
    }
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < cell.length(); ) {
      int end = Colours.endOfCode(cell, at);
      shown.append(end > at ? cell.substring(at, end) : printable(cell.codePointAt(at)));
      at = end > at ? end : cell.offsetByCodePoints(at, 1);
    }
    return shown.toString();
  }

  private static String printable(int c) {
    return Character.isISOControl(c)
        ? Cuts.dropAround(q -> q == '\'', Show.showChar(c))
        : Character.toString(c);
  }

  /** Two spaces between the columns, and none at the end of a line. */
  List<String> alignLeft() {
    return align(column -> false);
  }

  /** The same, with some columns aligned on the right. */
  List<String> align(IntPredicate onTheRight) {
    return rows.map(
        row ->
            lineOf(
                row.dropRightWhile(String::isEmpty)
                    .zip(widths)
                    .zipWithIndex(
                        (cell, i) ->
                            (onTheRight.test(i) ? cell.apply(Columns::gap) : "") + cell._1())));
  }

  List<String> alignRight() {
    return rows.map(
        row -> row.zipWith(widths, (cell, width) -> gap(cell, width) + cell).mkString(" "));
  }

  String rule() {
    return lineOf(widths.map("-"::repeat));
  }

  private String lineOf(List<String> row) {
    return row.isEmpty()
        ? ""
        : row.init().zipWith(widths, (cell, width) -> cell + gap(cell, width) + "  ").mkString()
            + row.last();
  }

  private static String gap(String cell, int width) {
    return " ".repeat(width - displayWidth(cell));
  }
}
