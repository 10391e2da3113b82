package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.combinators.Parsec.*;

import io.vavr.collection.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Repair of text that is being typed: it respects lines, and leaves meaning to the grammar. */
class RepairLinesTest {
  private static final Lexer L =
      Lexer.standard()
          .withKeywords("message", "def", "if", "elif", "else", "or")
          .withOperators("==", "<=");

  private static final Parser<?> MESSAGE =
      L.whole(
          many(
              L.keyword("message")
                  .next(L.identifier())
                  .next(
                      L.braces(
                          many(
                              sepBy1(L.identifier(), L.symbol("."))
                                  .next(L.identifier())
                                  .next(L.symbol("="))
                                  .next(L.number())
                                  .followedBy(L.symbol(";")))))));

  private static final Parser<?> PYTHON = python();

  private static Parser<?> python() {
    Lexer lexer = L.withinLines();
    Indents indents = Indents.of(lexer);
    Parser<?> byHand =
        lexer.lexeme(
            between(
                string("'''"),
                string("'''"),
                skipManyTill(anySingle(), lookAhead(choice(string("'''"), eof())))));
    Parser<Object> value =
        makeExprParser(
            lexer,
            choice(lexer.identifier(), lexer.number(), lexer.tripleQuoted('"'), byHand),
            List.of(infixN("<=", (a, b) -> a), infixN("==", (a, b) -> a)),
            List.of(infixL("or", (a, b) -> a)));
    Parser<?> colon = lexer.symbol(":");
    return indents.topLevel(
        Combinators.<Object>recursive(
            self ->
                choice(
                    indents.indentBlock1(
                        lexer.keyword("def").next(lexer.identifier()).next(colon), self),
                    indents.clauses(
                        indents.indentBlock1(lexer.keyword("if").next(value).next(colon), self),
                        indents.indentBlock1(lexer.keyword("elif").next(value).next(colon), self),
                        indents.indentBlock1(lexer.keyword("else").next(colon), self)),
                    value)));
  }

