package textfold.command.rules;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** One way to split a table into cells. Tab-separated files often have no quoting at all. */
record Dialect(char separator, boolean quoted) {
  /** Read as a last row. If it does not arrive as one, an unclosed quote has swallowed it. */
  private static final String END = "\uffff";

  private static final int LARGEST = 1 << 29;

  /** A row without its empty trailing columns, or with a {@code fault} if it could not be split. */
  record Row(long line, List<String> cells, @Nullable String fault) {
    boolean isPair() {
      return fault == null && cells.length() == 2;
    }

    /** Whether all but the first cell are empty, as in a title. */
    boolean isLone() {
      return fault == null && cells.drop(1).forAll(String::isEmpty);
    }
  }

  String name() {
    return switch (separator) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      default -> "tab";
    };
  }

  /** The rows that are not empty, lazily, up to and including the first that cannot be split. */
  Iterator<Row> rows(String text) {
    return (quoted ? quotedRows(text) : plainRows(text)).filter(row -> !isEmpty(row));
  }

  private static boolean isEmpty(Row row) {
    return row.isLone()
        && (row.isPair() ? row.cells().head().isEmpty() : row.cells().head().isBlank());
  }

  private Iterator<Row> plainRows(String text) {
    return Iterator.ofAll(text.lines().iterator())
        .zipWithIndex(
            (line, index) -> row(index + 1, List.of(line.split(String.valueOf(separator), -1))));
  }

  private Iterator<Row> quotedRows(String text) {
    java.util.Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(LARGEST)
            .build(
                CsvRecordHandler.of(limits -> limits.maxFieldSize(LARGEST).maxRecordSize(LARGEST)),
                text + "\n" + END)
            .iterator();
    return Iterator.unfoldRight(1L, line -> line < 0 ? Option.none() : next(records, line));
  }

  /** The row that starts on {@code line}, and the line after it; -1 if there is no going on. */
  private static Option<Tuple2<? extends Row, ? extends Long>> next(
      java.util.Iterator<CsvRecord> records, long line) {
    try {
      CsvRecord record = records.next();
      List<String> cells = List.ofAll(record.getFields());
      if (cells.last().endsWith(END) && !records.hasNext()) {
        return cells.equals(List.of(END)) ? Option.none() : faulty(line, "a quote is never closed");
      }
      long breaks = cells.map(cell -> (cell + ".").lines().count() - 1).sum().longValue();
      return Option.some(
          Tuple.of(
              row(record.getStartingLineNumber(), cells),
              record.getStartingLineNumber() + breaks + 1));
    } catch (CsvParseException e) {
      boolean quote = String.valueOf(e.getCause()).contains("quote");
      return faulty(
          line,
          quote
              ? "there is text after a closing quote; write a quote inside a cell as \"\""
              : "there are too many columns");
    }
  }

  private static Option<Tuple2<? extends Row, ? extends Long>> faulty(long line, String fault) {
    return Option.some(Tuple.of(new Row(line, List.empty(), fault), -1L));
  }

  private static Row row(long line, List<String> cells) {
    return new Row(
        line, cells.take(2).appendAll(cells.drop(2).dropRightWhile(String::isBlank)), null);
  }
}
