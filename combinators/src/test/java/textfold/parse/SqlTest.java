package textfold.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.decimalLong;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.lift;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many1;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.postfix;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.recursive;
import static textfold.combinators.Parsec.ternL;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;

/**
 * A grammar for SQL's expressions gives what SQLite gave. {@code sqlite.py} writes the golden file.
 */
class SqlTest {
  /** A {@code Long}, a {@code String} or nothing, and the collation that it was given. */
  private record Value(Option<Object> content, Option<String> collation) {
    static Value of(Option<?> content, List<Value> operands) {
      return new Value(Option.narrow(content), operands.flatMap(Value::collation).headOption());
    }

    /** The strings of the golden file have no digits, so they count as 0. */
    Option<Long> number() {
      return content.map(value -> value instanceof Long n ? n : 0L);
    }

    boolean is(boolean truth) {
      return number().exists(n -> (n != 0) == truth);
    }
  }

  private static final Lexer L = Lexer.standard().ignoreCase().withOperators("<=", "<>");
  private static final Value NULL = Value.of(Option.none(), List.empty());
  private static final Parser<Value> EXPRESSION = recursive(SqlTest::expression);

  private static Parser<Value> expression(Parser<Value> inner) {
    Parser<List<Value>> list = L.parens(L.commaSep(inner));
    Parser<Value> term =
        choice(
            choice(L.lexeme(decimalLong()), L.quoted('\''))
                .map(value -> Value.of(Option.some(value), List.empty())),
            L.keyword("null").retn(NULL),
            L.keyword("abs")
                .next(list)
                .map(all -> Value.of(all.head().number().map(Math::abs), all)),
            L.keyword("coalesce")
                .next(list)
                .map(all -> Value.of(all.flatMap(Value::content).headOption(), all)),
            lift(
                (cases, otherwise) ->
                    Value.of(
                        cases
                            .find(each -> each._1().is(true))
                            .fold(() -> otherwise, each -> each._2())
                            .content(),
                        cases.flatMap(each -> List.of(each._1(), each._2())).append(otherwise)),
                L.keyword("case")
                    .next(
                        many1(
                            inTurn(L.keyword("when").next(inner), L.keyword("then").next(inner)))),
                option(NULL, L.keyword("else").next(inner)).followedBy(L.keyword("end"))),
            L.parens(inner));
    Parser<Boolean> negated = option(false, L.keyword("not").retn(true));
    return makeExprParser(
        L,
        term,
        List.of(prefix("-", a -> Value.of(a.number().map(n -> -n), List.of(a)))),
        List.of(
            postfix(
                L.keyword("collate").next(L.identifier()),
                (use, a) -> new Value(a.content(), Option.some(use.operator().value())))),
        List.of(infixL("*", arithmetic((a, b) -> a * b))),
        List.of(infixL("+", arithmetic(Long::sum)), infixL("-", arithmetic((a, b) -> a - b))),
        List.of(infixL("<", compare(n -> n < 0)), infixL("<=", compare(n -> n <= 0))),
        List.of(
            infixL("=", compare(n -> n == 0)),
            infixL("<>", compare(n -> n != 0)),
            infixL("is", SqlTest::same),
            infixL("is not", (a, b) -> notIf(true, same(a, b))),
            ternL(
                negated.followedBy(L.keyword("between")),
                L.keyword("and"),
                (use, x, low, high) ->
                    notIf(
                        use.operator().value(),
                        logic(false)
                            .apply(
                                compare(n -> n >= 0).apply(x, low),
                                compare(n -> n <= 0).apply(x, high))))),
        List.of(
            postfix(
                inTurn(negated, L.keyword("in").next(list)),
                (use, x) ->
                    notIf(use.operator().value()._1(), in(x, use.operator().value()._2())))),
        List.of(prefix("not", a -> notIf(true, a))),
        List.of(infixL("and", logic(false))),
        List.of(infixL("or", logic(true))));
  }

  private static BinaryOperator<Value> arithmetic(LongBinaryOperator f) {
    return (a, b) ->
        Value.of(a.number().flatMap(x -> b.number().map(y -> f.applyAsLong(x, y))), List.of(a, b));
  }

  private static BinaryOperator<Value> compare(IntPredicate holds) {
    return (a, b) -> {
      boolean caseless = a.collation().orElse(b.collation()).contains("nocase");
      return truth(
          a.content().flatMap(x -> b.content().map(y -> holds.test(order(x, y, caseless)))), a, b);
    };
  }

  /** Every number comes before every string. */
  private static int order(Object a, Object b, boolean caseless) {
    if (a instanceof String x && b instanceof String y) {
      return caseless ? x.compareToIgnoreCase(y) : x.compareTo(y);
    }
    return a instanceof Long x && b instanceof Long y ? x.compareTo(y) : a instanceof Long ? -1 : 1;
  }

  private static Value same(Value a, Value b) {
    return truth(
        Option.some(
            compare(n -> n == 0).apply(a, b).is(true) || a.content().orElse(b.content()).isEmpty()),
        a,
        b);
  }

  /** Only the collation of {@code x} counts. */
  private static Value in(Value x, List<Value> items) {
    Value found =
        items
            .map(item -> compare(n -> n == 0).apply(x, Value.of(item.content(), List.empty())))
            .reduce(logic(true));
    return Value.of(found.content(), items.prepend(x));
  }

  /** One operand that is {@code decisive} settles it, even beside NULL. */
  private static BinaryOperator<Value> logic(boolean decisive) {
    return (a, b) ->
        truth(
            a.is(decisive) || b.is(decisive)
                ? Option.some(decisive)
                : Option.when(a.is(!decisive) && b.is(!decisive), !decisive),
            a,
            b);
  }

  private static Value notIf(boolean negated, Value a) {
    return negated ? truth(a.number().map(n -> n == 0), a) : a;
  }

  private static Value truth(Option<Boolean> truth, Value... operands) {
    return Value.of(truth.map(holds -> holds ? 1L : 0L), List.of(operands));
  }

  @Test
  void agreesWithSqlite() throws IOException {
    try (InputStream in = SqlTest.class.getResourceAsStream("/textfold/sqlite-expressions.txt")) {
      List<String> golden = List.ofAll(new String(in.readAllBytes(), UTF_8).lines());
      assertThat(golden.size()).isGreaterThan(500);
      assertThat(
              golden.filter(
                  line -> !line.equals(answered(line.substring(0, line.indexOf(" ==> "))))))
          .isEmpty();
    }
  }

  private static String answered(String text) {
    return text
        + " ==> "
        + Parse.all(EXPRESSION, text)
            .fold(error -> error, value -> value.content().getOrElse("NULL"));
  }
}
