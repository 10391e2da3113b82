package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.readAll;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.decimalLong;
import static textfold.combinators.Parsec.eof;
import static textfold.combinators.Parsec.hexadecimalLong;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.located;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.memo;
import static textfold.combinators.Parsec.notFollowedBy;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.pure;
import static textfold.combinators.Parsec.rational;
import static textfold.combinators.Parsec.recoverMany;
import static textfold.combinators.Parsec.recursive;
import static textfold.combinators.Parsec.report;
import static textfold.combinators.Parsec.signed;
import static textfold.combinators.Parsec.string;
import static textfold.combinators.Parsec.takeRest;

import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jparsec.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * A parse depends on its grammar and text alone, stays on its thread, and blames no correct text.
 */
class OneMeaningTest {
  private static final Lexer LX = Lexer.standard().withLineComment("#");
  private static final Parser<String> ID = LX.identifier();
  private static final Parser<?> SET = LX.recoveringList("{", "}", ID);
  private static final Parser<?> MAP =
      LX.recoveringList("{", "}", inTurn(ID, LX.symbol(":").next(ID)));

  private static List<String> places(Parser<?> parser, String text) {
    return Parse.recovering(parser, text)
        .errors()
        .map(error -> error.line() + ":" + error.column());
  }

  @Test
  void aSignDoesNotOutliveItsNumber() {
    assertThat(Parse.all(signed(rational()), "-1e99999999999").isLeft()).isTrue();
    assertThat(readAll(string("#").next(decimalInt()), "#2147483648"))
        .isEqualTo("1:2: this number does not fit in an int");
    Parser<Integer> number = memo(decimalInt());
    assertThat(
            readAll(
                choice(signed(number).followedBy(string("!")), string("-").next(number)),
                "-2147483648"))
        .endsWith("does not fit in an int");
    assertThat(
            readAll(
                signed(Alternatives.<Number>choice(number.followedBy(string("!")), decimalLong())),
                "-2147483648"))
        .isEqualTo("-2147483648");
    assertThat(string("x").next(signed(hexadecimalLong())).parse("x-0x8000000000000000"))
        .isEqualTo(Long.MIN_VALUE);
  }

  @Test
  void aParseInsideAFunctionKeepsToItself() {
    assertThat(readAll(string("n=").next(takeRest().map(decimalInt()::parse)), "n=7x"))
        .startsWith("1:5: org.jparsec.error.ParserException");
    Parser<Located<String>> inner = located(ID);
    Parser<?> item = LX.quoted('"').map(inner::parse).followedBy(LX.symbol(";"));
    assertThat(
            Parse.recovering(recoverMany(Resume.after(LX, ";"), item, eof()), "?; \"ab \";")
                .value()
                .get())
        .isEqualTo(List.of(inner.parse("ab ")));
  }

  @Test
  void memoLeavesTheSpaceOutOfAPlace() {
    Parser<String> name = memo(ID);
    assertThat(readAll(choice(name.followedBy(LX.symbol("!")), located(name)), "ab   # c"))
        .isEqualTo("Located[value=ab, start=0, end=2]");
  }

  /** Runs in a class loader of its own, in which ICU has not been loaded. */
  public static final class NearOverflow implements Callable<String> {
    public NearOverflow() {}

    @Override
    public String call() {
      Parser.Reference<String> nested = Parser.newReference();
      nested.set(ID.or(LX.parens(nested.lazy())));
      for (int depth = 3000; depth >= 0; depth -= 10) {
        Parse.all(nested.get(), "(".repeat(depth) + "é" + ")".repeat(depth));
      }
      return readAll(ID, "é");
    }
  }

