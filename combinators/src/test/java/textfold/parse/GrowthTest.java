package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.readAll;
import static textfold.combinators.Parsec.*;

import io.vavr.collection.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;

/** The work of a parse, counted in calls, and the size of a grammar. */
class GrowthTest {
  private static final Lexer L = Lexer.standard().withKeywords("is", "not");
  private static final int DEPTH = 200;

  private final AtomicInteger calls = new AtomicInteger();
  private final Parser<String> name = L.identifier().map(this::count);

  private String count(String value) {
    calls.incrementAndGet();
    return value;
  }

  private int callsFor(Parser<?> parser, String text, boolean isGood) {
    calls.set(0);
    assertThat(Parse.all(parser, text).isRight()).as(text).isEqualTo(isGood);
    return calls.get();
  }

  private Parser<String> table(Function<Parser<String>, List<Parser<?>>> postfixes) {
    return recursive(
        self ->
            makeExprParser(
                L, name, postfixes.apply(self).map(each -> postfix(each, (use, a) -> a))));
  }

  private void assertLinear(Parser<String> parser, int readings) {
    String open = "a(".repeat(DEPTH) + "a";
    assertThat(callsFor(parser, open + ")".repeat(DEPTH), true))
        .isBetween(DEPTH + 1, readings * (DEPTH + 1));
    assertThat(callsFor(parser, open + " ?", false))
        .isLessThanOrEqualTo(4 * readings * (DEPTH + 1));
  }

  @Test
  void aCallBesideAnIndexIsReadOnce() {
    assertLinear(table(self -> List.of(L.parens(self), L.brackets(self))), 1);
  }

  @Test
  void soIsOneThatTheTableCannotLookInto() {
    assertLinear(
        table(
            self ->
                List.of(
                    L.parens(self).map(x -> x),
                    L.brackets(self).map(x -> x),
                    L.symbol(".").next(name))),
        1);
  }

  @Test
  void operatorsThatShareANestedPrefixStayLinear() {
    assertLinear(table(self -> List.of(L.parens(self), L.parens(self).next(L.braces(self)))), 2);
  }

  @Test
  void nestedSuchThatIsReadOnce() {
    assertLinear(
        recursive(
            self -> suchThat(name.followedBy(optionMaybe(L.parens(self))), any -> true, "a call")),
        1);
  }

  @Test
  void aBadLastCharacterCostsAtMostOneMoreReading() {
    Parser<String> sum =
        makeExprParser(
            L,
            label("a name", memo(name)),
            List.of("+", "-", "<").map(symbol -> infixL(L.symbol(symbol), (use, a, b) -> a)),
            List.of(
                infixL(L.keyword("is"), (use, a, b) -> a),
                infixL(L.keyword("is").next(L.keyword("not")), (use, a, b) -> a)));
    Indents indents = Indents.of(L);
    String text = "a + b is not c < d is ".repeat(100) + "e ";
    assertThat(callsFor(sum, text, true)).isEqualTo(401);
    assertThat(callsFor(sum, text + "?", false)).isEqualTo(802);
    assertThat(callsFor(indents.topLevel(sum), text + "?", false)).isEqualTo(802);
  }

  /** Rule {@code n} is a name, or any rule up to the next in brackets. */
  private Parser<String> rule(int n, List<Parser<String>> outer, AtomicInteger built) {
    return recursive(
        self -> {
          built.incrementAndGet();
          List<Parser<String>> all = outer.append(self);
          List<Parser<String>> known = n == 19 ? all : all.append(rule(n + 1, all, built));
          return choice(
              known.zipWithIndex((each, i) -> L.between(i + "(", ")", each)).append(name));
        });
  }

  @Test
  void aGrammarIsBuiltOnceWhateverItReads() {
    AtomicInteger built = new AtomicInteger();
    Parser<String> first = rule(0, List.empty(), built);
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int level = 0, rule = 0; level < 30; level++) {
        rule = random.nextInt(4) == 0 ? random.nextInt(rule + 1) : Math.min(rule + 1, 19);
        text.append(rule).append('(');
      }
      assertThat(readAll(first, text + "a" + ")".repeat(30))).isEqualTo("a");
    }
    assertThat(built).hasValue(20);
  }
}
