package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static textfold.Outcomes.read;
import static textfold.Outcomes.readAll;
import static textfold.parse.Alternatives.choice;
import static textfold.parse.Alternatives.memo;
import static textfold.parse.CodePoints.string;
import static textfold.parse.Combinators.commit;
import static textfold.parse.Combinators.many;
import static textfold.parse.Combinators.recursive;
import static textfold.read.Numbers.decimalInt;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.trie.Trie;

class AlternativesTest {
  private static final Lexer LX = Lexer.standard();

  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "?, '1:101: unexpected \"?\", expecting \"(\" or a digit'",
    "1+?, '1:103: unexpected \"?\", expecting \"(\" or a digit'"
  })
  @Timeout(30)
  void memoMakesASharedPrefixCostOnce(String inside, String expected) {
    for (boolean commits : List.of(false, true)) {
      Parser<Integer> sum =
          recursive(
              self -> {
                Parser<Integer> term =
                    memo(choice(decimalInt(), LX.parens(commits ? commit(self) : self)));
                return choice(
                    Sequences.lift(Integer::sum, term, LX.symbol("+").next(self)),
                    term.followedBy(LX.symbol("!")),
                    term);
              });
      assertThat(readAll(sum, "(".repeat(100) + inside + ")".repeat(100))).isEqualTo(expected);
    }
  }

  @Test
  void memoBelongsToOneRun() {
    Parser<Integer> number = memo(decimalInt());
    assertThat(
            readAll(
                number
                    .map(n -> n + Parse.all(number, "20").get())
                    .followedBy(string("!"))
                    .or(number),
                "1"))
        .isEqualTo("1");
    assertThat(List.of("1", "2").map(number::parse)).containsExactly(1, 2);
  }

  @Test
  void memoKeepsWhatItsParserReported() {
    Parser<List<Integer>> list = memo(LX.recoveringList("[", "]", decimalInt()));
    assertThat(
            Parse.recovering(list.followedBy(string("!")).or(list), "[x,1,y]")
                .errors()
                .map(ParseError::column))
        .containsExactly(2, 6);
  }

  @Test
  void lookingAheadDoesNotMoveALaterError() {
    assertThat(readAll(Alternatives.lookAhead(many(string("a"))).next(commit(string("b"))), "aaa"))
        .isEqualTo("1:1: unexpected \"aaa\", expecting \"b\"");
  }

  @Test
  void dispatchGoesByTheNextCharacter() {
    Parser<Object> value =
        Alternatives.dispatch(
            "a value", HashMap.of("0123456789", decimalInt(), "😀", string("😀!")));
    assertThat(List.of("7", "😀!", "😁", "").map(text -> readAll(value, text)))
        .containsExactly(
            "7",
            "😀!",
            "1:1: unexpected \"😁\", expecting a value",
            "1:1: unexpected end of input, expecting a value");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Alternatives.dispatch("", HashMap.of("ab", value, "bc", value)));
  }

  @Test
  void aTrieGivesItsLongestKey() {
    Parser<Integer> unit =
        Alternatives.longestKey(Trie.<Integer>empty().put("m", 1).put("mm", 2).put("mmHg", 3));
    assertThat(List.of("mmH", "mmHg", "s").map(text -> read(unit, text)))
        .containsExactly("2|H", "3|", "1:1: unexpected \"s\", expecting \"m\", \"mm\" or \"mmHg\"");
  }
}
