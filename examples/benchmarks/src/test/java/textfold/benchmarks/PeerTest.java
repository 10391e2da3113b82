package textfold.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import textfold.replace.Replacer;
import textfold.replace.Rule;
import textfold.text.Basics;

class PeerTest {
  /** Also checks Replacer against four implementations that owe it nothing. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CHAINED")
  void aPeerReplacesLeftmostLongest(Peer peer) {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<Rule> rules =
          List.fill(1 + random.nextInt(8), () -> text(random, 1 + random.nextInt(6)))
              .distinct()
              .zipWithIndex((search, i) -> Rule.of(search, "$" + i));
      String text = text(random, random.nextInt(600));
      assertThat(peer.compile(rules).apply(text))
          .as("%s on %s", rules, text)
          .isEqualTo(Replacer.ofAll(rules).replace(text));
    }
  }

  @Test
  void anEntrantWithAnotherResultIsObjectedTo() throws Exception {
    Contest.Entrant entrant = Contest.Entrant.of("split", () -> () -> "a,b".split(",", -1));
    assertThat(entrant.objection().given(List.of("a", "b"))).isEmpty();
    assertThat(entrant.objection().given(List.of("a,b"))).containsExactly("gives another result");
  }

  private static String text(Random random, int length) {
    return Basics.pack(List.fill(length, () -> 'a' + random.nextInt(3)));
  }
}