  private static void assertMends(Parser<?> parser, String drawn, String mended) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      String text = drawn.replace("⏎", lineEnd);
      Recovered<?> read = Parse.repairing(parser, text);
      assertThat(read.repaired(text)).isEqualTo(mended.replace("⏎", lineEnd));
      assertThat(read.errors()).hasSize(1);
      assertThat(read.value()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "string|''",
        "string name|string name = 0;",
        "string name =|string name = 0;",
        "string name = 1|string name = 1;"
      })
  void finishesOrDropsAHalfTypedLineAndLeavesTheNextAlone(String typed, String finished) {
    String message = "message M {⏎  %s⏎  int32 id = 2;⏎}";
    assertMends(MESSAGE, message.formatted(typed), message.formatted(finished));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "def f:⏎⏎def g:⏎    a|def f:⏎    missing⏎⏎def g:⏎    a",
        "def f:⏎    a⏎⏎     c|def f:⏎    a⏎⏎    c",
        "def f:⏎     a⏎    b⏎    c|def f:⏎    a⏎    b⏎    c",
        "if a = 1:⏎    b|if a == 1:⏎    b",
        "if a:⏎    b⏎else if c:⏎    d|if a:⏎    b⏎elif c:⏎    d"
      })
  void mendsAnIndentedLanguage(String text, String mended) {
    assertMends(PYTHON, text, mended);
  }

  @Test
  void aMessageAboutIndentationSaysWhatItsEditDoes() {
    assertThat(Parse.repairing(PYTHON, "def f:\n     a\n    b\n    c").errors().single())
        .hasToString("2:6: this line is indented by 5, and should be by 4");
  }

  @Test
  void anEditNeverMakesACommentOfCode() {
    Parser<?> script = optionMaybe(string("#!").next(restOfLine())).next(PYTHON);
    assertThat(Parse.repairing(script, "a or b 1 2 3").repaired("a or b 1 2 3"))
        .startsWith("a or b");
  }

  @Test
  void aCheckIsReportedAndIsNoReasonToEdit() {
    Parser<Integer> number = L.lexeme(decimalInt());
    Parser<?> rising =
        check(
            inTurn(number, L.symbol(",").next(number)),
            pair -> pair._1() < pair._2(),
            "these must rise");
    Recovered<?> read = Parse.repairing(rising, "5 3");
    assertThat(read.errors().map(ParseError::message))
        .containsExactly("these must rise", "unexpected \"3\", expecting \",\"");
    assertThat(read.repaired("5 3")).isEqualTo("5, 3");
    assertThat(read.value()).isEmpty();
  }

  @Test
  void anExceptionIsReportedWithItsCauseAndGetsNoEdit() {
    Parser<Integer> sum =
        makeExprParser(
            L,
            L.lexeme(decimalInt()),
            List.of(infixL("/", (a, b) -> a / b)),
            List.of(infixL("+", Integer::sum)));
    Recovered<?> read = Parse.repairing(endBy(sum, L.symbol(";")), "8 / 0 + 1; 2");
    assertThat(read.errors().head().cause().get()).isInstanceOf(ArithmeticException.class);
    assertThat(read.repaired("8 / 0 + 1; 2")).isEqualTo("8 / 0 + 1; 2;");
    assertThat(read.value()).isEmpty();

    ParseError unset =
        Parse.repairing(choice(sum, L.parens(Parser.<Integer>newReference().lazy())), "(1)")
            .errors()
            .single();
    assertThat(unset.cause().get()).isInstanceOf(IllegalStateException.class);
    assertThat(unset.edit()).isEmpty();
  }

  private static Parser<?> fussy(Error error) {
    Parser<String> name =
        L.identifier()
            .map(
                word -> {
                  if (word.equals("missing")) {
                    throw error;
                  }
                  return word;
                });
    return L.parens(choice(L.number(), name));
  }

  @Test
  void anErrorThatAPlaceholderCausesOnlyFailsItsTrial() {
    assertThat(Parse.repairing(fussy(new AssertionError()), "()").repaired("()")).isEqualTo("(0)");
    assertThatThrownBy(() -> Parse.repairing(fussy(new InternalError()), "()"))
        .isInstanceOf(InternalError.class);
    assertThatThrownBy(() -> Parse.repairing(fussy(new AssertionError()), "(missing)"))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aTrialResumesNearItsMistake() {
    AtomicInteger names = new AtomicInteger();
    Parser<?> name = L.identifier().map(word -> names.incrementAndGet());
    Parser<?> program =
        L.whole(
            many(
                Combinators.<Object>recursive(
                    self ->
                        choice(
                            L.braces(many(self)),
                            name.next(L.symbol("=")).next(name).followedBy(L.symbol(";"))))));
    String good = "a = b;\n".repeat(500);
    String tenMistakes = (good + "{\n" + good + "c d;\n}\n").repeat(10);
    assertThat(Parse.repairing(program, tenMistakes).errors()).hasSize(10);
    assertThat(names.getAndSet(0)).isLessThan(3 * 20_020);

    Random random = new Random(1);
    String shuffled =
        List.fill(150, () -> List.of("a", "=", ";", "{", "}", "?").get(random.nextInt(6)))
            .mkString(" ");
    assertThat(Parse.repairing(program, good.repeat(20) + shuffled).errors())
        .hasSizeGreaterThan(10);
    assertThat(names.get()).isLessThan(25 * 20_000);
  }

  @Test
  void aMistakeThatStartsALineDoesNotHideOneThatEndsTheLineBefore() {
    Parser<?> lets =
        L.whole(
            many(
                L.keyword("def")
                    .next(L.identifier())
                    .next(L.symbol("="))
                    .next(sepBy1(choice(L.identifier(), L.number()), L.symbol("+")))
                    .next(L.symbol(";"))));
    String text = "def a = 1\ndfe c = 2;";
    assertThat(Parse.repairing(lets, text).repaired(text)).isEqualTo("def a = 1;\ndef c = 2;");
  }

  @Test
  void aStringThatIsBeingTypedIsClosed() {
    Parser<?> options =
        L.whole(
            many(L.keyword("def").next(choice(L.identifier(), L.quoted('"'))).next(L.symbol(";"))));
    String text = "def \"x\ndef b;";
    assertThat(Parse.repairing(options, text).repaired(text)).isEqualTo("def \"x\";\ndef b;");
  }

  @Test
  void noEditOpensAStringThatTheGrammarReadsPieceByPiece() {
    Parser<?> longString = L.lexeme(string("[[").next(skipManyTill(anySingle(), string("]]"))));
    Parser<?> lines = L.whole(many(L.keyword("def").next(choice(L.identifier(), longString))));
    String rest = "\ndef f".repeat(80);
    assertThat(Parse.repairing(lines, "def" + rest).repaired("def" + rest))
        .isEqualTo("def missing" + rest);
  }
}
