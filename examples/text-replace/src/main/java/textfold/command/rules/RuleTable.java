package textfold.command.rules;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import textfold.command.rules.Dialect.Row;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;

/** Reads rules from a two-column table, in whichever {@link Dialect} gives two columns. */
final class RuleTable {
  enum Header {
    /** Skip a header if it is a known one. */
    DETECT,
    PRESENT,
    ABSENT
  }

  private static final List<List<String>> KNOWN_HEADERS =
      List.of(
          List.of("from", "to"),
          List.of("search", "replace"),
          List.of("find", "replace"),
          List.of("old", "new"));

  /** How many rows down a header is looked for. */
  private static final int TOP = 10;

  private static final Dialect COMMA = new Dialect(',', true);
  private static final Dialect SEMICOLON = new Dialect(';', true);
  private static final List<Dialect> TABS =
      List.of(new Dialect('\t', true), new Dialect('\t', false));

  private final String text;
  private final Dialect dialect;
  private final List<Row> top;

  /** The number of rows above the rules. */
  private final int skipped;

  private RuleTable(String text, Dialect dialect, Header header) {
    this.text = text;
    this.dialect = dialect;
    top = dialect.rows(text).take(TOP).toList();
    int known = top.indexWhere(RuleTable::isKnownHeader);
    skipped =
        switch (header) {
          case DETECT -> top.take(known).forAll(Row::isLone) ? known + 1 : 0;
          case PRESENT -> 1 + (known >= 0 ? known : top.indexWhere(row -> !row.isLone()));
          case ABSENT -> 0;
        };
  }

  static void read(String file, String content, Header header, RuleSink sink) throws Failure {
    List<Dialect> dialects =
        file.toLowerCase(Locale.ROOT).endsWith(".csv")
            ? TABS.prependAll(List.of(COMMA, SEMICOLON))
            : TABS.appendAll(List.of(COMMA, SEMICOLON));
    // Spreadsheets accept a first line such as "sep=;". Blanking it keeps the line numbers.
    List<Dialect> declared =
        dialects.filter(
            d ->
                List.of("\n", "\r")
                    .exists(end -> content.startsWith("sep=" + d.separator() + end)));
    String text = declared.isEmpty() ? content : content.substring("sep=;".length());
    List<RuleTable> readings = declared.orElse(dialects).map(d -> new RuleTable(text, d, header));
    List<RuleTable> withHeader =
        readings.filter(r -> r.skipped > 0 && isKnownHeader(r.top.get(r.skipped - 1)));
    choose(file, withHeader.orElse(readings), sink).send(file, header, sink);
  }

  /** The first reading that has two columns throughout. */
  private static RuleTable choose(String file, List<RuleTable> readings, RuleSink sink)
      throws Failure {
    // A reading that splits nothing at the top is not the intended one, even if it gets further.
    List<RuleTable> plausible =
        readings.filter(r -> r.top.exists(row -> row.cells().length() > 1)).orElse(readings);
    List<Tuple2<RuleTable, Row>> misfits = List.empty();
    for (List<RuleTable> rest = plausible; !rest.isEmpty(); rest = rest.tail()) {
      RuleTable reading = rest.head();
      Option<Row> misfit = reading.body().find(row -> !row.isPair());
      if (misfit.isEmpty()) {
        rest.tail()
            .find(reading::isRivalledBy)
            .forEach(rival -> sink.warn(file, reading.doubt(rival)));
        return reading;
      }
      misfits = misfits.append(Tuple.of(reading, misfit.get()));
    }
    throw misfits
        .maxBy(misfit -> misfit._2().line())
        .get()
        .apply((reading, row) -> reading.explain(file, row));
  }

  private Iterator<Row> body() {
    return dialect.rows(text).drop(skipped);
  }

  /** Whether {@code other} makes equally good but different rules of the same text. */
  private boolean isRivalledBy(RuleTable other) {
    boolean comparable =
        dialect.separator() == other.dialect.separator()
            ? text.contains("\"")
                && body()
                    .exists(
                        row ->
                            row.cells().exists(cell -> cell.contains("\t") && cell.contains("\n")))
            : dialect.separator() != '\t';
    return comparable && other.body().forAll(Row::isPair) && !other.body().forAll(Row::isLone);
  }

  private String doubt(RuleTable rival) {
    return dialect.separator() == rival.dialect.separator()
        ? "a quoted cell spans lines; if its quotes are meant literally, write each as \"\"\"\""
        : "split at each "
            + dialect.name()
            + ", though "
            + rival.dialect.name()
            + "s give two columns too; a from/to header would settle it";
  }

  private Failure explain(String file, Row row) {
    int columns = row.cells().length();
    String fault =
        row.fault() != null
            ? row.fault()
            : "expecting two columns, but splitting at each "
                + dialect.name()
                + " gives "
                + columns
                + ": "
                + row.cells().take(4).map(Terminal::quote).mkString(" ")
                + (row.equals(top.head()) && columns == 1
                    ? "\nIf this is a title above a header, pass --header."
                    : "");
    return new Failure(file + ":" + row.line() + ": " + fault);
  }

  private void send(String file, Header header, RuleSink sink) throws Failure {
    if (header == Header.DETECT) {
      top.take(skipped - 1)
          .find(Row::isPair)
          .forEach(
              row ->
                  sink.warn(
                      file + ":" + row.line(),
                      "skipped as a title above the header; pass --no-header if it is a rule"));
      top.find(row -> skipped == 0 && isKnownHeader(row))
          .forEach(
              row ->
                  sink.warn(
                      file + ":" + row.line(),
                      "read as a rule, but it looks like a header; pass --header or --no-header"));
    }
    if (header != Header.ABSENT && !top.isEmpty() && isKnownHeader(top.head().cells().reverse())) {
      throw new Failure(
          file
              + ":"
              + top.head().line()
              + ": this header puts the replacement first; swap the columns, or pass --no-header if it is a rule");
    }
    for (Row row : body()) {
      sink.add(row.cells().get(0), row.cells().get(1), file + ":" + row.line());
    }
  }

  private static boolean isKnownHeader(Row row) {
    return isKnownHeader(row.cells());
  }

  private static boolean isKnownHeader(List<String> cells) {
    return KNOWN_HEADERS.contains(cells.map(cell -> cell.strip().toLowerCase(Locale.ROOT)));
  }
}
