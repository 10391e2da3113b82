package textfold.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.combinators.Parsec.*;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.parse.Lexer;
import textfold.parse.Located;
import textfold.parse.ParseError;

class EditorTest {
  private static final Lexer L =
      Lexer.standard()
          .withLineComment("#")
          .withBlockComment("/*", "*/")
          .withKeywords("let")
          .withOperators("<=");
  private static final Parser<Located<String>> NAME = located(L.identifier());

  /** The names that a statement defines, and those that it uses. */
  private record Names(List<Located<String>> defined, List<Located<String>> used) {
    static final Names EMPTY = new Names(List.empty(), List.empty());

    Names and(Names other) {
      return new Names(defined.appendAll(other.defined), used.appendAll(other.used));
    }
  }

  private static final Parser<Names> VALUE =
      recursive(
          self ->
              makeExprParser(
                  L,
                  choice(
                      NAME.map(name -> new Names(List.empty(), List.of(name))),
                      L.wholeWord(naturalOrFloat()).retn(Names.EMPTY),
                      L.interpolated('"', "${", "}", self).retn(Names.EMPTY),
                      L.parens(self)),
                  List.of(
                      infixL("+", Names::and), infixL("<", Names::and), infixL("<=", Names::and))));

  private static final Parser<Names> STATEMENT =
      recursive(
          self ->
              choice(
                  lift(
                      (name, type, value) -> new Names(List.of(name), value.used()),
                      L.keyword("let").next(NAME),
                      optionMaybe(
                          L.symbol(":")
                              .next(label("a type", Editor.highlight("type", L.identifier())))),
                      between(
                          L.symbol("="),
                          L.symbol(";"),
                          check(VALUE, value -> value.used().length() < 5, "too many names"))),
                  choice(L.keyword("show"), hidden(L.keyword("shout")))
                      .next(VALUE)
                      .followedBy(L.symbol(";")),
                  L.braces(many(self)).map(all -> all.fold(Names.EMPTY, Names::and))));

  private static final Editor<Names> EDITOR =
      Editor.of(L.whole(many(STATEMENT)).map(all -> all.fold(Names.EMPTY, Names::and)))
          .withErrors(
              all ->
                  all.used()
                      .filter(
                          use -> !all.defined().exists(each -> each.value().equals(use.value())))
                      .map(use -> new Located<>("undefined", use.start(), use.end())))
          .withNames(
              all ->
                  all.defined()
                      .map(
                          name ->
                              new Definition(
                                  name,
                                  "variable",
                                  new Span(name.end(), Integer.MAX_VALUE),
                                  all.used()
                                      .filter(use -> use.value().equals(name.value()))
                                      .map(Span::of))))
          .withFormatter((text, tree) -> text.strip());

  private static String cut(Span span, String text) {
    return text.substring(span.start(), span.end());
  }

  private static String tokens(String text) {
    return EDITOR
        .analyse(text)
        .tokens()
        .map(token -> token.value() + ":" + cut(Span.of(token), text))
        .mkString(" ");
  }

  @Test
  void aWordIsAKeywordOnlyWhereItWasReadAsOne() {
    assertThat(tokens("let show: T = 0xFF <= 1.5; # c\nshow show + \"a${b}c\"; /* d */"))
        .isEqualTo(
            "keyword:let name:show operator:: type:T operator:= number:0xFF operator:<= number:1.5 comment:# c"
                + " keyword:show name:show operator:+ string:\"a name:b string:c\" comment:/* d */");
  }

  @Test
  void tokensKeepTheirPlacesAroundMistakes() {
    assertThat(tokens("let = 1;\nlte b = 2 ?;"))
        .isEqualTo("keyword:let operator:= number:1 keyword:lte name:b operator:= number:2");
  }

  @Test
  void anUnfinishedLineIsMarkedWhereItsFixGoes() {
    String text = "let a =\nshow zz;";
    List<Diagnostic> errors = EDITOR.analyse(text).errors();
    assertThat(errors.map(Diagnostic::span)).containsExactly(new Span(7, 7), new Span(13, 15));
    assertThat(errors.head().fix().get().title()).contains("placeholder");
    assertThat(errors.last().message()).isEqualTo("undefined");
  }

  @Test
  void pastTheLimitItSkipsLinesAndStillHasTheRest() {
    String text =
        "let a = 1;\n" + "? ) = ?\n".repeat(2_000) + "let b = 2;\n".repeat(100) + "{ show a;";
    Analysis analysis = EDITOR.analyse(text);
    assertThat(analysis.errors()).hasSize(21);
    assertThat(analysis.definitions().head().uses())
        .containsExactly(new Span(text.length() - 2, text.length() - 1));
    assertThat(analysis.definitions()).hasSizeGreaterThan(90);
  }

