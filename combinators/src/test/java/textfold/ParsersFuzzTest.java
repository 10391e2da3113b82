package textfold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.parse.CodePoints.caseless;
import static textfold.parse.CodePoints.noneOf;
import static textfold.parse.CodePoints.oneOf;
import static textfold.parse.CodePoints.upTo;
import static textfold.parse.Combinators.commit;
import static textfold.parse.Combinators.context;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Recovery.recover;
import static textfold.parse.Recovery.recoverMany;
import static textfold.parse.Recovery.recoverSepBy;
import static textfold.parse.Recovery.report;
import static textfold.read.Literals.booleanLiteral;
import static textfold.read.Literals.charLiteral;
import static textfold.read.Literals.doubleLiteral;
import static textfold.read.Literals.eitherOf;
import static textfold.read.Literals.integerLiteral;
import static textfold.read.Literals.listOf;
import static textfold.read.Literals.maybeOf;
import static textfold.read.Literals.stringLiteral;
import static textfold.read.Literals.tupleOf;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.decimalInt;
import static textfold.read.Numbers.decimalLong;
import static textfold.read.Numbers.floating;
import static textfold.read.Numbers.hexadecimal;
import static textfold.read.Numbers.hexadecimalInt;
import static textfold.read.Numbers.hexadecimalLong;
import static textfold.read.Numbers.rational;
import static textfold.read.Numbers.signed;
import static textfold.read.ReplacementLists.replacementLines;
import static textfold.read.ReplacementLists.replacementList;
import static textfold.scan.Scanning.findAll;
import static textfold.scan.Scanning.splitBy;
import static textfold.scan.Splitters.chunk;
import static textfold.scan.Splitters.continuation;
import static textfold.scan.Splitters.fields;
import static textfold.scan.Splitters.word;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigDecimal;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.editor.Analysis;
import textfold.editor.Completions;
import textfold.editor.Diagnostic;
import textfold.editor.Editor;
import textfold.parse.Language;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.Recovered;
import textfold.parse.Rendering;
import textfold.parse.Resume;
import textfold.read.Labels;
import textfold.scan.SplitOption;
import textfold.text.Show;

/**
 * Jazzer targets. Whatever the input, a parser gives a value or a short error with a real place,
 * and no exception from inside it shows in the message.
 */
class ParsersFuzzTest {
  private static final Lexer LEXER =
      Lexer.standard()
          .withLineComment("--")
          .withBlockComment("/*", "*/")
          .withNestedComment("{-", "-}")
          .withKeywords("let", "end if")
          .withOperators("-", "->", "(", ")");

  /**
   * Two byte values stand for the halves of a surrogate pair, which no decoder would let through.
   */
  private static String textOf(byte[] bytes) {
    return new String(bytes, UTF_8).replace('\1', '\ud83d').replace('\2', '\ude00');
  }

  private static void behave(String text, Parser<?>... parsers) {
    for (Parser<?> parser : parsers) {
      for (ParseError error :
          List.of(Parse.all(parser, text), Parse.prefix(parser, text), findAll(parser, text))
              .filter(Either::isLeft)
              .map(Either::getLeft)) {
        assertThat(error.offset()).isBetween(0, text.length());
        assertThat(error.message().replace(error.found(), ""))
            .doesNotContain("java.lang.", "$$Lambda");
        assertThat(error.render()).hasSizeLessThan(2400);
      }
    }
  }

  @FuzzTest(maxDuration = "2m")
  void numbers(byte[] bytes) {
    String text = textOf(bytes);
    behave(
        text,
        signed(decimal()),
        hexadecimal(),
        signed(decimalInt()),
        decimalLong(),
        hexadecimalInt(),
        signed(hexadecimalLong()),
        rational());
    Parse.all(floating(), text).forEach(x -> assertThat(x).isEqualTo(Double.valueOf(text)));
    Parse.all(rational(), text).forEach(x -> assertThat(x).isEqualTo(new BigDecimal(text)));
  }

  @FuzzTest(maxDuration = "2m")
  void literals(byte[] bytes) {
    String text = textOf(bytes);
    behave(
        text,
        stringLiteral(),
        listOf(maybeOf(integerLiteral())),
        eitherOf(tupleOf(charLiteral(), doubleLiteral(), booleanLiteral()), stringLiteral()));
    assertThat(Parse.all(stringLiteral(), Show.show(text))).containsExactly(text);
  }

  @FuzzTest(maxDuration = "2m")
  void labels(byte[] bytes) {
    Labels labels = Labels.separatedBy(":", ":=", "\t").ignoreCase();
    behave(
        textOf(bytes),
        labels.skip(decimal()),
        labels.require("aß", floating()),
        labels.skipTo("to", decimalInt()),
        labels.block(decimal()),
        Labels.tagged('#', '/'));
  }

