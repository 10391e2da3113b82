package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.Outcomes.readAll;

import io.vavr.collection.HashMap;
import org.junit.jupiter.api.Test;

class LexerTest {
  private static final Lexer LEXER =
      Lexer.standard()
          .withLineComment("--")
          .withBlockComment("--[", "]")
          .withNestedComment("{-", "-}")
          .withKeywords("let", "end", "end if")
          .withOperators("-", "->", "=");

  @Test
  void aLexemeSkipsSpaceAndComments() {
    assertThat(read(LEXER.identifier(), "é1 -- a\r{- {- -} -}--[\n] b")).isEqualTo("é1|b");
    assertThat(read(LEXER.identifier(), "a {- {- -}"))
        .isEqualTo("1:3: \"{-\" is never closed: expecting \"-}\"");
    assertThat(read(LEXER.withSpace(c -> c == ' ').identifier(), "a -- b\nc")).isEqualTo("a|\nc");
  }

  @Test
  void aKeywordIsAWholeWordAndNoIdentifier() {
    assertThat(read(LEXER.keyword("let"), "let x")).isEqualTo("let|x");
    assertThat(read(LEXER.keyword("let"), "letter"))
        .isEqualTo("1:1: unexpected \"letter\", expecting \"let\"");
    assertThat(read(LEXER.identifier(), "letter")).isEqualTo("letter|");
    assertThat(read(LEXER.identifier(), "let"))
        .isEqualTo("1:1: unexpected \"let\", expecting an identifier; \"let\" is a keyword");
    assertThat(read(LEXER.withIdentifiers(c -> c == '$', c -> c == '-').identifier(), "$-a"))
        .isEqualTo("$-|a");
  }

  @Test
  void theLongestTokenWins() {
    assertThat(read(LEXER.symbol("-"), "->")).isEqualTo("1:1: unexpected \"->\", expecting \"-\"");
    assertThat(read(LEXER.choice(HashMap.of("<", 1, "<=", 2)), "<= x")).isEqualTo("2|x");
    assertThat(
            readAll(
                LEXER.tokens().map(tokens -> tokens.map(token -> token.value().text())),
                "end if end iffy"))
        .isEqualTo("List(end if, end, iffy)");
  }

  @Test
  void readsStringsAndLists() {
    assertThat(
            read(
                LEXER.brackets(LEXER.commaSep(LEXER.quoted('\''))),
                "[ 'a\\n\\u00e9' , '\"\\'' ] x"))
        .isEqualTo("List(a\né, \"')|x");
    assertThat(read(LEXER.quoted('"'), "\"\\u12\"")).isEqualTo("1:2: this is not a valid escape");
    assertThat(read(LEXER.braces(LEXER.parens(LEXER.commaSep(LEXER.identifier()))), "{(a b)}"))
        .isEqualTo("1:5: unexpected \"b\", expecting \")\" or \",\"");
  }

  @Test
  void tokensHavePositions() {
    assertThat(
            Parse.all(LEXER.tokens(), " let x=1.5 \"s\"")
                .get()
                .map(
                    token ->
                        token.value().kind()
                            + " "
                            + token.value().text()
                            + " "
                            + token.start()
                            + "-"
                            + token.end()))
        .containsExactly(
            "KEYWORD let 1-4",
            "IDENTIFIER x 5-6",
            "OPERATOR = 6-7",
            "NUMBER 1.5 7-10",
            "STRING s 11-14");
    assertThat(readAll(Lexer.standard().tokens(), "a ?"))
        .isEqualTo(
            "1:3: unexpected \"?\", expecting a number, a string, an identifier or end of input");
  }
}
