package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import textfold.text.Splits;

/**
 * Seeded programs with mistakes planted in them. Pass {@code -Dprograms=2000} to print exact rates.
 */
@Tag("slow")
class RepairRatesTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 100);

  /** So many tokens lie between two mistakes. */
  private static final int APART = 8;

  @ParameterizedTest
  @CsvSource({
    "BRACES, 1, 98",
    "KEYWORDS, 1, 98",
    "JSON, 1, 98",
    "INDENTED, 1, 95",
    "BRACES, 2, 85",
    "KEYWORDS, 2, 85",
    "JSON, 2, 70",
    "INDENTED, 2, 85"
  })
  void eachMistakeGivesOneErrorAndTheEditsMendTheText(
      Language language, int mistakes, int leastPercent) {
    Random random = new Random(mistakes);
    int exact = 0;
    int restored = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      Tuple2<String, String> goodAndFaulty = faulty(language, mistakes, random);
      String text = goodAndFaulty._2();
      Recovered<?> read = Parse.repairing(language.parser, text);
      assertThat(read.errors().head().toString())
          .as(text)
          .isEqualTo(Parse.all(language.parser, text).getLeft().toString());
      assertThat(Parse.all(language.parser, read.repaired(text)).toOption())
          .as(text)
          .isEqualTo(read.value());
      exact += read.errors().length() == mistakes && read.value().isDefined() ? 1 : 0;
      restored +=
          withoutSpace(read.repaired(text)).equals(withoutSpace(goodAndFaulty._1())) ? 1 : 0;
    }
    if (System.getProperty("programs") != null) {
      System.out.println(
          language
              + " with "
              + mistakes
              + ": "
              + exact
              + " of "
              + PROGRAMS
              + ", restored "
              + restored);
    }
    assertThat(100 * exact).isGreaterThanOrEqualTo(leastPercent * PROGRAMS);
    assertThat(100 * restored).isGreaterThanOrEqualTo((mistakes == 1 ? 35 : 12) * PROGRAMS);
  }

  private static String withoutSpace(String text) {
    return Splits.words(text).mkString();
  }

  /** A program, and the same with mistakes of which each is one by itself. */
  private static Tuple2<String, String> faulty(Language language, int mistakes, Random random) {
    while (true) {
      List<String> good = language.program(random);
      List<Integer> places =
          List.fill(mistakes, () -> random.nextInt(good.length())).sorted().reverse();
      List<UnaryOperator<List<String>>> changes =
          places.map(at -> change(at, language.program(random), random));
      boolean apart =
          places.sliding(2).forAll(pair -> pair.length() < 2 || pair.head() - pair.last() > APART);
      if (!apart || places.exists(at -> isLayout(good.get(at)))) {
        continue;
      }
      String text = Language.text(changes.foldLeft(good, (tokens, change) -> change.apply(tokens)));
      if (changes
          .map(change -> Language.text(change.apply(good)))
          .append(text)
          .forAll(each -> Parse.all(language.parser, each).isLeft())) {
        return Tuple.of(Language.text(good), text);
      }
    }
  }

  private static UnaryOperator<List<String>> change(int at, List<String> others, Random random) {
    List<String> tokens = others.filter(token -> !isLayout(token)).distinct().append("?");
    String other = tokens.get(random.nextInt(tokens.length()));
    return List.<UnaryOperator<List<String>>>of(
            good -> good.removeAt(at),
            good -> good.insert(at, other),
            good -> good.update(at, other))
        .get(random.nextInt(3));
  }

  private static boolean isLayout(String token) {
    return "⏎⇥⇤".contains(token);
  }

  @ParameterizedTest
  @EnumSource
  void textThatIsCutShortIsFinished(Language language) {
    Random random = new Random(3);
    for (int i = 0; i < PROGRAMS / 3; i++) {
      List<String> tokens = language.program(random);
      String text = Language.text(tokens.take(random.nextInt(tokens.length())));
      Recovered<?> read = Parse.repairing(language.parser, text);
      assertThat(read.value()).as(text).isNotEmpty();
      assertThat(read.errors()).as(text).hasSizeLessThan(2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCompletionsOfEveryPrefixIncludeTheNextToken(Language language) {
    Random random = new Random(4);
    for (int i = 0; i < PROGRAMS / 15; i++) {
      List<String> tokens = language.program(random);
      for (int next :
          List.range(0, tokens.length()).filter(at -> Language.isFixed(tokens.get(at)))) {
        String through = Language.text(tokens.take(next + 1));
        String prefix = through.substring(0, through.length() - tokens.get(next).length() - 1);
        for (String before : List.of(prefix, prefix.replaceFirst("(?<=\\S) \\z", ""))) {
          assertThat(Parse.completions(language.parser, before))
              .as(before)
              .contains(tokens.get(next));
        }
      }
    }
  }
}
