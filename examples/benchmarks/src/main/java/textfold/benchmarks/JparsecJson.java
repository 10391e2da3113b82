package textfold.benchmarks;

import io.vavr.collection.List;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.pattern.CharPredicates;
import org.jparsec.pattern.Pattern;
import org.jparsec.pattern.Patterns;
import textfold.cookbook.languages.Json.Atom;
import textfold.cookbook.languages.Json.Items;
import textfold.cookbook.languages.Json.Member;
import textfold.cookbook.languages.Json.Members;
import textfold.cookbook.languages.Json.Text;
import textfold.cookbook.languages.Json.Value;

/** Strict JSON in jparsec alone, with each token as one pattern. */
final class JparsecJson implements Function<String, Value> {
  private static final Parser<Void> SPACE =
      Patterns.many(c -> c == ' ' || c == '\n' || c == '\r' || c == '\t').toScanner("space");
  private static final Pattern DIGITS = Patterns.many1(CharPredicates.IS_DIGIT);
  private static final Pattern NUMBER =
      Patterns.sequence(
          Patterns.isChar('-').optional(),
          Patterns.isChar('0').or(DIGITS),
          Patterns.isChar('.').next(DIGITS).optional(),
          Patterns.sequence(Patterns.among("eE"), Patterns.among("+-").optional(), DIGITS)
              .optional());
  private static final Pattern ESCAPE =
      Patterns.isChar('\\')
          .next(
              Patterns.among("\"\\/bfnrt")
                  .or(Patterns.isChar('u').next(Patterns.repeat(4, CharPredicates.IS_HEX_DIGIT))));
  private static final Pattern QUOTED =
      Patterns.sequence(
          Patterns.isChar('"'),
          Patterns.many1(c -> c != '"' && c != '\\' && c >= ' ').or(ESCAPE).many(),
          Patterns.isChar('"'));

  private final Parser<Value> document;

  JparsecJson() {
    Parser.Reference<Value> value = Parser.newReference();
    Parser<String> string =
        QUOTED.toScanner("a string").source().map(JparsecJson::unquote).followedBy(SPACE);
    Parser<Member> member =
        Parsers.sequence(string.followedBy(symbol(':')), value.lazy(), Member::new);
    value.set(
        Parsers.or(
            string.map(Text::new),
            NUMBER.toScanner("a number").source().map(Atom::new).followedBy(SPACE),
            member
                .sepBy(symbol(','))
                .between(symbol('{'), symbol('}'))
                .map(all -> new Members(List.ofAll(all))),
            value
                .lazy()
                .sepBy(symbol(','))
                .between(symbol('['), symbol(']'))
                .map(all -> new Items(List.ofAll(all))),
            Parsers.or(
                List.of("true", "false", "null")
                    .map(word -> Scanners.string(word).next(SPACE).retn(new Atom(word))))));
    document = SPACE.next(value.lazy());
  }

  private static Parser<Void> symbol(char c) {
    return Scanners.isChar(c).next(SPACE);
  }

  private static String unquote(String quoted) {
    StringBuilder out = new StringBuilder();
    int done = 1;
    for (int at = quoted.indexOf('\\'); at >= 0; at = quoted.indexOf('\\', done)) {
      boolean hex = quoted.charAt(at + 1) == 'u';
      out.append(quoted.substring(done, at))
          .append(
              hex
                  ? (char) Integer.parseInt(quoted, at + 2, at + 6, 16)
                  : unescape(quoted.charAt(at + 1)));
      done = at + (hex ? 6 : 2);
    }
    String rest = quoted.substring(done, quoted.length() - 1);
    return done == 1 ? rest : out.append(rest).toString();
  }

  static char unescape(char letter) {
    return "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(letter));
  }

  @Override
  public Value apply(String text) {
    return document.parse(text);
  }
}
