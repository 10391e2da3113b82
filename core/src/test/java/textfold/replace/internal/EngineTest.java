package textfold.replace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.ibm.icu.lang.UCharacter;
import io.vavr.API;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import textfold.replace.Case;
import textfold.replace.Replacer;
import textfold.replace.Rule;
import textfold.replace.Trickle;

class EngineTest {
  /**
   * Flat and paged; with all rows, a few and only the roots'; in tiny blocks, laned blocks and one
   * block; with the sieve for all text, with the shortcut for short text, and with no sieve.
   */
  private static final List<Engine.Tuning> FORMS =
      API.For(
              List.of(1 << 20, 0),
              List.of(1 << 20, 60, 0),
              List.of(1, 5, 128, 4096),
              List.of(0, 64, Integer.MAX_VALUE))
          .yield(Engine.Tuning::new);

  @TestFactory
  Iterable<DynamicTest> everyExampleHoldsInEveryForm() {
    return Case.table()
        .map(
            row ->
                dynamicTest(
                    row._1().toString(),
                    () -> {
                      Case repeated = row._1().withText((row._1().text() + "\n").repeat(300));
                      for (Engine.Tuning form : FORMS) {
                        assertGives(row._1(), form, row._2());
                        assertGives(repeated, form, (row._2() + "\n").repeat(300));
                      }
                    }));
  }

  @Property(seed = "1", tries = 500)
  void agreesWithTheSlowTwinUnderEveryOption(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (Case c : Case.random(seed, 60).underEveryOption()) {
      assertGives(c, FORMS.get(random.nextInt(FORMS.length())), c.slowly());
    }
  }

  @Property(seed = "2", tries = 40)
  void agreesWithTheSlowTwinOnManyRulesOverAWideAlphabet(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String wide =
        "aAbB 𐐀".repeat(30)
            + List.rangeClosed('一', '亿').appendAll(List.rangeClosed('А', 'я')).mkString();
    for (Case c : Case.random(random, wide, 150, 80).underEveryOption()) {
      assertGives(c, FORMS.get(random.nextInt(FORMS.length())), c.slowly());
    }
  }

  @Test
  void siftsAgainAfterAStretchThatIsDenseWithMatches() {
    String text = ("ab".repeat(5_000) + ("z".repeat(999) + "ab").repeat(100)).repeat(3);
    assertThat(Replacer.of(Rule.of("ab", "X")).replace(text)).isEqualTo(text.replace("ab", "X"));
  }

  /** Work for the whole buffer at each read, in place of what was read, would take an hour. */
  @Test
  void siftsOnlyWhatAStallingReaderHasGiven() throws IOException {
    Replacer replacer = Replacer.of(Rule.of("lazy", "X"), Rule.of("z".repeat(1_000_000), ""));
    StringWriter out = new StringWriter();
    replacer.replace(new Trickle("a lazy dog ".repeat(200_000), 1, true), out);
    assertThat(out).hasToString("a X dog ".repeat(200_000));
  }

  @Test
  void foldingKeepsLengthLeadSurrogateAndWordness() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Unicode.fold(c) != c)
                .filter(
                    c ->
                        Unicode.isWord(c) != Unicode.isWord(Unicode.fold(c))
                            || Unicode.fold(Unicode.fold(c)) != Unicode.fold(c)
                            || lead(c) != lead(Unicode.fold(c))))
        .isEmpty();
  }

  @Test
  void foldingIsUnicodesForAllButOneCharacter() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Unicode.fold(c) != UCharacter.foldCase(c, true)))
        .containsExactly(0x1DF95);
  }

  private static int lead(int c) {
    return Character.isBmpCodePoint(c) ? 0 : Character.highSurrogate(c);
  }

  private static void assertGives(Case c, Engine.Tuning form, String expected) throws IOException {
    Engine engine =
        c.engine(
            (keys, replacements, choose) ->
                new Engine(keys, replacements, c.ignoreCase(), c.wholeWords(), choose, form));
    if (!c.preserveCase()) {
      assertThat(engine.replace(c.text())).as("%s in %s", c, form).isEqualTo(expected);
    }
    for (Trickle in :
        List.of(
            new Trickle(c.text(), 1, true),
            new Trickle(c.text(), 3, false),
            new Trickle(c.text(), 77, true))) {
      StringWriter out = new StringWriter();
      if (c.preserveCase()) {
        engine.replace(in, out, (start, matched, key) -> c.written(matched, key));
      } else {
        engine.replace(in, out);
      }
      assertThat(out.toString()).as("%s streamed in %s", c, form).isEqualTo(expected);
    }
  }
}
