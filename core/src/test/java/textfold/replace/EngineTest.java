package textfold.replace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import textfold.replace.internal.Tuning;

class EngineTest {
  @TestFactory
  Iterable<DynamicTest> everyExampleHoldsInEveryForm() {
    return Case.table()
        .map(
            row ->
                dynamicTest(
                    row._1().toString(),
                    () -> {
                      Case repeated = row._1().withText((row._1().text() + "\n").repeat(300));
                      for (Tuning form : Forms.ALL) {
                        assertGives(row._1(), form, row._2());
                        assertGives(repeated, form, (row._2() + "\n").repeat(300));
                      }
                    }));
  }

  @Property(seed = "1", tries = 500)
  void agreesWithTheSlowTwinUnderEveryOption(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (Case c : Case.random(seed, 60).underEveryOption()) {
      assertGives(c, Forms.random(random), c.slowly());
    }
  }

  @Property(seed = "2", tries = 40)
  void agreesWithTheSlowTwinOnManyRulesOverAWideAlphabet(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String wide =
        "aAbB 𐐀".repeat(30)
            + List.rangeClosed('一', '亿').appendAll(List.rangeClosed('А', 'я')).mkString();
    for (Case c : Case.random(random, wide, 150, 80).underEveryOption()) {
      assertGives(c, Forms.random(random), c.slowly());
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

  private static void assertGives(Case c, Tuning form, String expected) throws IOException {
    Forms.assertGives(c.rules(), c.settings(), form, c.text(), expected);
  }
}
