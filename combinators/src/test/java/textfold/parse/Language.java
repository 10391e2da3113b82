package textfold.parse;

import static textfold.combinators.Parsec.between;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.dispatch;
import static textfold.combinators.Parsec.endBy;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.jsonNumber;
import static textfold.combinators.Parsec.jsonString;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.recursive;

import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.jparsec.Parser;
import textfold.text.Splits;

/** Grammars with no recovery in them, each with a writer of random programs as lists of tokens. */
public enum Language {
  BRACES(
      braces(),
      """
      program: statement statement more
      more: | statement more
      statement: var NAME = sum ; | print sum ; | NAME = sum ; | NAME ( arguments ) ; | return sum ; | if ( sum ) block | if ( sum ) block else block | while ( sum ) statement | fun NAME ( NAME , NAME ) block | block
      block: { } | { statement more }
      """),
  KEYWORDS(
      keywords(),
      """
      program: statement statement more
      more: | statement more
      statement: NAME := sum ; | print sum ; | if sum then more end ; | if sum then program else program end ; | while sum do program end ; | begin program end ; | repeat program until sum ;
      """),
  JSON(
      json(),
      """
      program: { member , members } | [ value , values ]
      value: 12 | "s" | true | null | -0.5 | [ ] | { } | [ values ] | { members }
      values: value | value , values
      members: member | member , members
      member: "k" : value
      """),
  INDENTED(
      indented(),
      """
      program: statement statement more
      more: | statement more
      statement: NAME = sum ⏎ | print sum ⏎ | if sum : ⏎ ⇥ statement more ⇤ | while sum : ⏎ ⇥ statement more ⇤ | def NAME ( NAME ) : ⏎ ⇥ program ⇤
      """);

  private static final String EXPRESSIONS =
      """
      sum: term | term + sum | term * sum | term <= term | term and term
      term: NAME | 42 | "text" | true | - term | ( sum ) | NAME ( arguments )
      arguments: | term | sum , term
      NAME: a | b | total | t
      """;
  private static final int DEEPEST = 9;

  @SuppressWarnings("ImmutableEnumChecker") // Parsers are immutable.
  public final Parser<?> parser;

  private final String rules;

  Language(Parser<?> parser, String rules) {
    this.parser = parser;
    this.rules = rules + EXPRESSIONS;
  }

  /** The text of a valid program. */
  public String write(Random random) {
    return text(program(random));
  }

  /** The tokens of a valid program. */
  List<String> program(Random random) {
    return Stream.continually(() -> expand("program", 0, random))
        .find(tokens -> Parse.all(parser, text(tokens)).isRight())
        .get();
  }

  private List<String> expand(String symbol, int depth, Random random) {
    Option<String> rule = Splits.lines(rules).find(line -> line.startsWith(symbol + ": "));
    if (rule.isEmpty()) {
      return List.of(symbol);
    }
    List<String> choices = Splits.splitOn("|", rule.get().substring(symbol.length() + 1));
    return Splits.words(choices.get(depth > DEEPEST ? 0 : random.nextInt(choices.length())))
        .flatMap(part -> expand(part, depth + 1, random));
  }

  /** Whether {@code token} is a keyword or a symbol. */
  static boolean isFixed(String token) {
    return !token.matches("a|b|total|t|-?\\d.*|\".*|[⏎⇥⇤]");
  }