  @Test
  void anOverflowBreaksNoLaterParse() throws Exception {
    List<URL> path =
        List.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1))
            .map(entry -> Try.of(() -> Path.of(entry).toUri().toURL()).get());
    try (var loader =
        new URLClassLoader(path.toJavaArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var task =
          new java.util.concurrent.FutureTask<>(
              (Callable<?>)
                  loader.loadClass(NearOverflow.class.getName()).getConstructor().newInstance());
      new Thread(null, task, "small stack", 1 << 19).start();
      assertThat(task.get()).isEqualTo("é");
    }
  }

  @Test
  void functionsStayOnTheCallersThreadAtAnyDepth() {
    Thread caller = Thread.currentThread();
    AtomicInteger elsewhere = new AtomicInteger();
    Parser<?> note =
        pure(0).map(n -> elsewhere.addAndGet(Thread.currentThread().equals(caller) ? 0 : 1));
    Parser<Object> nested =
        recursive(2000, self -> note.next(choice(ID, LX.parens(commit(commit(commit(self)))))));
    assertThat(readAll(nested, "(".repeat(250) + "?"))
        .isEqualTo("1:251: unexpected \"?\", expecting \"(\" or an identifier");
    assertThat(elsewhere).hasValue(0);
  }

  @Test
  void recoveryDoesNotBlameAnAlternativeThatSharesAnOpening() {
    assertThat(places(many(choice(SET, MAP)), "{a}\n{a: b}\n?")).containsExactly("3:1");
    assertThat(places(SET.or(MAP.cast()).many(), "{a ?}\n{a: b}\n{? , a: b, c: d}\n{a: b}"))
        .containsExactly("1:4", "3:2");
  }

  @Test
  @Timeout(120)
  @Tag("slow")
  void thatHoldsForAnyNumberOfMistakes() {
    Parser<?> lines = recoverMany(Resume.nextLine(LX), choice(SET, MAP), eof());
    assertThat(places(lines, "{a: b}\n{a, ?}\n".repeat(5_000)))
        .isEqualTo(List.rangeClosed(1, 5_000).map(n -> 2 * n + ":5"));
    assertThat(places(many(choice(SET, MAP)), "{a, ?}\n{a: b}\n".repeat(2_000))).hasSize(2_000);
    assertThat(places(many(SET), "{a, ?}\n".repeat(20_000))).hasSize(20_000);
  }

  @Test
  void aReportAboutNothingIsDroppedWithItsBranch() {
    Parser<String> visible =
        report(option("", LX.keyword("pub")), word -> Option.when(word.isEmpty(), "not public"));
    assertThat(places(many(visible.next(LX.keyword("fn"))), "pub fn")).isEmpty();
    assertThat(places(many(visible.next(LX.keyword("fn"))), "fn pub fn fn"))
        .containsExactly("1:1", "1:11");
    assertThat(places(choice(visible.next(LX.keyword("fn")), ID), "a")).isEmpty();
    assertThat(places(visible.next(choice(LX.keyword("fn"), ID)), "a")).containsExactly("1:1");
  }

  @Test
  void skippingKnowsTheLexersTokens() {
    Lexer caseless = LX.ignoreCase().withKeywords("end");
    assertThat(
            Parse.recovering(
                    recoverMany(
                        Resume.after(caseless, "end"),
                        caseless.identifier().followedBy(caseless.keyword("end")),
                        eof()),
                    "a ? END b End")
                .value())
        .containsExactly(List.of("b"));
    for (String quote : List.of("`", "|")) {
      Parser<?> item = ID.next(LX.quoted(quote.charAt(0))).followedBy(LX.symbol(";"));
      assertThat(
              places(
                  recoverMany(Resume.after(LX, ";"), item, eof()),
                  "a ? `x;y;z`;".replace("`", quote)))
          .containsExactly("1:3");
    }
    Parser<?> primed =
        LX.lexeme(CodePoints.takeWhile1("a name", c -> c == 'a' || c == '\''))
            .followedBy(LX.symbol(";"));
    assertThat(places(recoverMany(Resume.after(LX, ";"), primed, eof()), "? a'; ? a'';"))
        .containsExactly("1:1", "1:7");
  }

  @Test
  void whatAbortsIsNotWhatFollows() {
    for (Parser<?> refused : List.of(decimalInt(), string("9").next(commit(string("x"))))) {
      Parser<String> guarded = notFollowedBy(refused).next(takeRest());
      assertThat(readAll(guarded, "99999999999")).isEqualTo("99999999999");
      assertThat(guarded.parse("99999999999")).isEqualTo("99999999999");
    }
  }
}
