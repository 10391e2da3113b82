package textfold.benchmarks.languages;

import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.located;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.naturalOrFloat;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.postfix;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.recursive;

import io.vavr.collection.List;
import org.jparsec.Parser;
import textfold.parse.Indents;
import textfold.parse.Lexer;
import textfold.parse.Located;
import textfold.parse.Operator;

/**
 * An indented language whose tree has spans, so that all its operators are given as parsers.
 *
 * <pre>{@code
 * def cost(order):
 *     if not order.items:  # nothing to pay
 *         return 0
 *     return max(order.items[0].price,
 *                1.5)
 * }</pre>
 */
public final class PythonLike {
  /** The tokens. */
  public static final Lexer LEXER =
      Lexer.standard()
          .withLineComment("#")
          .withKeywords("def", "if", "elif", "else", "while", "return", "and", "or", "not")
          .withOperators("<=", ">=", "==", "!=")
          .withinLines()
          .joiningLinesInBrackets();

  private static final Indents INDENTS = Indents.of(LEXER);
  private static final Parser<PlacedNode> NAME = located(LEXER.identifier()).map(PythonLike::node);

  /** One expression. */
  public static final Parser<PlacedNode> EXPRESSION = recursive(PythonLike::expression);

  /** One statement, with its blocks. */
  public static final Parser<PlacedNode> STATEMENT = recursive(PythonLike::statement);

  /** A whole text. */
  public static final Parser<PlacedNode> PROGRAM =
      INDENTS.topLevel(STATEMENT).map(all -> PlacedNode.around("program", all));

  private PythonLike() {}

  private static Parser<PlacedNode> expression(Parser<PlacedNode> inner) {
    Parser<Double> number =
        LEXER.wholeWord(naturalOrFloat()).map(n -> n.fold(Number::doubleValue, x -> x));
    Parser<PlacedNode> term =
        choice(
            NAME,
            located(number).map(PythonLike::node),
            located(LEXER.quoted('"')).map(s -> PlacedNode.string(s.value(), s.start(), s.end())),
            LEXER.parens(inner));
    return makeExprParser(
        LEXER,
        label("a value", term),
        List.of(
            postfix(
                LEXER.parens(LEXER.commaSep(inner)),
                (use, f) -> node(use.whole("call"), f, parent("arguments", use.operator()))),
            postfix(
                LEXER.brackets(inner),
                (use, list) -> node(use.whole("index"), list, use.operator().value())),
            postfix(
                LEXER.symbol(".").next(NAME),
                (use, owner) -> node(use.whole("."), owner, use.operator().value()))),
        List.of(unary(LEXER.symbol("-"))),
        List.of("*", "/", "%").map(LEXER::symbol).map(PythonLike::binary),
        List.of("+", "-").map(LEXER::symbol).map(PythonLike::binary),
        List.of("<=", ">=", "==", "!=", "<", ">").map(LEXER::symbol).map(PythonLike::binary),
        List.of(unary(LEXER.keyword("not"))),
        List.of(binary(LEXER.keyword("and"))),
        List.of(binary(LEXER.keyword("or"))));
  }

  private static Operator<PlacedNode> unary(Parser<String> operator) {
    return prefix(operator, (use, x) -> node(use.whole(use.operator().value()), x));
  }

  private static Operator<PlacedNode> binary(Parser<String> operator) {
    return infixL(operator, (use, a, b) -> node(use.whole(use.operator().value()), a, b));
  }

  private static Parser<PlacedNode> statement(Parser<PlacedNode> inner) {
    Parser<PlacedNode> parameters =
        located(LEXER.parens(LEXER.commaSep(NAME))).map(all -> parent("parameters", all));
    Parser<PlacedNode> signature =
        located(LEXER.keyword("def").next(inTurn(NAME, parameters)))
            .map(
                at -> PlacedNode.of("def", at.start(), at.end(), at.value()._1(), at.value()._2()));
    Parser<PlacedNode> assignment =
        located(inTurn(EXPRESSION, optionMaybe(LEXER.symbol("=").next(EXPRESSION))))
            .map(
                at -> {
                  PlacedNode target = at.value()._1();
                  return at.value()
                      ._2()
                      .fold(
                          () -> target,
                          value -> PlacedNode.of("=", at.start(), at.end(), target, value));
                });
    return choice(
        clause(signature, inner),
        conditional(inner),
        clause(expressionAfter("while"), inner),
        expressionAfter("return"),
        assignment);
  }

  private static Parser<PlacedNode> conditional(Parser<PlacedNode> statement) {
    Parser<PlacedNode> elif = clause(expressionAfter("elif"), statement);
    Parser<PlacedNode> otherwise =
        clause(located(LEXER.keyword("else")).map(PythonLike::node), statement);
    return INDENTS
        .clauses(clause(expressionAfter("if"), statement), elif, otherwise)
        .map(all -> PlacedNode.around("conditional", all));
  }

  private static Parser<PlacedNode> clause(Parser<PlacedNode> head, Parser<PlacedNode> statement) {
    return INDENTS
        .indentBlock1(head.followedBy(LEXER.symbol(":")), statement)
        .map(block -> PlacedNode.clause(block._1(), block._2()));
  }

  private static Parser<PlacedNode> expressionAfter(String keyword) {
    return located(LEXER.keyword(keyword).next(EXPRESSION))
        .map(at -> PlacedNode.of(keyword, at.start(), at.end(), at.value()));
  }

  private static PlacedNode node(Located<?> label, PlacedNode... children) {
    return PlacedNode.of(label.value(), label.start(), label.end(), children);
  }

  private static PlacedNode parent(String label, Located<List<PlacedNode>> children) {
    return PlacedNode.ofAll(label, children.start(), children.end(), children.value());
  }
}