  @Test
  void itGoesOnPastACheckAndPastTheDepthLimit() {
    Analysis analysis =
        EDITOR.analyse("let a = a + a + a + a + a;\nshow " + "(".repeat(300) + "\nlet b = 1;");
    assertThat(analysis.errors().map(Diagnostic::message))
        .contains("too many names", "this is nested deeper than the limit of 256");
    assertThat(analysis.errors().flatMap(Diagnostic::fix)).isEmpty();
    assertThat(analysis.definitions().last().name().value()).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sh@|show=sh|",
        "let a 1;⏎s@hw 1;|show=shw|",
        "let a = 1⏎le@|let=le|",
        "let a = ?; sh@|show=sh|",
        "let a: @|a=|a type",
        "let ab = 1; let ac = a@z;|ab=az ac=az|a number a string an identifier",
        "show 1 <@|<==< (=|a number a string an identifier",
        "show 1; # sh@||",
        "show \"sh@\";||"
      })
  void completes(String drawn, String items, String labels) {
    String text = drawn.replace("⏎", "\n").replace("@", "");
    Completions found = EDITOR.analyse(text).completionsAt(drawn.indexOf('@'));
    assertThat(
            found.items().map(item -> item.text() + "=" + cut(item.replaces(), text)).mkString(" "))
        .isEqualTo(Objects.toString(items, ""));
    assertThat(found.labels().mkString(" ")).isEqualTo(Objects.toString(labels, ""));
  }

  @Test
  void foldsAndSelectsByBracketsAndComments() {
    String text = "{\n show (1 + 2);\n} # end\n/* a\nb */ {}";
    Analysis analysis = EDITOR.analyse(text);
    assertThat(analysis.folds().map(span -> cut(span, text)))
        .containsExactly("{\n show (1 + 2);\n}", "/* a\nb */");
    assertThat(analysis.selectionsAt(9).map(span -> cut(span, text)))
        .containsExactly("1", "(1 + 2)", "{\n show (1 + 2);\n}", text);
  }

  @Test
  void foldsIndentedBlocks() {
    String text = "if a:\n  b = 1\n  while c:\n    d = 2\n\n# next\ne = 3\n";
    assertThat(
            Editor.of(textfold.parse.Language.INDENTED.parser)
                .analyse(text)
                .folds()
                .map(span -> cut(span, text)))
        .containsExactly("if a:\n  b = 1\n  while c:\n    d = 2", "while c:\n    d = 2");
  }

  @Test
  void renamesUnlessTheMeaningWouldChange() {
    Analysis analysis = EDITOR.analyse("let a = 1; let b = a; show a");
    assertThat(analysis.rename(19, "c").get().map(ParseError.Edit::start))
        .containsExactly(4, 19, 27);
    assertThat(analysis.rename(19, "b").getLeft()).contains("clash");
    assertThat(List.of("let", "x y", "", "1")).allMatch(name -> analysis.rename(19, name).isLeft());
    assertThat(analysis.rename(0, "c").getLeft()).contains("no name");
    assertThat(EDITOR.analyse("let a = 1;\n? ? a ? ?\n").rename(4, "c").getLeft())
        .contains("mend that first");
  }

  @Test
  void formatsOnlyATextWithoutAMistakeOfSyntax() {
    assertThat(EDITOR.analyse(" show a; ").formatted()).isEqualTo(Either.right("show a;"));
    assertThat(EDITOR.analyse(" show a ").formatted().getLeft()).contains("1:9");
  }

  @Test
  void anExceptionInAFunctionIsOneMoreError() {
    Analysis analysis =
        EDITOR.withNames(tree -> List.of(List.<Definition>empty().head())).analyse("show 1;");
    assertThat(analysis.errors().single().message())
        .contains("finds names threw", "NoSuchElementException");
    assertThat(analysis.tokens()).hasSize(2);
  }

  @Test
  void aCallerCanCancel() {
    AtomicInteger asked = new AtomicInteger();
    assertThatThrownBy(
            () ->
                EDITOR.analyseUnless(() -> asked.incrementAndGet() > 1, "show 1;".repeat(100_000)))
        .isInstanceOf(CancellationException.class);
    assertThat(asked).hasValue(3);
  }
}
