package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.read;
import static textfold.parse.CodePoints.string;
import static textfold.parse.Combinators.many;
import static textfold.read.Numbers.decimalInt;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.Reader;
import java.io.StringReader;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
  private static final Lexer LX = Lexer.standard();
  private static final Parser<List<Integer>> LIST =
      LX.brackets(LX.commaSep(LX.lexeme(decimalInt())));

  private static List<String> shown(Iterable<? extends Either<ParseError, ?>> records) {
    return List.ofAll(records).map(read -> read.fold(ParseError::toString, String::valueOf));
  }

  /**
   * Gives {@code text} at most {@code most} units at a time, and again for ever if {@code endless}.
   */
  private static Reader reader(String text, int most, boolean endless) {
    return new Reader() {
      private int at;

      @Override
      public int read(char[] into, int from, int room) {
        at = endless ? at % text.length() : at;
        int count = Math.min(Math.min(room, most), text.length() - at);
        text.getChars(at, at + count, into, from);
        at += count;
        return count == 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void linesGoOnAfterABadOrALongOne(int most) {
    assertThat(
            shown(
                Streaming.parseLines(
                    LIST, 9, reader("[1]\r\n\r\n[x]\r[1,2,3,4,5]\n[1,\n[1,2,3,4]", most, false))))
        .containsExactly(
            "List(1)",
            "3:2: unexpected \"x\", expecting \"]\" or a digit",
            "4:1: this line is longer than the limit of 9 characters",
            "5:4: unexpected end of line, expecting a digit",
            "List(1, 2, 3, 4)");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void recordsMaySpanLines(int most) {
    String text = "[1,\n2] [3] [x] [4]\n[5\n[6]\n[" + "7,".repeat(900) + "7]\n[8]";
    assertThat(shown(Streaming.parseRecords(LIST, 20, reader(text, most, false))))
        .containsExactly(
            "List(1, 2)",
            "List(3)",
            "2:9: unexpected \"x\", expecting \"]\" or a digit",
            "4:1: unexpected \"[\", expecting \",\" or \"]\"",
            "List(6)",
            "5:1: this record is longer than the limit of 20 characters",
            "List(8)");
  }

  @Test
  void endlessInputIsReadLazilyWithPlacesInTheWhole() {
    ParseError error =
        Streaming.parseLines(LIST, 80, reader("[1]\n[?]\n", 64, true))
            .drop(99_999)
            .next()
            .getLeft();
    assertThat(Tuple.of(error.line(), error.offset())).isEqualTo(Tuple.of(100_000, 399_997));
    assertThat(Streaming.parseRecords(LIST, 80, reader("[1] ", 64, true)).drop(99_999).next().get())
        .containsExactly(1);
  }

  @Test
  void aParserThatReadsNothingCannotLoop() {
    assertThat(shown(Streaming.parseRecords(many(string("a")), 9, new StringReader("ab\na"))))
        .containsExactly("List(a)", "1:2: no record can be read here", "List(a)");
  }
}
