package textfold.benchmarks.languages;

import static com.google.common.labs.parse.Parser.anyOf;
import static com.google.common.labs.parse.Parser.sequence;
import static com.google.common.labs.parse.Parser.string;
import static com.google.common.labs.parse.Parser.word;

import com.google.common.labs.parse.OperatorTable;
import com.google.common.labs.parse.Parser;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** {@link CLike} in dot-parse, which needs Java 21 and so is compiled only there. */
final class DotParseCLike implements Function<String, Node> {
  private static final Set<String> KEYWORDS = Set.of("let", "if", "else", "while", "return");
  private static final Parser<Node> NAME =
      word().suchThat(name -> !KEYWORDS.contains(name), "a name").map(Node::of);
  private static final Parser<Node> EXPRESSION = Parser.define(DotParseCLike::expression);
  private static final Parser<String> IGNORED =
      anyOf(
          Parser.consecutive(Character::isWhitespace, "space"),
          string("//").then(Parser.zeroOrMore(c -> c != '\n', "a comment")),
          Parser.quotedBy("/*", "*/"));

  private final Parser<Node>.Lexical program =
      Parser.define(DotParseCLike::statement)
          .atLeastOnce()
          .map(all -> Node.ofAll("program", all))
          .skipping(IGNORED);

  @Override
  public Node apply(String text) {
    return program.parse(text);
  }

  private static Parser<Node> expression(Parser<Node> inner) {
    Parser<Node> number =
        Parser.digits()
            .optionallyFollowedBy(
                Parser.literally(string(".").then(Parser.digits())),
                (whole, fraction) -> whole + "." + fraction)
            .map(digits -> Node.of(Double.valueOf(digits)));
    Parser<Node> quoted =
        Parser.quotedByWithEscapes(
                '"', '"', Parser.chars(1).map(c -> String.valueOf(Escapes.meaningOf(c.charAt(0)))))
            .map(Node::string);
    var table =
        new OperatorTable<Node>()
            .postfix(
                inner.zeroOrMoreDelimitedBy(",").between("(", ")"),
                (f, all) -> Node.of("call", f, Node.ofAll("arguments", all)),
                7)
            .postfix(inner.between("[", "]"), (array, at) -> Node.of("index", array, at), 7)
            .prefix("-", x -> Node.of("-", x), 6)
            .prefix("!", x -> Node.of("!", x), 6);
    addInfixes(table, 5, "*", "/", "%");
    addInfixes(table, 4, "+", "-");
    addInfixes(table, 3, "<=", ">=", "==", "!=", "<", ">");
    addInfixes(table, 2, "&&");
    addInfixes(table, 1, "||");
    // A number comes before a name, as a word may start with a digit.
    return table.build(anyOf(number, NAME, quoted, inner.between("(", ")")));
  }

  private static void addInfixes(OperatorTable<Node> table, int precedence, String... symbols) {
    for (String symbol : symbols) {
      table.leftAssociative(symbol, (a, b) -> Node.of(symbol, a, b), precedence);
    }
  }

  private static Parser<Node> statement(Parser<Node> inner) {
    Parser<Node> block = inner.zeroOrMore().between("{", "}").map(all -> Node.ofAll("block", all));
    Parser<Node> condition = EXPRESSION.between("(", ")");
    Parser<Node> assigned = string("=").then(EXPRESSION);
    return anyOf(
        sequence(word("let").then(NAME), assigned, (name, value) -> Node.of("let", name, value))
            .followedBy(";"),
        sequence(
            sequence(word("if").then(condition), block, Map::entry),
            word("else").then(inner).orElse(Node.of("block")),
            (first, no) -> Node.of("if", first.getKey(), first.getValue(), no)),
        sequence(
            word("while").then(condition), block, (test, body) -> Node.of("while", test, body)),
        word("return").then(EXPRESSION).followedBy(";").map(x -> Node.of("return", x)),
        block,
        EXPRESSION
            .optionallyFollowedBy(assigned, (target, value) -> Node.of("=", target, value))
            .followedBy(";"));
  }
}
