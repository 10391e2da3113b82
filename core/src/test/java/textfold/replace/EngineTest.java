package textfold.replace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import textfold.replace.internal.automaton.Tuning;
import textfold.text.Splits;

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

  /** Keys of one least length in text that seldom holds them, so that each filter has its turn. */
  @Property(seed = "10", tries = 400)
  @Tag("slow")
  void agreesWithTheSlowTwinThroughEachFilter(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> letters =
        Splits.chunksOf(
            1, List.of("abkKsS", "abcdefgh", "éÉšaя", "😀😁𐐨𐐀").get(random.nextInt(4)));
    int shortest = 1 + random.nextInt(random.nextBoolean() ? 6 : 22);
    int outliers = random.nextInt(5);
    List<Rule> rules =
        List.range(0, 1 + random.nextInt(random.nextBoolean() ? 6 : 40))
            .map(
                i ->
                    Rule.of(
                        Forms.stitch(
                            letters, shortest + random.nextInt(3) + (i < outliers ? 0 : 4), random),
                        "x" + i));
    List<String> pieces =
        rules
            .map(rule -> rule.search().value())
            .flatMap(
                key -> List.of(key, key.substring(1), key.replace('k', '\u212a').replace('s', 'ſ')))
            // Where these pair up it is for private use, on which the twin's older Unicode agrees.
            .appendAll(List.range(0, 20).map(i -> Character.toString(0xDB80 + i)));
    String text =
        List.fill(
                30,
                () ->
                    Forms.stitch(pieces, random.nextInt(3), random)
                        + "z .".repeat(random.nextInt(200)))
            .mkString();
    for (Case c :
        new Case(rules, false, false, false, Preference.LONGEST, text).underEveryOption().take(6)) {
      assertGives(c, new Tuning(1 << 17, 1 << 20, 128 << random.nextInt(6), 0), c.slowly());
    }
  }

  @Test
  @org.junit.jupiter.api.Tag("slow")
  void anArrayWithMoreMatchesThanOneBatchIsJoined() {
    byte[] text = "ab ".repeat(400_000).getBytes(UTF_8);
    Replacer.Builder rule = Replacer.builder().add("ab", "é");
    assertThat(List.of(rule, rule.mask(), rule.prose()))
        .allMatch(
            builder ->
                new String(builder.build().replaceUtf8(text), UTF_8).equals("é ".repeat(400_000)));
  }

  @Test
  void aCutFollowsTheFirstCharacterThatNoRuleHas() {
    byte[] text = "a b。c".getBytes(UTF_8);
    Replacer.Builder rule = Replacer.builder().add("a b", "");
    assertThat(rule.build().safeCutUtf8(text, 0, text.length)).isEqualTo(6);
    assertThat(rule.wholeWords().build().safeCutUtf8(text, 4, text.length)).isEqualTo(-1);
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
