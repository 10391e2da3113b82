package textfold.cookbook.languages;

import static textfold.parse.Alternatives.choice;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.many;
import static textfold.parse.Combinators.optionMaybe;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Operator.infixL;
import static textfold.parse.Operator.infixN;
import static textfold.parse.Operator.infixR;
import static textfold.parse.Operator.makeExprParser;
import static textfold.parse.Operator.postfix;
import static textfold.parse.Operator.prefix;
import static textfold.parse.Operator.ternR;
import static textfold.parse.Sequences.inTurn;
import static textfold.parse.Sequences.lift;
import static textfold.read.Numerals.naturalOrFloat;
import static textfold.text.Splits.words;

import io.vavr.collection.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import textfold.cookbook.languages.Syntax.Assign;
import textfold.cookbook.languages.Syntax.Branch;
import textfold.cookbook.languages.Syntax.Call;
import textfold.cookbook.languages.Syntax.Constant;
import textfold.cookbook.languages.Syntax.Def;
import textfold.cookbook.languages.Syntax.Evaluate;
import textfold.cookbook.languages.Syntax.Expression;
import textfold.cookbook.languages.Syntax.If;
import textfold.cookbook.languages.Syntax.Let;
import textfold.cookbook.languages.Syntax.Name;
import textfold.cookbook.languages.Syntax.Operation;
import textfold.cookbook.languages.Syntax.Print;
import textfold.cookbook.languages.Syntax.Return;
import textfold.cookbook.languages.Syntax.Statement;
import textfold.cookbook.languages.Syntax.While;
import textfold.parse.Indents;
import textfold.parse.Lexer;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.Recovered;

/**
 * A small language with indented blocks, whose keywords may be in any case.
 *
 * <pre>{@code
 * def factorial(n):
 *     return n < 2 ? 1 : n * factorial(n - 1)
 * print "20! is", factorial(20)
 * }</pre>
 */
public final class Script {
  private Script() {}

  private static final Lexer LEXER =
      Lexer.standard()
          .withLineComment("#")
          .withinLines()
          .ignoreCase()
          .withKeywords(
              "let", "def", "return", "if", "else", "while", "print", "true", "false", "and", "or",
              "not")
          .withOperators("==");
  private static final Indents INDENTS = Indents.of(LEXER);
  private static final Expression TRUE = new Constant(true);
  private static final Parser<Located<String>> NAME = located(label("a name", LEXER.identifier()));
  private static final Parser<Expression> EXPRESSION = recursive(Script::expression);
  private static final Parser<List<Located<Statement>>> PROGRAM =
      INDENTS.topLevel(recursive(100, Script::statement));

  /**
   * Runs {@code text} with each printed line going to {@code out}, if it has no mistake; gives
   * those.
   */
  public static List<ParseError> run(String text, Consumer<String> out) {
    Recovered<List<Located<Statement>>> read = Parse.repairing(PROGRAM, text);
    List<Located<Statement>> program = read.value().getOrElse(List.empty());
    List<Integer> madeUp =
        read.errors()
            .flatMap(ParseError::edit)
            .filter(ParseError.Edit::hasPlaceholder)
            .map(ParseError.Edit::start);
    List<Located<String>> unknown =
        Scopes.check(program).filter(name -> !madeUp.contains(name.start()));
    return Mistakes.orElse(text, read.errors(), unknown, () -> Interpreter.run(program, out))
        .fold(errors -> errors, failure -> ParseError.allAt(text, failure));
  }

  /** Sends {@code text} to {@code out} with its mistakes of syntax mended, and gives those. */
  public static List<ParseError> repair(String text, Consumer<String> out) {
    Recovered<?> read = Parse.repairing(PROGRAM, text);
    out.accept(read.repaired(text));
    return read.errors();
  }

