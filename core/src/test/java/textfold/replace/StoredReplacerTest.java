package textfold.replace;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import textfold.Serialization;

class StoredReplacerTest {
  @Property(seed = "4", tries = 30)
  void keepsRulesAndOptions(@ForAll long seed) throws Exception {
    for (Case c : Case.random(seed, 30).underEveryOption()) {
      Replacer copy = (Replacer) Serialization.read(Serialization.write(c.replacer()));
      assertThat(copy.rules()).isEqualTo(c.rules());
      assertThat(copy.replace(c.text())).isEqualTo(c.slowly());
    }
  }

  @Test
  void keepsLongStringsAndHalfPairs() throws Exception {
    Rule rule = Rule.of("北".repeat(100_000), "\ud83d");
    Replacer copy = (Replacer) Serialization.read(Serialization.write(Replacer.of(rule)));
    assertThat(copy.rules()).containsExactly(rule);
  }
}
