package textfold.command.formats;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import textfold.command.arguments.RulePlan.Header;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Phrases;

/** Reads a rule from each row of a text, in the first {@link Dialect} that fits all of them. */
final class RuleTable {
  private final String file;
  private final String text;
  private final Header header;
  private final RuleSink sink;

  private RuleTable(String file, String text, Header header, RuleSink sink) {
    this.file = file;
    this.text = text;
    this.header = header;
    this.sink = sink;
  }

  static void read(String file, String content, Header header, RuleSink sink) throws Failure {
    List<Dialect> spreadsheet = List.of(Dialect.COMMA, Dialect.SEMICOLON);
    List<Dialect> tables =
        file.toLowerCase(Locale.ROOT).endsWith(".csv")
            ? spreadsheet.appendAll(Dialect.TABS)
            : Dialect.TABS.appendAll(spreadsheet);
    // Spreadsheets accept a first line such as "sep=;". Blanking it keeps the line numbers.
    List<Dialect> declared =
        tables.filter(
            d ->
                List.of("\n", "\r")
                    .exists(end -> content.startsWith("sep=" + d.separator() + end)));
    String text = declared.isEmpty() ? content : content.substring("sep=;".length());
    RuleTable table = new RuleTable(file, text, header, sink);
    table.send(table.choose(declared.orElse(() -> tables.appendAll(Dialect.arrowsIn(text)))));
  }

  /** The first reading that fits throughout. One that needs no comments outranks one that does. */
  private TableReading choose(List<Dialect> dialects) throws Failure {
    List<TableReading> all =
        (text.contains("#") ? List.of(false, true) : List.of(false))
            .flatMap(comments -> dialects.map(d -> new TableReading(text, d, header, comments)));
    List<TableReading> headed = all.filter(TableReading::hasKnownHeader).orElse(all);
    // A reading that splits nothing at the top is not the intended one, even if it gets further.
    List<TableReading> plausible = headed.filter(TableReading::splitsAnything).orElse(headed);
    List<Tuple2<TableReading, Row>> misfits = List.empty();
    for (List<TableReading> rest = plausible; !rest.isEmpty(); rest = rest.tail()) {
      TableReading reading = rest.head();
      Option<Row> misfit = reading.misfit();
      if (misfit.isEmpty()) {
        rest.tail()
            .find(other -> areRivals(reading, other))
            .forEach(rival -> sink.warn(file, doubt(reading.dialect(), rival.dialect())));
        return reading;
      }
      misfits = misfits.append(Tuple.of(reading, misfit.get()));
    }
    throw misfits.maxBy(misfit -> misfit._2().line()).get().apply(this::explain);
  }

  /** Whether {@code other} makes equally good but different rules of the same text. */
  private boolean areRivals(TableReading chosen, TableReading other) {
    Dialect dialect = chosen.dialect();
    boolean comparable =
        dialect.separator().equals(other.dialect().separator())
            ? !dialect.equals(other.dialect())
                && text.contains("\"")
                && chosen
                    .body()
                    .flatMap(Row::cells)
                    .exists(c -> c.contains("\t") && c.contains("\n"))
            : !dialect.separator().equals("\t") && !dialect.isArrow();
    return comparable && other.misfit().isEmpty() && !other.body().forAll(Row::isLone);
  }

  private static String doubt(Dialect chosen, Dialect rival) {
    return chosen.separator().equals(rival.separator())
        ? "a quoted cell spans lines; if its quotes are meant literally, write each as \"\"\"\""
        : "split at each "
            + chosen.name()
            + ", though "
            + rival.name()
            + "s give two columns too; a from/to header would settle it";
  }

  private Failure explain(TableReading reading, Row row) {
    String place = file + ":" + row.line() + ": ";
    if (row.fault() != null) {
      return new Failure(place + row.fault());
    } else if (row.width() == 1
        && (!reading.splitsAnything() || reading.dialect().isArrow("==>"))) {
      // The line is not shown, as it may well be a secret.
      return new Failure(
          place
              + "this line has no replacement\nTo hide each string of a plain list, use --mask. To keep each as it is, use --except.");
    }
    int width = reading.columns().width();
    boolean mayBeTitle = row.width() == 1 && reading.top().take(1).contains(row);
    return new Failure(
        place
            + "expecting "
            + (width == 2 ? "two" : width)
            + " columns, but splitting at each "
            + reading.dialect().name()
            + " gives "
            + row.width()
            + ": "
            + row.cells().take(Math.min(row.width(), 4)).map(Phrases::quote).mkString(" ")
            + (mayBeTitle ? "\nIf this is a title above a header, pass --header." : ""));
  }

  private void send(TableReading reading) throws Failure {
    Dialect dialect = reading.dialect();
    if (header == Header.DETECT && !dialect.isArrow()) {
      warnAboutTheHeader(reading);
    }
    if (dialect.kind() == Dialect.Kind.QUOTED && text.contains("\"")) {
      warnOfTypedQuotes(dialect);
    }
    Columns columns = reading.columns();
    ArrowRules arrows = new ArrowRules(dialect, sink);
    for (Row row : reading.body()) {
      String search = row.cells().get(columns.search());
      String replacement = row.cells().get(columns.replacement());
      arrows.add(search, replacement, file + ":" + row.line());
    }
    arrows.finish();
  }

  private void warnAboutTheHeader(TableReading reading) {
    reading
        .titles()
        .find(Row::isPair)
        .forEach(
            row ->
                warn(row, "skipped as a title above the header; pass --no-header if it is a rule"));
    if (!reading.hasHeader()) {
      reading
          .top()
          .take(1)
          .find(Columns::resemblesAHeader)
          .orElse(() -> reading.top().find(row -> Columns.namedBy(row).isDefined()))
          .forEach(
              row ->
                  warn(
                      row,
                      "read as a rule, but it looks like a header; pass --header or --no-header"));
      if (Titles.startWithOne(reading.body().map(Row::isLone))) {
        Row first = reading.top().head();
        warn(first, Titles.doubt(first.cells().head()) + ", or pass --no-header if it is a rule");
      }
    }
  }

  /** A spreadsheet quotes only the cells that need it, or else all that are not numbers. */
  private void warnOfTypedQuotes(Dialect dialect) {
    dialect
        .plainRows(text)
        .find(
            row ->
                row.cells().exists(cell -> cell.matches("\"[^\",;\t ]([^\",;\t]*[^\",;\t ])?\""))
                    && row.cells()
                        .exists(c -> !c.contains("\"") && c.chars().anyMatch(Character::isLetter)))
        .forEach(
            row ->
                warn(
                    row,
                    "the quotes around a cell are dropped; to keep them, write \"\"\"so\"\"\""));
  }

  private void warn(Row row, String message) {
    sink.warn(file + ":" + row.line(), message);
  }
}
