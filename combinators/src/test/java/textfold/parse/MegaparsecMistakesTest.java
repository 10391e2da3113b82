package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static textfold.parse.CodePoints.takeWhile1;
import static textfold.parse.Combinators.commit;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.many;
import static textfold.parse.Combinators.optionMaybe;
import static textfold.parse.Combinators.recursive;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.IOException;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import textfold.Outcomes;
import textfold.text.Chars;

/** Replays what Mistakes.hs wrote, on the same grammars, with and without {@code commit}. */
class MegaparsecMistakesTest {
  private static final Lexer LX =
      Lexer.standard().withKeywords("let", "if", "then", "else", "while", "print", "null");
  private static final Parser<String> NUMBER = LX.lexeme(takeWhile1("a number", Chars::isDigit));

  /** {@code cut} is applied wherever megaparsec would have consumed input. */
  private record Grammars(UnaryOperator<Parser<String>> cut) {
    Parser<String> value() {
      return recursive(
          self -> {
            Parser<String> member =
                Parsers.sequence(
                    LX.identifier(), cut.apply(LX.symbol(":").next(self)), (k, v) -> node(k, v));
            return label(
                "a value",
                Parsers.or(
                    NUMBER,
                    LX.keyword("null"),
                    LX.brackets(LX.commaSep(self)).map(items -> node("list", items)),
                    LX.braces(LX.commaSep(member)).map(items -> node("map", items))));
          });
    }

    Parser<String> expression() {
      return recursive(
          self -> {
            Parser<String> call =
                Parsers.sequence(
                    LX.identifier(),
                    optionMaybe(LX.parens(LX.commaSep(self))),
                    (f, args) -> args.fold(() -> f, all -> node(f, all)));
            Parser<String> term =
                label("a term", Parsers.or(NUMBER, call, LX.parens(cut.apply(self))));
            return term.infixl(binary("*").or(binary("/"))).infixl(binary("+").or(binary("-")));
          });
    }

    Parser<String> statement() {
      Parser<String> expression = expression();
      Parser<String> end = cut.apply(LX.symbol(";"));
      return recursive(
          self -> {
            Parser<String> block =
                cut.apply(LX.braces(many(self)).map(items -> node("block", items)));
            return Parsers.or(
                after(
                    "let",
                    Parsers.sequence(
                        LX.identifier(),
                        LX.symbol("=").next(expression),
                        end,
                        (n, e, s) -> node("let", n, e))),
                after("print", expression.followedBy(end).map(e -> node("print", e))),
                after("while", Parsers.sequence(expression, block, (e, b) -> node("while", e, b))),
                after(
                    "if",
                    Parsers.sequence(
                        expression,
                        block,
                        after("else", block).optional("none"),
                        (e, a, b) -> node("if", e, a, b))));
          });
    }

    private Parser<String> after(String keyword, Parser<String> rest) {
      return LX.keyword(keyword).next(cut.apply(rest));
    }

    Parser<String> named(String name) {
      return name.equals("value")
          ? value()
          : name.equals("expression") ? expression() : statement();
    }
  }

  private static Parser<BinaryOperator<String>> binary(String operator) {
    return LX.symbol(operator).retn((a, b) -> node(operator, a, b));
  }

  private static String node(String tag, String... parts) {
    return node(tag, List.of(parts));
  }

  private static String node(String tag, List<String> parts) {
    return parts.prepend(tag).mkString("(", " ", ")");
  }

  @TestFactory
  Iterable<DynamicTest> givesMegaparsecsValueOrBlamesItsPlace() throws IOException {
    return Outcomes.golden("megaparsec-mistakes.txt")
        .groupBy(List::head)
        .toList()
        .flatMap(
            lines ->
                List.of(false, true)
                    .map(
                        commits ->
                            dynamicTest(
                                lines._1() + (commits ? " with commit" : ""),
                                () -> {
                                  Parser<String> grammar =
                                      new Grammars(p -> commits ? commit(p) : p).named(lines._1());
                                  lines._2().forEach(line -> assertAgrees(grammar, line));
                                })));
  }

  private static void assertAgrees(Parser<String> grammar, List<String> line) {
    String text = line.get(1);
    Either<ParseError, String> ours = Parse.all(grammar, text);
    if (line.get(2).equals("value")) {
      assertThat(ours).as(text).isEqualTo(Either.right(line.get(3)));
    } else {
      assertThat(ours.mapLeft(ParseError::offset))
          .as(text)
          .isEqualTo(Either.left(Integer.valueOf(line.get(3))));
      assertThat(unquoted(ours.getLeft().expected()))
          .as(text)
          .containsExactlyInAnyOrderElementsOf(unquoted(line.drop(4)));
    }
  }

  private static List<String> unquoted(List<String> items) {
    return items.map(item -> item.replace("\"", "")).distinct();
  }
}
