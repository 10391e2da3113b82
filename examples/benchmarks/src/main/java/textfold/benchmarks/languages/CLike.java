package textfold.benchmarks.languages;

import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.lift;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.naturalOrFloat;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.postfix;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.recursive;

import io.vavr.collection.List;
import org.jparsec.Parser;
import textfold.parse.Lexer;
import textfold.parse.Operator;

/**
 * A language with braces and semicolons, written as the guide teaches.
 *
 * <pre>{@code
 * let total = 0; // so far
 * while (i < size(items)) { total = total + items[i] * 1.5; }
 * }</pre>
 */
public final class CLike {
  /** The tokens. */
  public static final Lexer LEXER =
      Lexer.standard()
          .withLineComment("//")
          .withBlockComment("/*", "*/")
          .withKeywords("let", "if", "else", "while", "return")
          .withOperators("<=", ">=", "==", "!=", "&&", "||");

  private static final Parser<Node> NAME = LEXER.identifier().map(Node::of);

  /** One expression. */
  public static final Parser<Node> EXPRESSION = recursive(CLike::expression);

  /** One statement. */
  public static final Parser<Node> STATEMENT = recursive(CLike::statement);

  /** A whole text. */
  public static final Parser<Node> PROGRAM =
      LEXER.whole(many(STATEMENT)).map(all -> Node.ofAll("program", all));

  private CLike() {}

  private static Parser<Node> expression(Parser<Node> inner) {
    Parser<Node> number =
        LEXER.wholeWord(naturalOrFloat()).map(n -> Node.of(n.fold(Number::doubleValue, x -> x)));
    Parser<Node> string = LEXER.quoted('"').map(Node::string);
    return makeExprParser(
        LEXER,
        label("a value", choice(NAME, number, string, LEXER.parens(inner))),
        List.of(
            postfix(
                LEXER.parens(LEXER.commaSep(inner)),
                (use, f) -> Node.of("call", f, Node.ofAll("arguments", use.operator().value()))),
            postfix(
                LEXER.brackets(inner),
                (use, array) -> Node.of("index", array, use.operator().value()))),
        List.of(prefix("-", x -> Node.of("-", x)), prefix("!", x -> Node.of("!", x))),
        infixes("*", "/", "%"),
        infixes("+", "-"),
        infixes("<=", ">=", "==", "!=", "<", ">"),
        infixes("&&"),
        infixes("||"));
  }

  private static List<Operator<Node>> infixes(String... symbols) {
    return List.of(symbols).map(symbol -> infixL(symbol, (a, b) -> Node.of(symbol, a, b)));
  }

  private static Parser<Node> statement(Parser<Node> inner) {
    Parser<Node> block = LEXER.braces(many(inner)).map(all -> Node.ofAll("block", all));
    Parser<Node> condition = LEXER.parens(EXPRESSION);
    Parser<Node> assigned = LEXER.symbol("=").next(EXPRESSION);
    Parser<String> semicolon = LEXER.symbol(";");
    return choice(
        lift(
                (name, value) -> Node.of("let", name, value),
                LEXER.keyword("let").next(NAME),
                assigned)
            .followedBy(semicolon),
        lift(
            (test, yes, no) -> Node.of("if", test, yes, no),
            LEXER.keyword("if").next(condition),
            block,
            option(Node.of("block"), LEXER.keyword("else").next(inner))),
        lift(
            (test, body) -> Node.of("while", test, body),
            LEXER.keyword("while").next(condition),
            block),
        LEXER
            .keyword("return")
            .next(EXPRESSION)
            .followedBy(semicolon)
            .map(x -> Node.of("return", x)),
        block,
        lift(
                (target, value) -> value.isEmpty() ? target : Node.of("=", target, value.get()),
                EXPRESSION,
                optionMaybe(assigned))
            .followedBy(semicolon));
  }
}
