package textfold.cookbook.languages;

import static textfold.cookbook.languages.Syntax.Operation.CALL;
import static textfold.cookbook.languages.Syntax.Operation.GROUP;
import static textfold.cookbook.languages.Syntax.Operation.INDEX;
import static textfold.parse.Alternatives.choice;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.located;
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
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Consumer;
import org.jparsec.Parser;
import textfold.cookbook.languages.Syntax.Assign;
import textfold.cookbook.languages.Syntax.Branch;
import textfold.cookbook.languages.Syntax.Constant;
import textfold.cookbook.languages.Syntax.Def;
import textfold.cookbook.languages.Syntax.Evaluate;
import textfold.cookbook.languages.Syntax.Expression;
import textfold.cookbook.languages.Syntax.If;
import textfold.cookbook.languages.Syntax.Items;
import textfold.cookbook.languages.Syntax.Let;
import textfold.cookbook.languages.Syntax.Name;
import textfold.cookbook.languages.Syntax.Operation;
import textfold.cookbook.languages.Syntax.Print;
import textfold.cookbook.languages.Syntax.Return;
import textfold.cookbook.languages.Syntax.Statement;
import textfold.cookbook.languages.Syntax.Template;
import textfold.cookbook.languages.Syntax.While;
import textfold.editor.Editor;
import textfold.parse.Indents;
import textfold.parse.Lexer;
import textfold.parse.Located;
import textfold.parse.Operator.Use;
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
          .joiningLinesInBrackets()
          .ignoreCase()
          .withKeywords(
              "let", "def", "return", "if", "else", "while", "print", "true", "false", "and", "or",
              "not")
          .withOperators("==", "!=", "<=", ">=");
  private static final Indents INDENTS = Indents.of(LEXER);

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
        Scopes.of(program).mistakes().filter(name -> !madeUp.contains(name.start()));
    return Mistakes.orElse(text, read.errors(), unknown, () -> Interpreter.run(program, out))
        .fold(errors -> errors, failure -> ParseError.allAt(text, failure));
  }

  /** Sends {@code text} to {@code out} with its mistakes of syntax mended, and gives those. */
  public static List<ParseError> repair(String text, Consumer<String> out) {
    Recovered<?> read = Parse.repairing(PROGRAM, text);
    out.accept(read.repaired(text));
    return read.errors();
  }

  /** {@code text} in the standard layout with all its comments, or its mistakes of syntax. */
  public static Either<List<ParseError>, String> format(String text) {
    var read = Parse.repairing(LEXER.commented(PROGRAM), text);
    return Mistakes.orElse(
        text,
        read.errors(),
        List.empty(),
        () ->
            read.value()
                .get()
                .apply((program, comments) -> Formatter.format(text, program, comments)));
  }

  /** Editor support for scripts, with every feature. */
  public static Editor<?> editor() {
    return Editor.of(PROGRAM)
        .withErrors(program -> Scopes.of(program).mistakes())
        .withNames(program -> Scopes.of(program).definitions())
        // The tree has no comments, so the formatter reads the text again.
        .withFormatter((text, program) -> format(text).get());
  }

  static Either<ParseError, List<Located<Statement>>> parse(String text) {
    return Parse.all(PROGRAM, text);
  }

  private static Parser<Expression> expression(Parser<Expression> inner) {
    Parser<Object> constant =
        choice(
            LEXER
                .wholeWord(naturalOrFloat())
                .map(number -> number.<Object>fold(whole -> whole, real -> real)),
            LEXER.keyword("true").retn(true),
            LEXER.keyword("false").retn(false));
    Parser<Expression> term =
        choice(
            located(constant).map(Constant::new),
            located(LEXER.interpolated('"', "${", "}", inner)).map(Template::new),
            NAME.map(Name::new),
            LEXER.brackets(LEXER.commaSep(inner)).map(Items::new),
            located(LEXER.parens(inner))
                .map(group -> operation(GROUP, group, List.of(group.value()))));
    return label(
        "an expression",
        makeExprParser(
            LEXER,
            label("an expression", term),
            List.of(
                postfix(
                    LEXER.parens(LEXER.commaSep(inner)),
                    (use, function) -> call(function, use.operator())),
                postfix(
                    LEXER.brackets(inner),
                    (use, list) ->
                        operation(INDEX, use.operator(), List.of(list, use.operator().value()))),
                postfix(
                    lift(String::concat, LEXER.symbol("."), NAME.map(Located::value)),
                    Script::unary),
                postfix(LEXER.symbol("!"), Script::unary)),
            List.of(infixR(LEXER.symbol("^"), Script::binary)),
            List.of(prefix(LEXER.symbol("-"), Script::unary)),
            List.of(infixL(anyOf("* / %"), Script::binary)),
            List.of(infixL(anyOf("+ -"), Script::binary)),
            List.of(infixN(anyOf("== != < <= > >="), Script::binary)),
            List.of(prefix(LEXER.keyword("not"), Script::unary)),
            List.of(infixL(LEXER.keyword("and"), Script::binary)),
            List.of(infixL(LEXER.keyword("or"), Script::binary)),
            List.of(
                ternR(
                    LEXER.symbol("?"),
                    LEXER.symbol(":"),
                    (use, test, yes, no) ->
                        new Operation(use.operator(), List.of(test, yes, no))))));
  }

  private static Parser<String> anyOf(String symbols) {
    return choice(words(symbols).map(LEXER::symbol));
  }

  private static Expression unary(Use<String> use, Expression operand) {
    return new Operation(use.operator(), List.of(operand));
  }

  private static Expression binary(Use<String> use, Expression left, Expression right) {
    return new Operation(use.operator(), List.of(left, right));
  }

  private static Expression call(Expression function, Located<List<Expression>> arguments) {
    return operation(CALL, arguments, arguments.value().prepend(function));
  }

  private static Expression operation(String name, Located<?> place, List<Expression> operands) {
    return new Operation(new Located<>(name, place.start(), place.end()), operands);
  }

  private static Parser<Located<Statement>> statement(Parser<Located<Statement>> inner) {
    Parser<?> colon = LEXER.symbol(":");
    Parser<Option<Expression>> condition = EXPRESSION.followedBy(colon).map(Option::some);
    Parser<Expression> value = LEXER.symbol("=").next(EXPRESSION);
    Parser<List<Located<String>>> parameters = LEXER.parens(LEXER.commaSep(NAME)).followedBy(colon);
    Parser<Branch> first = branch(LEXER.keyword("if").next(condition), inner);
    Parser<Branch> later =
        branch(LEXER.keyword("else").next(LEXER.keyword("if")).next(condition), inner);
    Parser<Branch> last = branch(LEXER.keyword("else").next(colon.retn(Option.none())), inner);
    return located(
        label(
            "a statement",
            choice(
                LEXER.keyword("let").next(lift(Let::new, NAME, value)),
                LEXER.keyword("print").next(LEXER.commaSep(EXPRESSION)).map(Print::new),
                LEXER.keyword("return").next(EXPRESSION).map(Return::new),
                branch(LEXER.keyword("while").next(condition), inner).map(While::new),
                INDENTS.clauses(first, later, last).map(If::new),
                INDENTS
                    .indentBlock1(LEXER.keyword("def").next(inTurn(NAME, parameters)), inner)
                    .map(block -> new Def(block._1()._1(), block._1()._2(), block._2())),
                lift(Assign::new, NAME, LEXER.symbol("=").next(EXPRESSION)),
                lift(
                    (name, arguments) -> new Evaluate(call(new Name(name), arguments)),
                    NAME,
                    located(LEXER.parens(LEXER.commaSep(EXPRESSION)))))));
  }

  private static Parser<Branch> branch(
      Parser<Option<Expression>> head, Parser<Located<Statement>> inner) {
    return INDENTS.indentBlock1(located(head), inner).map(block -> block.apply(Branch::new));
  }
}