  /** The tokens with a space or a line end after each. */
  static String text(List<String> tokens) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (String token : tokens) {
      if (token.equals("⇥") || token.equals("⇤")) {
        depth += token.equals("⇥") ? 1 : -1;
      } else if (token.equals("⏎")) {
        text.append('\n');
      } else {
        boolean startsLine = !text.isEmpty() && text.charAt(text.length() - 1) == '\n';
        text.append(startsLine ? "  ".repeat(depth) : "")
            .append(token)
            .append(token.equals(";") ? '\n' : ' ');
      }
    }
    return text.toString();
  }

  private static Lexer lexer() {
    return Lexer.standard()
        .withLineComment("#")
        .withOperators(":=", "<=")
        .withKeywords(
            "var", "print", "return", "if", "then", "else", "while", "do", "end", "fun", "def",
            "begin", "repeat", "until", "true", "and");
  }

  private static Parser<Object> expression(Lexer lexer) {
    BinaryOperator<Object> pair = Tuple::of;
    return recursive(
        self ->
            makeExprParser(
                lexer,
                label(
                    "a value",
                    choice(
                        lexer.wholeWord(decimalInt()),
                        lexer.quoted('"'),
                        lexer.keyword("true"),
                        inTurn(lexer.identifier(), optionMaybe(lexer.parens(lexer.commaSep(self)))),
                        lexer.parens(self))),
                List.of(prefix("-", List::of)),
                List.of(infixL("*", pair), infixL("/", pair)),
                List.of(infixL("+", pair), infixL("-", pair)),
                List.of(infixL("<", pair), infixL("<=", pair)),
                List.of(infixL("and", pair))));
  }

  private static Parser<?> braces() {
    Lexer lexer = lexer();
    Parser<Object> sum = expression(lexer);
    Parser<?> end = lexer.symbol(";");
    Parser<?> assignment = inTurn(lexer.identifier(), lexer.symbol("=").next(sum)).followedBy(end);
    Parser<Object> statement =
        recursive(
            self ->
                label(
                    "a statement",
                    choice(
                        lexer.keyword("var").next(assignment),
                        choice(lexer.keyword("print"), lexer.keyword("return"))
                            .next(sum)
                            .followedBy(end),
                        lexer
                            .keyword("if")
                            .next(
                                inTurn(
                                    lexer.parens(sum),
                                    self,
                                    optionMaybe(lexer.keyword("else").next(self)))),
                        lexer.keyword("while").next(inTurn(lexer.parens(sum), self)),
                        lexer
                            .keyword("fun")
                            .next(
                                inTurn(
                                    lexer.identifier(),
                                    lexer.parens(lexer.commaSep(lexer.identifier())),
                                    lexer.braces(many(self)))),
                        lexer.braces(many(self)),
                        assignment,
                        sum.followedBy(end))));
    return lexer.whole(many(statement));
  }

  private static Parser<?> keywords() {
    Lexer lexer = lexer();
    Parser<Object> sum = expression(lexer);
    Parser<List<Object>> statements =
        recursive(
            self ->
                endBy(
                    choice(
                        inTurn(lexer.identifier(), lexer.symbol(":=").next(sum)),
                        lexer.keyword("print").next(commit(sum)),
                        lexer.between(
                            "if",
                            "end",
                            inTurn(
                                sum,
                                lexer.keyword("then").next(self),
                                optionMaybe(lexer.keyword("else").next(self)))),
                        between(
                            lexer.keyword("while"),
                            lexer.keyword("end"),
                            inTurn(sum, lexer.keyword("do").next(self))),
                        lexer.between("begin", "end", self),
                        inTurn(lexer.between("repeat", "until", self), sum)),
                    lexer.symbol(";")));
    return lexer.whole(statements);
  }

  private static Parser<?> json() {
    Lexer lexer = Lexer.standard();
    Parser<String> string = lexer.lexeme(jsonString());
    return lexer.whole(
        Combinators.<Object>recursive(
            self ->
                dispatch(
                    "a value",
                    HashMap.of(
                        "\"", string,
                        "-0123456789", lexer.lexeme(jsonNumber()),
                        "tfn", lexer.choice(HashMap.of("true", 1, "false", 0, "null", -1)),
                        "[", lexer.brackets(lexer.commaSep(self)),
                        "{",
                            lexer.braces(
                                lexer.commaSep(inTurn(string, lexer.symbol(":").next(self))))))));
  }

  private static Parser<?> indented() {
    Lexer lexer = lexer().withinLines();
    Indents indents = Indents.of(lexer);
    Parser<Object> sum = expression(lexer);
    Parser<?> head =
        choice(
            choice(lexer.keyword("if"), lexer.keyword("while")).next(sum),
            lexer
                .keyword("def")
                .next(
                    inTurn(lexer.identifier(), lexer.parens(lexer.commaSep(lexer.identifier())))));
    return indents.topLevel(
        Combinators.<Object>recursive(
            self ->
                choice(
                    indents.indentBlock1(head.followedBy(lexer.symbol(":")), self),
                    lexer.keyword("print").next(sum),
                    inTurn(lexer.identifier(), lexer.symbol("=").next(sum)))));
  }
}
