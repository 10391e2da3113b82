package textfold.replace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.internal.Utf16;
import textfold.trie.Trie;

class ReplacerTest {
  private static final Rule CAT = Rule.of("cat", "dog");
  private static final Rule DOG = Rule.of("dog", "cat");
  private static final Replacer SWAP = Replacer.of(CAT, DOG);

  @TestFactory
  Iterable<DynamicTest> everyExampleHolds() {
    return Case.table()
        .map(row -> dynamicTest(row._1().toString(), () -> assertGives(row._1(), row._2())));
  }

  @Property(seed = "2", tries = 300)
  void agreesWithTheSlowTwinOnShortTexts(@ForAll long seed) throws IOException {
    for (Case c : Case.random(seed, 30).underEveryOption()) {
      assertGives(c, c.slowly());
    }
  }

  @Property(seed = "3", tries = 25)
  @Tag("slow")
  void agreesWithTheSlowTwinAcrossBlocks(@ForAll long seed) throws IOException {
    for (Case c : Case.random(seed, 8000).underEveryOption()) {
      assertGives(c, c.slowly());
    }
  }

  private static void assertGives(Case c, String expected) throws IOException {
    Replacer replacer = c.replacer();
    assertThat(replacer.replace(c.text())).as("%s", c).isEqualTo(expected);
    assertThat(replacer.replace(CharBuffer.wrap(c.text()), Match::replacement)).isEqualTo(expected);
    StringWriter out = new StringWriter();
    long count = replacer.replace(new Trickle(c.text(), 7, true), out);
    assertThat(out.toString()).isEqualTo(expected);
    assertThat(replacer.counts(c.text()).values().sum().longValue()).isEqualTo(count);
  }

  @Test
  void isMadeFromAMapRulesOrATrie() {
    assertThat(Replacer.of(java.util.Map.of("a", "b")).replace("aa")).isEqualTo("bb");
    assertThat(Replacer.of(Trie.<String>empty().put("a", "b")).replace("aa")).isEqualTo("bb");
    assertThat(Replacer.ofAll(List.of(DOG, CAT)).rules()).containsExactly(DOG, CAT);
  }

  @Test
  void optionsCombineInAnyOrder() {
    List<UnaryOperator<Replacer.Builder>> calls =
        List.of(
            Replacer.Builder::ignoreCase,
            Replacer.Builder::preserveCase,
            Replacer.Builder::wholeWords,
            builder -> builder.prefer(Preference.SHORTEST),
            builder -> builder.add("ab", "xy").add("ab c", "no"));
    assertThat(
            calls
                .permutations()
                .map(
                    order ->
                        order.foldLeft(Replacer.builder(), (builder, call) -> call.apply(builder)))
                .map(builder -> builder.build().replace("AB c abc")))
        .containsOnly("XY c abc");
  }

  @ParameterizedTest
  @CsvSource({
    "nyc, New York, Nyc, New York",
    "nyc, New York, nyc, new york",
    "nyc, New York, nYC, New York",
    "i, we, I, We",
    "ab, XYZ, Ab, Xyz",
    "ab, straße, AB, STRASSE",
    "ab, ii, AB, II",
    "a b, (x y), A B, (X Y)",
    "to do, x y, To Do, X y",
    "42, Answer, 42, Answer"
  })
  void carriesCase(String search, String replacement, String text, String expected) {
    assertThat(Replacer.builder().add(search, replacement).preserveCase().build().replace(text))
        .isEqualTo(expected);
  }

  @Test
  void listsMatchesWithSubstringOffsets() {
    assertThat(SWAP.matches("😀cat dog"))
        .containsExactly(new Match(2, "cat", CAT, "dog"), new Match(6, "dog", DOG, "cat"));
    assertThat(SWAP.matches(" ".repeat(100_000) + "cat").head().end()).isEqualTo(100_003);
  }

  @Test
  void replacesOnlyTheFirstFew() {
    assertThat(List.of(-1, 0, 2, 9).map(n -> SWAP.replaceFirst(n, "cat cat dog")))
        .containsExactly("cat cat dog", "cat cat dog", "dog dog dog", "dog dog cat");
  }

  @Test
  void countsInTheOrderOfTheRules() {
    assertThat(SWAP.counts("dog cat dog")).containsExactly(Tuple.of(CAT, 1), Tuple.of(DOG, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 'a cat', 'a dog'", "false, 'a ca', 'a '", "false, 'a cat c', 'a dog '",
    "false, 'a cat ta', 'a dog ta'", "false, 'a tac', 'a ta'", "true, 'a cat', 'a '",
    "true, 'a cat.', 'a dog.'", "true, 'a tac', 'a tac'"
  })
  void flushesExactlyWhatIsDecidedWhenInputStalls(boolean wholeWords, String input, String decided)
      throws IOException {
    Replacer.Builder builder = Replacer.builder().add(CAT).add("long rule with a cat in it", "");
    StringWriter flushed = new StringWriter();
    AtomicReference<String> seen = new AtomicReference<>();
    (wholeWords ? builder.wholeWords() : builder)
        .build()
        .replace(
            new Trickle(input, 99, true, at -> seen.set(flushed.toString())),
            new BufferedWriter(flushed));
    assertThat(seen.get()).isEqualTo(decided);
  }

  @Test
  @org.junit.jupiter.api.Tag("slow")
  void handlesKeysThatMakeOtherAutomataQuadratic() throws IOException {
    String run = "a".repeat(20_000);
    Replacer replacer =
        Replacer.of(Rule.of("a", "1"), Rule.of(run + "b", "2"), Rule.of("b" + run, "3"));
    StringWriter out = new StringWriter();
    replacer.replace(new Trickle(run.repeat(100) + "b", 1, true), out);
    assertThat(out.toString())
        .isEqualTo("1".repeat(1_980_000) + "2")
        .isEqualTo(replacer.replace(run.repeat(100) + "b"));
  }

  @Test
  void handlesMoreDistinctCharactersThanAUnitCanNumber() {
    List<String> all =
        List.range(0, 0x22000).filter(c -> !Utf16.isSurrogate(c)).map(Character::toString);
    assertThat(Replacer.ofAll(all.map(c -> Rule.of(c, c + c))).replace(all.mkString()))
        .isEqualTo(all.map(c -> c + c).mkString());
  }

  @Test
  void refusesBadRulesAndNamesTheLimits() {
    assertThatThrownBy(() -> Rule.of("", "x")).hasMessage("Rule: search is empty");
    assertThatThrownBy(() -> Rule.of("a\ud83d", "x"))
        .hasMessage("Rule: search holds half a surrogate pair at offset 1");
    assertThatThrownBy(() -> Replacer.builder().add("a".repeat(1_000_001), ""))
        .hasMessage("1,000,001 characters in one search string is over the limit of 1,000,000");
    assertThatThrownBy(() -> Replacer.ofAll(Iterator.continually(CAT)))
        .hasMessage("5,000,001 rules is over the limit of 5,000,000");
    assertThatThrownBy(
            () -> Replacer.ofAll(Iterator.continually(Rule.of("a", "b".repeat(999_999)))))
        .hasMessage("101,000,000 characters of rules is over the limit of 100,000,000");
  }
}