  @FuzzTest(maxDuration = "2m")
  void lexer(byte[] bytes) {
    Parser<Object> tree =
        recursive(
            8,
            self ->
                Parsers.or(
                    LEXER.identifier(),
                    LEXER.quoted('\''),
                    LEXER.choice(HashMap.of("-", 1, "no", 2)),
                    LEXER.parens(LEXER.commaSep(self))));
    behave(
        textOf(bytes),
        LEXER.tokens(),
        LEXER.whole(tree),
        oneOf("a😀").next(noneOf("b")).next(caseless("ß")).next(upTo("aab")));
  }

  @FuzzTest(maxDuration = "2m")
  void recovery(byte[] bytes) {
    String text = textOf(bytes);
    Parser<Object> tree =
        recursive(
            8,
            self ->
                label(
                    "a tree",
                    Parsers.or(
                        report(
                            LEXER.identifier(), name -> Option.when(name.length() > 2, "too long")),
                        LEXER
                            .keyword("let")
                            .next(commit(context("the let", signed(LEXER.lexeme(decimalInt()))))),
                        LEXER.symbol("?").next(recover(Resume.nextLine(LEXER), self)),
                        LEXER.parens(
                            recoverSepBy(
                                Resume.before(LEXER, ","),
                                self,
                                LEXER.symbol(","),
                                LEXER.symbol(")"))),
                        LEXER.braces(
                            recoverMany(
                                Resume.after(LEXER, ";", "}"),
                                self.followedBy(LEXER.symbol(";")),
                                LEXER.symbol("}"))))));
    behave(text, tree);
    Recovered<Object> read = Parse.recovering(tree, text);
    assertThat(read.errors().map(ParseError::offset).asJava()).isSorted();
    assertThat(read.errors()).allMatch(error -> error.cause().isEmpty());
    assertThat(read.toEither().mapLeft(List::head)).isEqualTo(Parse.all(tree, text));
    assertThat(Rendering.COLOURED.render("name", read.errors()).isEmpty())
        .isEqualTo(read.errors().isEmpty());
  }

  @FuzzTest(maxDuration = "2m")
  void repair(byte[] bytes) {
    String text = textOf(bytes);
    Parser<?> parser =
        List.of(Language.values()).get(bytes.length % Language.values().length).parser;
    Recovered<?> read = Parse.repairing(3, parser, text);
    assertThat(read.errors())
        .allMatch(error -> error.cause().isEmpty() && error.offset() <= text.length());
    assertThat(Rendering.PLAIN.render("name", read.errors()).isEmpty())
        .isEqualTo(Parse.all(parser, text).isRight());
    assertThat(Parse.all(parser, read.repaired(text)).toOption()).isEqualTo(read.value());
    assertThat(Parse.completions(parser, text)).doesNotContain("");
  }

  @FuzzTest(maxDuration = "2m")
  void analysis(byte[] bytes) {
    String text = textOf(bytes);
    Parser<?> parser =
        List.of(Language.values()).get(bytes.length % Language.values().length).parser;
    Analysis analysis = Editor.of(parser).analyse(text);
    assertThat(analysis.errors().isEmpty()).isEqualTo(Parse.all(parser, text).isRight());
    assertThat(
            analysis
                .tokens()
                .flatMap(token -> List.of(token.start(), token.end()))
                .prepend(0)
                .append(text.length())
                .toJavaList())
        .isSorted();
    int cursor = text.length() / 2;
    assertThat(
            analysis
                .errors()
                .map(Diagnostic::span)
                .appendAll(analysis.folds())
                .appendAll(analysis.selectionsAt(cursor))
                .appendAll(analysis.completionsAt(cursor).items().map(Completions.Item::replaces)))
        .allMatch(
            span -> 0 <= span.start() && span.start() <= span.end() && span.end() <= text.length());
  }

  @FuzzTest(maxDuration = "2m")
  void splitters(byte[] bytes) {
    String text = textOf(bytes);
    behave(text, fields(","), chunk("$", "$$"), continuation("\\"), word());
    splitBy(word().or(chunk("<", ">")), text, SplitOption.KEEP_SEPARATORS)
        .forEach(pieces -> assertThat(pieces.mkString()).isEqualTo(text));
    Parse.all(fields(","), text)
        .forEach(fields -> assertThat(fields.mkString(",")).isEqualTo(text));
  }

  @FuzzTest(maxDuration = "2m")
  void replacementLists(byte[] bytes) {
    behave(
        textOf(bytes), replacementList(List.of("->", ",", "😀")), replacementLines(List.of(",")));
  }
}
