package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.eof;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.recoverMany;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import textfold.parse.RandomGrammar.Kind;

/** Laws over randomly built grammars. Pass {@code -Dgrammars=100000} for a long run. */
class LawsTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 300);
  private static final int TEXTS = 6;

  private static void forAll(BiConsumer<Long, String> law, Kind... without) {
    for (long i = 0; i < GRAMMARS; i++) {
      long seed = RandomGrammar.seed(i);
      RandomGrammar.Part part = RandomGrammar.of(seed, false, false, without);
      Random random = new Random(seed);
      for (int texts = 0; texts < TEXTS; texts++) {
        law.accept(seed, RandomGrammar.text(part, random));
      }
    }
  }

  private static Recovered<Object> read(
      long seed, boolean remembers, boolean recovers, String text, Kind... without) {
    return Parse.recovering(RandomGrammar.of(seed, remembers, recovers, without).parser(), text);
  }

  @Test
  void whatRanBeforeChangesNothing() {
    var earlier = new ArrayList<Tuple2<Supplier<Object>, Object>>();
    forAll(
        (seed, text) -> {
          Parser<Object> parser = RandomGrammar.of(seed, true, true).parser();
          earlier.add(
              Tuple.of(() -> Parse.recovering(parser, text), Parse.recovering(parser, text)));
          if (earlier.size() == 60) {
            Collections.shuffle(earlier, new Random(seed));
            earlier.forEach(run -> assertThat(run._1().get()).isEqualTo(run._2()));
            earlier.clear();
          }
        });
  }

  /**
   * Beside jparsec's own {@code label}, {@code not} and scanners, it can change what is expected.
   */
  @Test
  void memoChangesNothing() {
    Kind[] without = {Kind.JPARSEC_LABEL, Kind.JPARSEC_NOT, Kind.JPARSEC_SCANNER};
    forAll(
        (seed, text) ->
            assertThat(read(seed, true, true, text, without))
                .as("%d on %s", seed, text)
                .isEqualTo(read(seed, false, true, text, without)),
        without);
  }

  @Test
  @Tag("slow")
  void memoAndSuchThatReadRepairAndCompleteAsTheirParserDoes() {
    Kind[] without = {
      Kind.JPARSEC_LABEL,
      Kind.JPARSEC_NOT,
      Kind.JPARSEC_SCANNER,
      Kind.JPARSEC_FAIL,
      Kind.JPARSEC_PEEK
    };
    Parser<?> start = Lexer.standard().symbol("=");
    forAll(
        (seed, whole) -> {
          Parser<Object> parser =
              start.next(RandomGrammar.of(seed, false, false, without).parser());
          String text = "= " + whole.substring(0, Math.min(whole.length(), 8));
          for (Parser<Object> same :
              List.of(
                  Alternatives.memo(parser), Alternatives.suchThat(parser, any -> true, "\"=\""))) {
            assertThat(Parse.completions(same, text))
                .as("%d on %s", seed, text)
                .isEqualTo(Parse.completions(parser, text));
            assertThat(Parse.all(same, text))
                .as("%d on %s", seed, text)
                .isEqualTo(Parse.all(parser, text));
            if (seed % 8 == 0) {
              assertThat(Parse.repairing(1, same, text))
                  .as("%d on %s", seed, text)
                  .isEqualTo(Parse.repairing(1, parser, text));
            }
          }
        },
        without);
  }

  /** A block that recovers can succeed where a plain one fails and an alternative is tried. */
  @Test
  void recoveryChangesNeitherGoodTextNorTheFirstError() {
    forAll(
        (seed, text) ->
            assertThat(read(seed, false, true, text, Kind.BLOCK).toEither().mapLeft(List::head))
                .as("%d on %s", seed, text)
                .isEqualTo(
                    Parse.all(RandomGrammar.of(seed, false, false, Kind.BLOCK).parser(), text)),
        Kind.BLOCK);
  }

  /**
   * Each statement has one of two bodies that open alike, and a mistake is a token that none has.
   */
  @Test
  void kMistakesInSeparateStatementsGiveKErrors() {
    Lexer lexer = Lexer.standard();
    int checked = 0;
    for (long seed = 0; seed < GRAMMARS; seed++) {
      RandomGrammar.Part one = RandomGrammar.of(RandomGrammar.seed(seed), true, false);
      RandomGrammar.Part other = RandomGrammar.of(RandomGrammar.seed(~seed), true, false);
      Parser<Object> statement =
          choice(
              lexer.recoveringList("[", "]", one.parser()),
              lexer.recoveringList("[", "]", other.parser()));
      Random random = new Random(seed);
      List<String> lines =
          List.fill(8, () -> "[ " + (random.nextBoolean() ? one : other).write(random) + "]")
              .filter(line -> !line.contains("\n") && Parse.all(statement, line).isRight());
      List<Integer> planted =
          List.rangeClosed(1, lines.length()).filter(line -> random.nextBoolean());
      String text =
          lines
              .zipWithIndex(
                  (line, i) -> planted.contains(i + 1) ? line.replaceFirst("]$", "@ ]") : line)
              .mkString("\n");
      for (Parser<?> program :
          List.of(many(statement), recoverMany(Resume.nextLine(lexer), statement, eof()))) {
        assertThat(
                Parse.recovering(program, text)
                    .errors()
                    .filter(error -> !error.message().startsWith("even"))
                    .map(ParseError::line))
            .as("%d on %s", seed, text)
            .isEqualTo(planted);
      }
      checked += planted.length();
    }
    assertThat(checked).isGreaterThan(GRAMMARS);
  }

  @Test
  @Tag("slow")
  void theValueOfARepairIsThatOfTheRepairedText() {
    AtomicInteger repairs = new AtomicInteger();
    forAll(
        (seed, whole) -> {
          String text = whole.substring(0, Math.min(whole.length(), 12));
          Parser<Object> parser = RandomGrammar.of(seed, true, false).parser();
          Recovered<Object> read = Parse.repairing(3, parser, text);
          if (read.value().isDefined() && !read.value().toString().contains("Located")) {
            String repaired = read.repaired(text);
            assertThat(Parse.recovering(parser, repaired).value())
                .as("%d on %s", seed, text)
                .isEqualTo(read.value());
            repairs.addAndGet(repaired.equals(text) ? 0 : 1);
          }
        });
    assertThat(repairs).as("repairs that changed the text").hasValueGreaterThan(GRAMMARS);
  }
}
