package textfold.replace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.ibm.icu.lang.UCharacter;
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
import textfold.replace.Trickle;

class EngineTest {
  /** All rows, a few rows and only the roots' rows; in tiny blocks, laned blocks and one block. */
  private static final List<Engine.Tuning> FORMS =
      List.of(1 << 20, 60, 0)
          .flatMap(cells -> List.of(1, 5, 64, 4096).map(block -> new Engine.Tuning(cells, block)));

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
