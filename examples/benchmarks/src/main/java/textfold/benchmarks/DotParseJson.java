package textfold.benchmarks;

import com.google.common.labs.parse.Parser;
import com.google.mu.util.CharPredicate;
import io.vavr.collection.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import textfold.cookbook.languages.Json.Atom;
import textfold.cookbook.languages.Json.Items;
import textfold.cookbook.languages.Json.Member;
import textfold.cookbook.languages.Json.Members;
import textfold.cookbook.languages.Json.Text;
import textfold.cookbook.languages.Json.Value;

/** Strict JSON in dot-parse, which needs Java 21 and so is compiled only there. */
final class DotParseJson implements Function<String, Value> {
  private final Parser<Value>.Lexical document;

  DotParseJson() {
    Parser<String> escape =
        Parser.anyOf(
            Parser.one(CharPredicate.anyOf("\"\\/bfnrt"), "an escape")
                .map(c -> String.valueOf(JparsecJson.unescape(c))),
            Parser.string("u")
                .then(Parser.bmpCodeUnit())
                .map(unit -> String.valueOf((char) (int) unit)));
    Parser<String> string =
        Parser.anyOf(
                Parser.consecutive(c -> c != '"' && c != '\\' && c >= ' ', "text"),
                Parser.string("\\").then(escape))
            .zeroOrMore(Collectors.joining())
            .immediatelyBetween("\"", "\"");
    Parser<String> whole = Parser.anyOf(Parser.string("0"), Parser.digits());
    Parser<String> exponent =
        Parser.one(CharPredicate.anyOf("eE"), "an exponent")
            .then(Parser.one(CharPredicate.anyOf("+-"), "a sign").orElse('+'))
            .then(Parser.digits());
    Parser<String> number =
        Parser.anyOf(whole, Parser.string("-").then(Parser.literally(whole)))
            .followedBy(
                Parser.literally(
                    Parser.string(".")
                        .then(Parser.digits())
                        .orElse("")
                        .followedBy(exponent.orElse(""))))
            .source()
            .map(String::stripLeading);
    document =
        Parser.<Value>define(
                value ->
                    Parser.anyOf(
                        string.map(Text::new),
                        number.map(Atom::new),
                        Parser.sequence(string.followedBy(":"), value, Member::new)
                            .zeroOrMoreDelimitedBy(",")
                            .between("{", "}")
                            .map(all -> new Members(List.ofAll(all))),
                        value
                            .zeroOrMoreDelimitedBy(",")
                            .between("[", "]")
                            .map(all -> new Items(List.ofAll(all))),
                        word("true"),
                        word("false"),
                        word("null")))
            .skipping((char c) -> c == ' ' || c == '\n' || c == '\r' || c == '\t');
  }

  private static Parser<Value> word(String spelling) {
    return Parser.string(spelling).thenReturn(new Atom(spelling));
  }

  @Override
  public Value apply(String text) {
    return document.parse(text);
  }
}
