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
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Laws over randomly built grammars. Pass {@code -Dgrammars=100000} for a long run. */
class LawsTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 300);
  private static final int TEXTS = 6;

  private static void forAll(BiConsumer<Long, String> law) {
    for (long i = 0; i < GRAMMARS; i++) {
      long seed = i * 0x9E3779B97F4A7C15L;
      RandomGrammar.Part part = RandomGrammar.of(seed, false, false);
      Random random = new Random(seed);
      for (int texts = 0; texts < TEXTS; texts++) {
        law.accept(seed, RandomGrammar.text(part, random));
      }
    }
  }

  private static Recovered<Object> read(
      long seed, boolean remembers, boolean recovers, String text) {
    return Parse.recovering(RandomGrammar.of(seed, remembers, recovers).parser(), text);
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

  @Test
  void memoChangesNothing() {
    forAll(
        (seed, text) ->
            assertThat(read(seed, true, true, text))
                .as("%d on %s", seed, text)
                .isEqualTo(read(seed, false, true, text)));
  }

  @Test
  void recoveryChangesNeitherGoodTextNorTheFirstError() {
    forAll(
        (seed, text) ->
            assertThat(read(seed, false, true, text).toEither().mapLeft(List::head))
                .as("%d on %s", seed, text)
                .isEqualTo(Parse.all(RandomGrammar.of(seed, false, false).parser(), text)));
  }

  /**
   * Each statement has one of two bodies that open alike, and a mistake is a token that none has.
   */
  @Test
  void kMistakesInSeparateStatementsGiveKErrors() {
    Lexer lexer = Lexer.standard();
    int checked = 0;
    for (long seed = 0; seed < GRAMMARS; seed++) {
      RandomGrammar.Part one = RandomGrammar.of(seed * 0x9E3779B97F4A7C15L, true, false);
      RandomGrammar.Part other = RandomGrammar.of(~seed * 0x9E3779B97F4A7C15L, true, false);
      Parser<Object> statement =
          choice(
              lexer.recoveringList("[", "]", one.parser()),
              lexer.recoveringList("[", "]", other.parser()));
      Random random = new Random(seed);
      List<String> lines =
          List.fill(
                  8, () -> "[ " + (random.nextBoolean() ? one : other).sample().apply(random) + "]")
              .filter(line -> Parse.all(statement, line).isRight());
      List<Integer> planted =
          List.rangeClosed(1, lines.length()).filter(line -> random.nextBoolean());
      String text =
          lines
              .zipWithIndex((line, i) -> planted.contains(i + 1) ? line.replace("]", "? ]") : line)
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
    forAll(
        (seed, text) -> {
          Parser<Object> parser = RandomGrammar.of(seed, true, false).parser();
          Recovered<Object> read =
              Parse.repairing(3, parser, text.substring(0, Math.min(text.length(), 12)));
          if (read.value().isDefined() && !read.value().toString().contains("Located")) {
            assertThat(
                    Parse.recovering(
                            parser, read.repaired(text.substring(0, Math.min(text.length(), 12))))
                        .value())
                .as("%d on %s", seed, text)
                .isEqualTo(read.value());
          }
        });
  }
}
