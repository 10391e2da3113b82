package textfold.parse;

import static textfold.combinators.Parsec.check;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.located;
import static textfold.combinators.Parsec.lookAhead;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.memo;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.recursive;
import static textfold.combinators.Parsec.sepBy;
import static textfold.combinators.Parsec.string;
import static textfold.combinators.Parsec.suchThat;

import io.vavr.Tuple;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.Terminals;
import org.jparsec.error.ParseErrorDetails;
import org.jparsec.error.ParserException;

/**
 * Writes down what parsers do, as a map from a case to its outcome. A case is a list of a name, a
 * grammar, a text and a way to run it. These are all JDK types, so they can leave a class loader.
 */
final class Transcripts {
  private static final int TEXTS = 8;

  /** An object's identity, and the package of a class that may move. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "[\\w.]*(?:\\$\\w+)*\\$\\$Lambda[\\w$/]*@\\p{XDigit}+|(?<=\\w)@\\p{XDigit}{4,}|textfold\\.(?:[a-z]+\\.)+");

  private final Map<List<String>, String> outcomes = new LinkedHashMap<>();

  private Transcripts() {}

  /** One random grammar on several texts. It has {@code memo} only if it {@code mayRemember}. */
  static Map<List<String>, String> ofRandomGrammar(long seed, boolean mayRemember) {
    Random random = new Random(~seed);
    RandomGrammar.Part part =
        RandomGrammar.of(seed, random.nextBoolean() && mayRemember, random.nextBoolean());
    var transcript = new Transcripts();
    for (int i = 0; i < TEXTS; i++) {
      transcript.add(
          "seed " + seed, part.description(), part.parser(), RandomGrammar.text(part, random));
    }
    return transcript.outcomes;
  }

  /** Our combinators over jparsec's tokens, in its tokenizer, and in its nested scanners. */
  static Map<List<String>, String> ofNestedInput() {
    Terminals terminals = Terminals.operators("(", ")", "+", ",");
    Parser<?> tokenizer = Parsers.or(terminals.tokenizer(), Terminals.IntegerLiteral.TOKENIZER);
    Parser<Void> space = Scanners.WHITESPACES.skipMany();
    Parser<String> number = Terminals.IntegerLiteral.PARSER;
    Parser<String> plus = terminals.token("+").retn("+");
    Function<Parser<Object>, Parser<Object>> nesting =
        self -> choice(number, many(self).between(terminals.token("("), terminals.token(")")));
    Lexer lexer = Lexer.standard();
    Parser<Integer> integer = lexer.lexeme(decimalInt());
    Parser<Object> sum =
        recursive(
            2,
            self ->
                makeExprParser(
                    lexer,
                    choice(integer, lexer.parens(self)),
                    List.of(infixL(lexer.symbol("+"), (use, a, b) -> use.whole(Tuple.of(a, b))))));

    var grammars = new LinkedHashMap<String, Parser<?>>();
    grammars.put("many", many(number));
    grammars.put("choice", many(choice(number, plus)));
    grammars.put("located", many(located(number)));
    grammars.put("label", many(label("a term", number)));
    grammars.put("sepBy", sepBy(number, terminals.token(",")));
    grammars.put("option", inTurn(option("none", plus), number));
    grammars.put("commit", choice(number.next(commit(plus.next(number))), number));
    grammars.put("memo", choice(inTurn(memo(number), plus, number), memo(number)));
    grammars.put("lookAhead", inTurn(lookAhead(number), many(number)));
    grammars.put("suchThat", many(suchThat(number, n -> n.length() < 2, "a digit")));
    grammars.put("check", many(check(number, n -> n.length() < 2, "too long")));
    grammars.put("recursive", recursive(nesting::apply));
    grammars.put("recursive(1)", recursive(1, nesting::apply));
    grammars.replaceAll((name, parser) -> parser.from(tokenizer, space));
    grammars.put(
        "tokenizer",
        many(Parsers.ANY_TOKEN).from(located(choice(decimalInt(), string("+"))), space));
    Map<String, Parser<?>> scanners =
        Map.of(
            "many",
            many(integer),
            "located",
            located(integer),
            "commit",
            commit(integer),
            "table",
            sum);
    new TreeMap<>(scanners)
        .forEach(
            (name, inner) ->
                grammars.put(
                    "nestedScanner(" + name + ")",
                    inTurn(
                        optionMaybe(lexer.symbol("(")),
                        Scanners.nestedScanner(
                                Scanners.notAmong(",").skipMany(), inner.skipTimes(1))
                            .source(),
                        located(Scanners.ANY_CHAR.many().source()))));

    var transcript = new Transcripts();
    for (String text :
        List.of(
            "",
            "1",
            " 1 22  3 ",
            "1 + 2",
            "1 +",
            "+ 1",
            "1, 2,",
            "1,\r\n\t22",
            "(1 (2) ())",
            "(((1)))",
            "((((1)))), 2",
            "(1 + 2",
            "1 ?",
            "1 99999999999")) {
      grammars.forEach((name, parser) -> transcript.add("nested input", name, parser, text));
    }
    return transcript.outcomes;
  }

  private void add(String name, String grammar, Parser<?> parser, String text) {
    BiConsumer<String, Supplier<Object>> run =
        (way, result) -> outcomes.put(List.of(name, grammar, text, way), outcome(result));
    run.accept("Parse.all", () -> Parse.all(parser, text).mapLeft(Transcripts::describe));
    run.accept("Parse.prefix", () -> Parse.prefix(parser, text).mapLeft(Transcripts::describe));
    run.accept("Parse.recovering", () -> describe(Parse.recovering(parser, text)));
    run.accept("parse", () -> parser.parse(text));
    run.accept("parse in DEBUG", () -> parser.parse(text, Parser.Mode.DEBUG));
    run.accept("parseTree", () -> parser.parseTree(text));
  }

  private static String outcome(Supplier<Object> result) {
    String outcome;
    try {
      outcome = String.valueOf(result.get());
    } catch (ParserException e) {
      outcome = describe(e);
    } catch (RuntimeException e) {
      outcome = "throws " + e;
    }
    return outcome.contains("@") || outcome.contains("textfold.")
        ? INCIDENTAL.matcher(outcome).replaceAll("")
        : outcome;
  }

  private static String describe(Recovered<?> read) {
    return read.value() + " with " + read.errors().map(Transcripts::describe);
  }

  private static String describe(ParseError error) {
    return error.render() + "\nexpected " + error.expected() + ", cause " + error.cause();
  }

  /** Leaves out the blank and the repeated among the names that were expected. */
  private static String describe(ParserException e) {
    ParseErrorDetails details = e.getErrorDetails();
    return "ParserException: %s\nat %s, expected %s, cause %s"
        .formatted(
            e.getMessage().replaceAll("(?m)(?<=^|, ), |,(?=  or )| (?= or )", ""),
            e.getLine() + ":" + e.getColumn(),
            details == null
                ? null
                : details.getExpected().stream()
                    .distinct()
                    .filter(name -> !name.isEmpty())
                    .toList(),
            e.getCause());
  }
}
