package textfold.cookbook.languages;

import static textfold.list.Keys.firstRepeatedKey;
import static textfold.parse.CodePoints.oneOf;
import static textfold.parse.Combinators.abortAt;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.many1;
import static textfold.parse.Combinators.sepBy;

import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Lexer;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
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
  private static final Parser<?> LINE_END = LEXER.lexeme(oneOf("\r\n")).label("end of line");
  private static final Parser<Located<String>> NAME =
      located(
          check(
              LEXER.identifier().or(LEXER.quoted('"')).label("a name"),
              name -> !name.isEmpty() && !Folds.any(Character::isISOControl, name),
              "a name cannot be empty or hold a control character"));
  private static final Parser<Column> COLUMN =
      Parsers.sequence(NAME, LEXER.symbol(":").next(LEXER.choice(TYPES)), Column::new);
  private static final Parser<Table> TABLE =
      Parsers.sequence(NAME, distinct("column", many1(COLUMN), Column::name), Table::new);
  private static final Parser<List<Table>> TABLES =
      LEXER.whole(
          distinct("table", sepBy(TABLE, LINE_END.skipMany1()), Table::name)
              .between(LINE_END.skipMany(), LINE_END.skipMany()));

  /** The SQL for {@code text}. */
  public static Either<ParseError, String> toSql(String text) {
    return Parse.all(TABLES, text).map(tables -> tables.map(Schema::create).mkString("\n"));
  }

  private static <A> Parser<List<A>> distinct(
      String kind, Parser<List<A>> parser, Function<A, Located<String>> nameOf) {
    return parser.next(
        items ->
            firstRepeatedKey(items.map(nameOf).map(name -> Tuple.of(name.value(), name)))
                .fold(
                    () -> Parsers.constant(items),
                    repeat -> abortAt(repeat._3(), "another " + kind + " has this name")));
  }

  private static String create(Table table) {
    return table
        .columns()
        .map(column -> "  " + quote(column.name()) + " " + column.type())
        .mkString("CREATE TABLE " + quote(table.name()) + " (\n", ",\n", "\n);\n");
  }

  /** In double quotes, with its own doubled, no name can be taken for SQL. */
  private static String quote(Located<String> name) {
    return "\"" + Transforms.replace("\"", "\"\"", name.value()) + "\"";
  }
}
