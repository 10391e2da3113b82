package textfold.cookbook.languages;

import static textfold.parse.Alternatives.dispatch;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Sequences.lift;
import static textfold.pretty.Doc.concat;
import static textfold.pretty.Doc.group;
import static textfold.pretty.Doc.linebreak;
import static textfold.pretty.Doc.nest;
import static textfold.pretty.Doc.punctuate;
import static textfold.pretty.Doc.text;
import static textfold.read.Numerals.jsonNumber;
import static textfold.read.Quotations.jsonString;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Locale;
import java.util.function.Function;
import org.jparsec.Parser;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.pretty.Doc;

/** Strict JSON, as in RFC 8259, nested at most 256 deep. */
public final class Json {
  private Json() {}

  /** A JSON value. */
  public sealed interface Value {}

  /** A string, decoded. */
  public record Text(String value) implements Value {}

  /** A number, {@code true}, {@code false} or {@code null}, as it is written. */
  public record Atom(String spelling) implements Value {}

  /** An array. */
  public record Items(List<Value> items) implements Value {}

  /** An object. Its members keep their order, and may share a name. */
  public record Members(List<Member> members) implements Value {}

  /** One name and value of an object. */
  public record Member(String name, Value value) {}

  private static final Lexer LEXER =
      Lexer.standard().withSpace(c -> c == ' ' || c == '\n' || c == '\r' || c == '\t');
  private static final Parser<String> STRING = LEXER.lexeme(jsonString());
  private static final Parser<Value> WORD =
      label(
          "a value", LEXER.choice(List.of("true", "false", "null").toMap(word -> word, Atom::new)));
  private static final Parser<Value> DOCUMENT = LEXER.whole(recursive(Json::value));

  private static Parser<Value> value(Parser<Value> inner) {
    Parser<Member> member = lift(Member::new, STRING.followedBy(LEXER.symbol(":")), inner);
    return dispatch(
        "a value",
        HashMap.of(
            "\"", STRING.map(Text::new),
            "-0123456789", LEXER.lexeme(jsonNumber()).map(Atom::new),
            "[", LEXER.recoveringList("[", "]", inner).map(Items::new),
            "{", LEXER.recoveringList("{", "}", member).map(Members::new),
            "tfnTFN", WORD));
  }

  /** The value of {@code text}, or all its mistakes. */
  public static Either<List<ParseError>, Value> read(String text) {
    return Parse.recovering(DOCUMENT, text).toEither();
  }

  /** {@code value} with one item on each line. */
  public static String format(Value value) {
    return pretty(0, value);
  }

  /** {@code value} in lines of {@code width} columns, where each part that fits takes one line. */
  public static String pretty(int width, Value value) {
    return docOf(value).render(width) + "\n";
  }

  private static Doc docOf(Value value) {
    if (value instanceof Items array) {
      boolean fills = array.items().forAll(Atom.class::isInstance);
      return enclosed("[", fills ? Doc::fillSep : Doc::vsep, array.items().map(Json::docOf), "]");
    } else if (value instanceof Members object) {
      List<Doc> members =
          object.members().map(each -> text(quote(each.name()) + ":").beside(docOf(each.value())));
      return enclosed("{", Doc::vsep, members, "}");
    }
    return text(value instanceof Text text ? quote(text.value()) : ((Atom) value).spelling());
  }

  private static Doc enclosed(
      String open, Function<List<Doc>, Doc> join, List<Doc> items, String close) {
    Doc inside = nest(2, linebreak().append(join.apply(punctuate(text(","), items))));
    return items.isEmpty()
        ? text(open + close)
        : group(concat(text(open), inside, linebreak(), text(close)));
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int known = "\"\\\b\f\n\r\t".indexOf(c);
              if (known >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(known));
              } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.append('"').toString();
  }
}