  private static Parser<Expression> expression(Parser<Expression> inner) {
    Parser<Object> constant =
        choice(
            LEXER
                .wholeWord(naturalOrFloat())
                .map(number -> number.<Object>fold(whole -> whole, real -> real)),
            LEXER.quoted('"'),
            LEXER.keyword("true").retn(true),
            LEXER.keyword("false").retn(false));
    Parser<Expression> nameOrCall =
        lift(
            (name, arguments) ->
                arguments.<Expression>fold(() -> new Name(name), all -> new Call(name, all)),
            NAME,
            optionMaybe(LEXER.parens(LEXER.commaSep(inner))));
    return label(
        "an expression",
        makeExprParser(
            LEXER,
            label(
                "an expression",
                choice(constant.map(Constant::new), nameOrCall, LEXER.parens(inner))),
            List.of(postfix("!", unary("!"))),
            List.of(infixR("^", binary("^"))),
            List.of(prefix("-", unary("-"))),
            words("* / %").map(symbol -> infixL(symbol, binary(symbol))),
            words("+ -").map(symbol -> infixL(symbol, binary(symbol))),
            words("== != < <= > >=").map(symbol -> infixN(symbol, binary(symbol))),
            List.of(prefix("not", unary("not"))),
            List.of(infixL("and", binary("and"))),
            List.of(infixL("or", binary("or"))),
            List.of(
                ternR("?", ":", (test, yes, no) -> new Operation("?", List.of(test, yes, no))))));
  }

  private static UnaryOperator<Expression> unary(String symbol) {
    return operand -> new Operation(symbol, List.of(operand));
  }

  private static BinaryOperator<Expression> binary(String symbol) {
    return (left, right) -> new Operation(symbol, List.of(left, right));
  }

  private static Parser<Located<Statement>> statement(Parser<Located<Statement>> inner) {
    Parser<?> colon = LEXER.symbol(":");
    Parser<Expression> condition = EXPRESSION.followedBy(colon);
    Parser<Expression> value = LEXER.symbol("=").next(EXPRESSION);
    Parser<List<Located<String>>> parameters = LEXER.parens(LEXER.commaSep(NAME)).followedBy(colon);
    Parser<Branch> first = branch(LEXER.keyword("if").next(condition), inner);
    Parser<Branch> later =
        branch(LEXER.keyword("else").next(LEXER.keyword("if")).next(condition), inner);
    Parser<Branch> last = branch(LEXER.keyword("else").next(colon.retn(TRUE)), inner);
    return located(
        label(
            "a statement",
            choice(
                LEXER.keyword("let").next(lift(Let::new, NAME, value)),
                LEXER.keyword("print").next(LEXER.commaSep(EXPRESSION)).map(Print::new),
                LEXER.keyword("return").next(EXPRESSION).map(Return::new),
                branch(LEXER.keyword("while").next(condition), inner).map(While::new),
                INDENTS
                    .indentLevel()
                    .next(
                        level ->
                            chain(INDENTS.indentGuard(next -> next == level), first, later, last)),
                INDENTS
                    .indentBlock1(LEXER.keyword("def").next(inTurn(NAME, parameters)), inner)
                    .map(block -> new Def(block._1()._1(), block._1()._2(), block._2())),
                lift(Assign::new, NAME, LEXER.symbol("=").next(EXPRESSION)),
                lift(
                    (name, arguments) -> new Evaluate(new Call(name, arguments)),
                    NAME,
                    LEXER.parens(LEXER.commaSep(EXPRESSION))))));
  }

  /** An {@code else} belongs to the {@code if} that it is {@code aligned} with. */
  private static Parser<Statement> chain(
      Parser<?> aligned, Parser<Branch> first, Parser<Branch> later, Parser<Branch> last) {
    return lift(
        (head, middle, end) -> new If(middle.prepend(head).appendAll(end)),
        first,
        many(aligned.next(later)),
        optionMaybe(aligned.next(last)));
  }

  private static Parser<Branch> branch(Parser<Expression> head, Parser<Located<Statement>> inner) {
    return INDENTS.indentBlock1(head, inner).map(block -> block.apply(Branch::new));
  }
}
