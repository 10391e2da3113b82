package textfold.command.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import textfold.text.Splits;

/** One way to split a text into rows of cells. */
record Dialect(String separator, Kind kind) {
  enum Kind {
    /** Cells may be in quotes, as spreadsheets save them. */
    QUOTED,
    /** Quotes are text, as in many tab-separated files. */
    PLAIN,
    /** Lines such as {@code teh->the}, which have no header unless the user says so. */
    ARROW
  }

  static final Dialect COMMA = new Dialect(",", Kind.QUOTED);
  static final Dialect SEMICOLON = new Dialect(";", Kind.QUOTED);
  static final List<Dialect> TABS =
      List.of(new Dialect("\t", Kind.QUOTED), new Dialect("\t", Kind.PLAIN));

  /** The replacer's own limits apply, with their own messages. */
  private static final int LARGEST = 1 << 29;

  /** The arrows that {@code text} may be written with, those with spaces around them first. */
  static List<Dialect> arrowsIn(String text) {
    return List.of(text.contains("==>") ? "==>" : "=>", "->")
        .flatMap(arrow -> List.of(" " + arrow + " ", arrow))
        .filter(text::contains)
        .map(arrow -> new Dialect(arrow, Kind.ARROW));
  }

  boolean isArrow() {
    return kind == Kind.ARROW;
  }

  boolean isArrow(String arrow) {
    return separator.strip().equals(arrow);
  }

  String name() {
    return switch (separator) {
      case "," -> "comma";
      case ";" -> "semicolon";
      case "\t" -> "tab";
      default -> "\"" + separator + "\"";
    };
  }

  /** The rows that are not empty, lazily, up to and including the first that cannot be split. */
  Iterator<Row> rows(String text) {
    return (kind == Kind.QUOTED ? quotedRows(text) : plainRows(text)).filter(row -> !row.isEmpty());
  }

  /** The lines split at each separator, whatever quotes they hold. */
  Iterator<Row> plainRows(String text) {
    return Iterator.ofAll(text.lines().iterator())
        .zipWithIndex((line, index) -> Row.of(index + 1, cellsOf(line)));
  }

  private List<String> cellsOf(String line) {
    int at = line.indexOf(separator);
    int next = at + separator.length();
    boolean isPair = at >= 0 && line.indexOf(separator, next) < 0;
    return isPair
        ? List.of(line.substring(next)).prepend(line.substring(0, at))
        : Splits.splitOn(separator, line);
  }

  /** A blank line is read last. If it does not arrive, an unclosed quote has swallowed it. */
  private Iterator<Row> quotedRows(String text) {
    java.util.Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(LARGEST)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits.maxFields(LARGEST).maxFieldSize(LARGEST).maxRecordSize(LARGEST)),
                new JoinedReader(text, "\r\n\r\n"))
            .iterator();
    return Iterator.unfoldRight(Option.some(1L), line -> line.flatMap(at -> next(records, at)));
  }

  /** The row that starts on {@code line}, and the line after it if there is any going on. */
  private static Option<Tuple2<? extends Row, ? extends Option<Long>>> next(
      java.util.Iterator<CsvRecord> records, long line) {
    try {
      if (!records.hasNext()) {
        return Option.none();
      }
      List<String> cells = List.ofAll(records.next().getFields());
      if (cells.last().endsWith("\r\n\r\n") && !records.hasNext()) {
        return last(Row.faulty(line, "a quote is never closed"));
      }
      long breaks = cells.foldLeft(0L, (sum, cell) -> sum + lineBreaks(cell));
      return Option.some(Tuple.of(Row.of(line, cells), Option.some(line + breaks + 1)));
    } catch (CsvParseException e) {
      // With the limits out of reach, this is the one thing that the reader refuses.
      return last(
          Row.faulty(
              line, "there is text after a closing quote; write a quote inside a cell as \"\""));
    }
  }

  private static long lineBreaks(String cell) {
    return cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0 ? 0 : (cell + ".").lines().count() - 1;
  }

  private static Option<Tuple2<? extends Row, ? extends Option<Long>>> last(Row row) {
    return Option.some(Tuple.of(row, Option.none()));
  }
}
