package textfold.benchmarks.languages;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jparsec.OperatorTable;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.Terminals;

/** {@link CLike} in stock jparsec: first tokens and then syntax, as its tutorial teaches. */
final class JparsecCLike implements Function<String, Node> {
  private static final Terminals TERMINALS =
      Terminals.operators(
              "(", ")", "[", "]", "{", "}", ",", ";", "=", "!", "*", "/", "%", "+", "-", "<=", ">=",
              "==", "!=", "<", ">", "&&", "||")
          .words(Scanners.IDENTIFIER)
          .keywords("let", "if", "else", "while", "return")
          .build();
  private static final Parser<Object> TOKEN =
      Parsers.or(
          TERMINALS.tokenizer(),
          Terminals.DecimalLiteral.TOKENIZER,
          Terminals.StringLiteral.DOUBLE_QUOTE_TOKENIZER);
  private static final Parser<Void> IGNORED =
      Parsers.or(Scanners.WHITESPACES, Scanners.JAVA_LINE_COMMENT, Scanners.JAVA_BLOCK_COMMENT)
          .skipMany();
  private static final Parser<Node> NAME = Terminals.Identifier.PARSER.map(Node::of);

  private final Parser<Node> program =
      statement(expression()).many().map(all -> Node.ofAll("program", all)).from(TOKEN, IGNORED);

  @Override
  public Node apply(String text) {
    return program.parse(text);
  }

  private static Parser<Node> expression() {
    Parser.Reference<Node> self = Parser.newReference();
    Parser<Node> inner = self.lazy();
    Parser<Node> term =
        Parsers.or(
            NAME,
            Terminals.DecimalLiteral.PARSER.map(digits -> Node.of(Double.valueOf(digits))),
            Terminals.StringLiteral.PARSER.map(Node::string),
            inner.between(token("("), token(")")));
    Parser<UnaryOperator<Node>> call =
        inner
            .sepBy(token(","))
            .between(token("("), token(")"))
            .map(all -> f -> Node.of("call", f, Node.ofAll("arguments", all)));
    Parser<UnaryOperator<Node>> index =
        inner.between(token("["), token("]")).map(at -> array -> Node.of("index", array, at));
    var table = new OperatorTable<Node>().postfix(call, 7).postfix(index, 7);
    table.prefix(prefix("-"), 6).prefix(prefix("!"), 6);
    addInfixes(table, 5, "*", "/", "%");
    addInfixes(table, 4, "+", "-");
    addInfixes(table, 3, "<=", ">=", "==", "!=", "<", ">");
    addInfixes(table, 2, "&&");
    addInfixes(table, 1, "||");
    Parser<Node> expression = table.build(term);
    self.set(expression);
    return expression;
  }

  private static Parser<UnaryOperator<Node>> prefix(String symbol) {
    return token(symbol).retn(x -> Node.of(symbol, x));
  }

  private static void addInfixes(OperatorTable<Node> table, int precedence, String... symbols) {
    for (String symbol : symbols) {
      BinaryOperator<Node> join = (a, b) -> Node.of(symbol, a, b);
      table.infixl(token(symbol).retn(join), precedence);
    }
  }

  private static Parser<Node> statement(Parser<Node> expression) {
    Parser.Reference<Node> self = Parser.newReference();
    Parser<Node> block =
        self.lazy().many().between(token("{"), token("}")).map(all -> Node.ofAll("block", all));
    Parser<Node> condition = expression.between(token("("), token(")"));
    Parser<Node> assigned = token("=").next(expression);
    Parser<Node> statement =
        Parsers.or(
            Parsers.sequence(
                    token("let").next(NAME), assigned, (name, value) -> Node.of("let", name, value))
                .followedBy(token(";")),
            Parsers.sequence(
                token("if").next(condition),
                block,
                token("else").next(self.lazy()).optional(Node.of("block")),
                (test, yes, no) -> Node.of("if", test, yes, no)),
            Parsers.sequence(
                token("while").next(condition),
                block,
                (test, body) -> Node.of("while", test, body)),
            expression.between(token("return"), token(";")).map(x -> Node.of("return", x)),
            block,
            Parsers.sequence(
                    expression,
                    assigned.asOptional(),
                    (target, value) -> value.isEmpty() ? target : Node.of("=", target, value.get()))
                .followedBy(token(";")));
    self.set(statement);
    return statement;
  }

  private static Parser<?> token(String text) {
    return TERMINALS.token(text);
  }
}
