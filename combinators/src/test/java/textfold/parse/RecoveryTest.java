package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.parse.Combinators.commit;
import static textfold.parse.Combinators.context;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.many;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Combinators.sepBy1;
import static textfold.parse.Recovery.recover;
import static textfold.parse.Recovery.recoverMany;
import static textfold.parse.Recovery.recoverSepBy;
import static textfold.parse.Recovery.report;
import static textfold.read.Numbers.decimalInt;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
  private static final Lexer LX =
      Lexer.standard()
          .withLineComment("#")
          .withBlockComment("/*", "*/")
          .withKeywords("let", "while", "else");
  private static final Parser<Integer> NUM = LX.lexeme(decimalInt());
  private static final Resume STATEMENT = Resume.after(LX, ";", "}");

  private static final Parser<Integer> SUM =
      recursive(
          self ->
              sepBy1(
                      label(
                          "a value",
                          Parsers.or(NUM, LX.quoted('"').map(String::length), LX.parens(self))),
                      LX.symbol("+"))
                  .map(terms -> terms.sum().intValue()));

  private static final Parser<Object> ITEM =
      recursive(
          self ->
              Parsers.or(
                  LX.keyword("let")
                      .next(
                          commit(
                              LX.identifier()
                                  .followedBy(LX.symbol("=").next(SUM).next(LX.symbol(";"))))),
                  LX.keyword("while")
                      .next(SUM)
                      .next(LX.braces(recoverMany(STATEMENT, self, LX.symbol("}"))))));
  private static final Parser<List<Object>> PROGRAM =
      LX.whole(recoverMany(STATEMENT, ITEM, Parsers.EOF));

  private static final Parser<Object> NESTED =
      recursive(
          self ->
              Parsers.or(
                  NUM,
                  LX.brackets(
                      recoverSepBy(Resume.before(LX, ","), self, LX.symbol(","), LX.symbol("]")))));

  /** The value, and the line and column of each error. */
  private static String outcome(Parser<?> parser, String text) {
    Recovered<?> read = Parse.recovering(parser, text);
    return read.value().map(String::valueOf).getOrElse("none").replace("List", "")
        + read.errors().map(error -> " @" + error.line() + ":" + error.column()).mkString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "let a = 1; let b = 2;|(a, b)",
        "let a = ; let b = 2; let = 3;|(b) @1:9 @1:26",
        "let a = (1; let b = 2); let c = 3;|(c) @1:11 @1:22",
        "let a = ? \";\" /* ; */ ; let b = 2;|(b) @1:9",
        "let a = 99999999999; let b = \"x; let c = 3;|(c) @1:9 @1:30",
        "while 1 { let a = ?; let b = 2; let c = 3 } let d = ?;|((b)) @1:19 @1:43 @1:53",
        "while ? { let a = 1; } else { } let b = 2;|(b) @1:7",
        "} let a = 1; let b = 2;|(a, b) @1:1",
        "while 1 { while 2 { let a = ?;|() @1:29 @1:31",
        "while 1 { while 2 { let a =|() @1:28",
        "let a = ?; /* let b|() @1:9"
      })
  void statementsGoOn(String text, String expected) {
    assertThat(outcome(PROGRAM, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1, x, [2, y], 3]|(1, (2), 3) @1:5 @1:12",
        "[1,]|(1) @1:4",
        "[,,1]|(1) @1:2 @1:3",
        "[1 2, 3]|(3) @1:4",
        "[x(1, 2), 3]|(3) @1:2",
        "[1), 2]|(2) @1:3",
        "[[1, x|none @1:6"
      })
  void listsGoOn(String text, String expected) {
    assertThat(outcome(NESTED, text)).isEqualTo(expected);
  }

  @Test
  void linesGoOn() {
    Parser<?> lines = recoverMany(Resume.nextLine(LX), LX.keyword("let").next(SUM), Parsers.EOF);
    assertThat(outcome(lines, "let 1\nlet ? let 2\r\n\nlet 3 +\nlet 4\n?"))
        .isEqualTo("(1, 3, 4) @2:5 @5:1 @6:1");
  }

  @Test
  void oneItemGivesNoneAndFailsWhereThereIsNothingToSkip() {
    Parser<?> block = LX.braces(many(recover(STATEMENT, NUM.followedBy(LX.symbol(";")))));
    assertThat(outcome(block, "{1; x; 3;}")).isEqualTo("(Some(1), None, Some(3)) @1:5");
    assertThat(outcome(block, "{x; 3;")).isEqualTo("none @1:2 @1:7");
  }

  @Test
  void theErrorsOfAnAbandonedBranchAreDropped() {
    Parser<?> numbers =
        LX.braces(many(recover(STATEMENT, NUM.followedBy(LX.symbol(";"))))).next(LX.symbol("!"));
    Parser<?> names = LX.braces(LX.identifier().followedBy(LX.symbol(";"))).followedBy(NESTED);
    assertThat(outcome(Parsers.or(numbers, names), "{x;} [1, ?]")).isEqualTo("x @1:10");
  }

  @Test
  void aCheckCanReportWithoutStopping() {
    Parser<Integer> hour = report(NUM, n -> Option.when(n > 23, n + " is no hour"));
    Recovered<List<Integer>> read = Parse.recovering(many(hour), "24 1 25");
    assertThat(read.value()).containsExactly(List.of(24, 1, 25));
    assertThat(read.toEither().getLeft().map(ParseError::toString))
        .containsExactly("1:1: 24 is no hour", "1:6: 25 is no hour");
    assertThat(Parse.all(many(hour), "24 1 25").getLeft().message()).isEqualTo("24 is no hour");
    assertThat(outcome(hour.followedBy(LX.symbol("h")).or(NUM), "99")).isEqualTo("99");
  }

  /** One statement stands on each line, and a mistake changes one token of it. */
  @Property(seed = "8", tries = 400)
  void kMistakesGiveKErrorsEachOnItsOwnLine(@ForAll long seed) {
    Random random = new Random(seed);
    ArrayList<String> lines = new ArrayList<>();
    ArrayList<Integer> planted = new ArrayList<>();
    write(3, random, lines, planted, true);
    String text = String.join("\n", lines);
    assertThat(Parse.recovering(PROGRAM, text).errors().map(ParseError::line))
        .as(text)
        .containsExactlyElementsOf(planted);
  }

  private static void write(
      int depth,
      Random random,
      java.util.List<String> lines,
      java.util.List<Integer> planted,
      boolean plants) {
    for (int left = random.nextInt(5); left > 0; left--) {
      boolean isBlock = depth > 0 && random.nextInt(3) == 0;
      List<String> tokens =
          List.of((isBlock ? "while ( 1 + 2 )" : "let a = ( 1 + \"};\" )").split(" ", -1));
      boolean mistaken = plants && random.nextInt(3) == 0;
      if (mistaken) {
        int at = random.nextInt(tokens.length());
        String junk = List.of("?", "else", "]", "[", "99999999999").get(random.nextInt(5));
        tokens =
            List.of(tokens.removeAt(at), tokens.insert(at, junk), tokens.update(at, junk))
                .get(random.nextInt(3));
        planted.add(lines.size() + 1);
      }
      lines.add(tokens.mkString(" ") + (isBlock ? " {" : "; # }"));
      if (isBlock) {
        // A block is part of its statement, so it is skipped after a mistake in the header.
        write(depth - 1, random, lines, planted, plants && !mistaken);
        lines.add("}");
      }
    }
  }

  @Test
  @Timeout(120)
  @Tag("slow")
  void aHundredThousandMistakesOnOneLineAreAllFound() {
    List<ParseError> errors =
        Parse.recovering(PROGRAM, "let a = 1 + ?; let b = (2 + 3); ".repeat(100_000)).errors();
    assertThat(errors.length()).isEqualTo(100_000);
    assertThat(errors.last().column()).isEqualTo(3_199_981);
  }

  /** If a level ran its inside twice, this would never end. */
  @Test
  @Timeout(60)
  void oneMistakeUnderTwoHundredLevelsIsOneError() {
    List<UnaryOperator<Parser<Integer>>> guards =
        List.of(
            Combinators::commit,
            p -> context("it", p),
            p -> recover(Resume.before(LX), p).map(n -> n.getOrElse(0)));
    for (UnaryOperator<Parser<Integer>> guard :
        guards.append(p -> guards.foldLeft(p, (inner, each) -> each.apply(inner)))) {
      Parser<Integer> nested = recursive(self -> NUM.or(LX.parens(guard.apply(self))));
      assertThat(
              Parse.recovering(nested, "(".repeat(200) + "?" + ")".repeat(200))
                  .errors()
                  .map(ParseError::offset))
          .containsExactly(200);
    }
  }

  @Test
  void oneParserRunsOnManyThreads() {
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .filter(
                    n ->
                        Parse.recovering(PROGRAM, "while 1 { let a = ?; }".repeat(n % 7))
                                .errors()
                                .length()
                            != n % 7))
        .isEmpty();
  }
}
