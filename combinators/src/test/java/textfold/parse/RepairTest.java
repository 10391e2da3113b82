package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.combinators.Parsec.abortAt;
import static textfold.combinators.Parsec.between;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.decimal;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.getOffset;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.located;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.memo;
import static textfold.combinators.Parsec.notFollowedBy;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.report;
import static textfold.combinators.Parsec.sepBy1;
import static textfold.combinators.Parsec.single;
import static textfold.combinators.Parsec.string;
import static textfold.combinators.Parsec.suchThat;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.concurrent.atomic.AtomicInteger;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
  private static final Parser<?> BRACES = Language.BRACES.parser;
  private static final Lexer LX = Lexer.standard().withBlockComment("/*", "*/").withKeywords("let");

  /** The repaired text, and then each error's position and help. */
  private static String repair(Parser<?> parser, String drawn) {
    String text = drawn.replace('⏎', '\n');
    Recovered<?> read = Parse.repairing(parser, text);
    assertThat(read.value().isDefined())
        .isEqualTo(Parse.recovering(parser, read.repaired(text)).value().isDefined());
    return read.repaired(text).replace('\n', '⏎')
        + read.errors()
            .map(
                error ->
                    " @"
                        + error.line()
                        + ":"
                        + error.column()
                        + " "
                        + error.help().getOrElse(error::message))
            .mkString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a = 1;|a = 1;",
        "a = 1⏎b = 2;|a = 1;⏎b = 2; @2:1 insert \";\" at 1:6",
        "a = 1 # one⏎b = 2;|a = 1; # one⏎b = 2; @2:1 insert \";\" at 1:6",
        "a = 1 # one|a = 1; # one @1:12 insert \";\" at 1:6",
        "fun f() { a;⏎|fun f() { a;⏎} @2:1 insert \"}\"",
        "a = 1 ? + 2;|a = 1 + 2; @1:7 delete \"?\"",
        "f(1, 2];|f(1, 2); @1:7 replace \"]\" with \")\"",
        "retrun a;|return a; @1:8 replace \"retrun\" with \"return\" at 1:1",
        "var = 1;|var missing = 1; @1:5 insert \"missing\", with a placeholder for an identifier",
        "a = 99999999999;|a = missing; @1:5 replace \"99999999999\" with \"missing\", with a placeholder for an identifier",
        "print \"ab;⏎a;|print \"ab\";⏎a; @1:7 insert \"\\\"\" at 1:10",
        "a = 1⏎b = (2;⏎c = 3 ?;|a = 1;⏎b = (2);⏎c = 3 ; @2:1 insert \";\" at 1:6 @2:7 insert \")\" @3:7 delete \"?\"",
        "a = 1; ? ? ? b = 2;|a = 1; b = 2; @1:8 delete \"? ? ?\"",
        "{ if (a) { f(1 +|{ if (a) { f(1 + 0); } } @1:17 insert \"0); } }\", with a placeholder for a digit"
      })
  void mends(String text, String expected) {
    assertThat(repair(BRACES, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "JSON|{name: 'a b', 'c': [1, 2,]}|{\"name\": \"a b\", \"c\": [1, 2]}",
        "JSON|[\"C:\\dir\", ture]|[\"C:\\\\dir\", true]",
        "JSON|{⏎  \"a\": {⏎    \"b\": 1⏎  \"c\": 2⏎}|{⏎  \"a\": {⏎    \"b\": 1⏎  },⏎  \"c\": 2⏎}",
        "BRACES|fun f() {⏎  a;⏎fun g() {⏎  b;⏎}|fun f() {⏎  a;⏎}⏎fun g() {⏎  b;⏎}",
        "BRACES|/* one two */ print 1;;|print 1;",
        "BRACES|whiel (a) { f(a,); }|while (a) { f(a); }",
        "BRACES|if (a && b) print 1;|if (a and b) print 1;",
        "BRACES|var a 1;|var a = 1;"
      })
  void keepsWhatThePersonMeant(Language language, String text, String expected) {
    assertThat(repair(language.parser, text)).startsWith(expected + " @");
  }

  @Test
  void mendsIndentation() {
    assertThat(repair(Language.INDENTED.parser, "if a:⏎    b = 1⏎  c = 2⏎"))
        .isEqualTo("if a:⏎    b = 1⏎    c = 2⏎ @3:3 replace \"  \" with \"    \"");
    assertThat(repair(Language.INDENTED.parser, "if a:⏎b = 1⏎"))
        .isEqualTo("if a:⏎    b = 1⏎ @2:1 insert \"    \"");
  }

  @Test
  void needsNoLexerAndNoneOfOurScanners() {
    assertThat(repair(between(string("("), string(")"), sepBy1(decimal(), single(','))), "(1 2,3"))
        .startsWith("(1,2,3) @1:3 replace");
    assertThat(
            repair(
                Scanners.INTEGER
                    .sepBy(Scanners.isChar(','))
                    .between(Scanners.string("begin:"), Scanners.isChar('.')),
                "begin:1,2"))
        .isEqualTo("begin:1,2. @1:10 insert \".\"");
  }

  @Test
  void anErrorShowsAndCarriesItsEdit() {
    ParseError error = Parse.repairing(LX.parens(LX.identifier()), "(a").errors().single();
    assertThat(error.edit()).containsExactly(new ParseError.Edit(2, 2, ")", false));
    assertThat(error.render())
        .endsWith("  = the \"(\" at 1:1 is still open\n  = help: insert \")\"");
    assertThat(Parse.repairing(LX.parens(LX.identifier()), "()").errors().single().edit())
        .containsExactly(new ParseError.Edit(1, 1, "missing", true));
  }

  @Test
  void everyPlaceIsInTheUsersText() {
    Parser<Located<String>> name =
        located(report(LX.identifier(), word -> Option.when(word.length() > 2, "too long")));
    Parser<List<Tuple2<Located<String>, Integer>>> lets =
        many(LX.keyword("let").next(inTurn(name, getOffset())).followedBy(LX.symbol(";")));
    Recovered<List<Tuple2<Located<String>, Integer>>> read =
        Parse.repairing(lets, "let a let z; let ; let ??? b; let long;");
    assertThat(read.value().get().map(Tuple2::_1))
        .containsExactly(
            new Located<>("a", 4, 5),
            new Located<>("z", 10, 11),
            new Located<>("missing", 17, 17),
            new Located<>("b", 27, 28),
            new Located<>("long", 34, 38));
    assertThat(read.value().get().last()._2()).isEqualTo(38);
    assertThat(read.errors().map(ParseError::offset)).containsExactly(6, 17, 23, 34);
  }

  @Test
  void aGrammarsOwnAbortsAreMendedToo() {
    Parser<?> group =
        located(LX.symbol("("))
            .next(
                open ->
                    many(LX.identifier()).followedBy(LX.symbol(")").or(abortAt(open, "unclosed"))));
    assertThat(repair(many(group), "?(a) (b c d e f g"))
        .isEqualTo("(a) (b c d e f g) @1:1 delete \"?\" @1:6 insert \")\" at 1:18");
    assertThat(repair(LX.whole(many(LX.identifier())), "a /* b"))
        .isEqualTo("a /* b*/ @1:3 insert \"*/\" at 1:7");
  }

  @Test
  void goodTextCostsOneParse() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(Parse.repairing(commit(decimalInt().map(calls::addAndGet)), "1").value())
        .containsExactly(1);
    assertThat(calls).hasValue(1);
  }

  @Test
  @Timeout(60)
  void stopsAtTheLimitAndSaysSo() {
    Recovered<?> read = Parse.repairing(BRACES, "? @ ) else\n".repeat(100_000));
    assertThat(read.value()).isEmpty();
    assertThat(read.errors()).hasSize(21);
    assertThat(read.errors().last().message())
        .isEqualTo("there are more mistakes from here on, past the limit of 20");
    assertThat(Parse.repairing(2, BRACES, "a = 1 + 2\n".repeat(2)).value()).isNotEmpty();
    assertThat(Parse.repairing(2, BRACES, "a = 1 + 2\n".repeat(3)).value()).isEmpty();
    assertThat(Parse.repairing(BRACES, "(".repeat(1000)).errors().single().message())
        .contains("nested");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'select a from t '|order by where",
        "SEL|select",
        "'select a from t order b'|order by",
        "'select a from t where '|true",
        "'select a from t where tr'|true < <= order by",
        "'select a from t where a <'|<= true",
        "'select a /* no'|''",
        "'select from '|''"
      })
  void completes(String text, String expected) {
    Lexer sql = LX.withKeywords("select", "from", "where", "true").withOperators("<=").ignoreCase();
    Parser<?> value = label("a value", choice(sql.keyword("true"), sql.identifier()));
    Parser<?> query =
        Parsers.sequence(
            sql.keyword("select")
                .next(sql.identifier())
                .next(commit(sql.keyword("from")))
                .next(sql.identifier()),
            optionMaybe(
                sql.keyword("where")
                    .next(sepBy1(value, choice(sql.symbol("<"), sql.symbol("<="))))),
            optionMaybe(notFollowedBy(sql.keyword("never")).next(sql.keyword("order by"))));
    assertThat(Parse.completions(query, text).mkString(" ")).isEqualTo(expected);
  }

  @Test
  void theHelpNamesAnInvisibleCharacterAsTheErrorDoes() {
    assertThat(repair(LX.whole(LX.keyword("let")), "\u200blet"))
        .isEqualTo("let @1:1 delete U+200B");
  }

  @Test
  void seesThroughLookAheadsAroundACommitOrAMemo() {
    Parser<?> binding = LX.identifier().followedBy(LX.symbol(";"));
    for (Parser<?> inner :
        List.of(LX.keyword("let").next(commit(binding)), memo(LX.keyword("let").next(binding)))) {
      for (Parser<?> outer :
          List.of(
              suchThat(inner, any -> true, "a binding"),
              notFollowedBy(inner.next(LX.symbol("!"))).next(inner))) {
        assertThat(Parse.completions(outer, "")).containsExactly("let");
        assertThat(Parse.completions(outer, "let a ")).containsExactly(";");
        assertThat(repair(outer, "let a")).startsWith("let a; @1:6");
      }
    }
  }
}
