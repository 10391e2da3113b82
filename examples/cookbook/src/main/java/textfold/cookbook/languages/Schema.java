package textfold.cookbook.languages;

import static textfold.parse.CodePoints.oneOf;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.many1;
import static textfold.parse.Recovery.recoverMany;
import static textfold.parse.Recovery.report;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Lexer;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.Recovered;
import textfold.parse.Resume;
import textfold.parse.Suggestions;
import textfold.text.Folds;
import textfold.text.Transforms;

/**
 * Turns lines such as {@code people name:string age:integer} into {@code CREATE TABLE} statements.
 * A name may be in double quotes, and {@code #} starts a comment.
 */
public final class Schema {
  private Schema() {}

  private record Column(Located<String> name, String type) {}

  private record Table(Located<String> name, List<Column> columns) {}

  private static final Map<String, String> TYPES =
      HashMap.of("string", "TEXT", "integer", "INTEGER", "date", "DATE", "serial", "SERIAL");

  private static final Lexer LEXER =
      Lexer.standard().withSpace(c -> c == ' ' || c == '\t').withLineComment("#");
  private static final Parser<?> BLANK_LINES = label("", LEXER.lexeme(oneOf("\r\n"))).skipMany();
  private static final Parser<?> LINE_END =
      label("end of line", Parsers.or(oneOf("\r\n").peek(), Parsers.EOF));
  private static final Parser<Located<String>> NAME =
      located(
          report(
              label("a name", LEXER.identifier().or(LEXER.quoted('"'))),
              name ->
                  Option.when(
                      name.isEmpty() || Folds.any(Character::isISOControl, name),
                      "a name cannot be empty or hold a control character")));
  private static final Parser<String> TYPE =
      report(
          label("a type", LEXER.identifier()),
          type ->
              Option.when(!TYPES.containsKey(type), () -> "there is no such type" + hint(type)));
  private static final Parser<Column> COLUMN =
      Parsers.sequence(NAME, LEXER.symbol(":").next(TYPE), Column::new);
  private static final Parser<Table> TABLE =
      Parsers.sequence(NAME, many1(COLUMN).followedBy(LINE_END.next(BLANK_LINES)), Table::new);
  private static final Parser<List<Table>> TABLES =
      LEXER.whole(BLANK_LINES.next(recoverMany(Resume.nextLine(LEXER), TABLE, Parsers.EOF)));

  /** The SQL for {@code text}, or all its mistakes. */
  public static Either<List<ParseError>, String> toSql(String text) {
    Recovered<List<Table>> read = Parse.recovering(TABLES, text);
    List<Table> tables = read.value().getOrElse(List.empty());
    List<Located<String>> repeats =
        tables
            .flatMap(
                table ->
                    Mistakes.repeated(
                        table.columns().map(Column::name), "another column has this name"))
            .appendAll(Mistakes.repeated(tables.map(Table::name), "another table has this name"));
    return Mistakes.orElse(
        text, read.errors(), repeats, () -> tables.map(Schema::create).mkString("\n"));
  }

  private static String hint(String type) {
    String near = Suggestions.didYouMean(type, TYPES.keySet());
    return near.isEmpty()
        ? "; the types are " + TYPES.keySet().toList().sorted().mkString(", ")
        : near;
  }

  private static String create(Table table) {
    return table
        .columns()
        .map(column -> "  " + quote(column.name()) + " " + TYPES.get(column.type()).get())
        .mkString("CREATE TABLE " + quote(table.name()) + " (\n", ",\n", "\n);\n");
  }

  /** In double quotes, with its own doubled, no name can be taken for SQL. */
  private static String quote(Located<String> name) {
    return "\"" + Transforms.replace("\"", "\"\"", name.value()) + "\"";
  }
}
