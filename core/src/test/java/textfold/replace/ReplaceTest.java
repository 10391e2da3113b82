package textfold.replace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.replace.Replace.ascListToTrie;
import static textfold.replace.Replace.drawTrie;
import static textfold.replace.Replace.listReplace;
import static textfold.replace.Replace.listToMap;
import static textfold.replace.Replace.listToTrie;
import static textfold.replace.Replace.mapToAscList;
import static textfold.replace.Replace.mapToTrie;
import static textfold.replace.Replace.replaceWithList;
import static textfold.replace.Replace.replaceWithMap;
import static textfold.replace.Replace.replaceWithTrie;

import io.vavr.collection.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import textfold.trie.Trie;

class ReplaceTest {
  @Property(seed = "5")
  void listMapAndTrieAgreeWithTheSlowTwin(@ForAll long seed) {
    Case c = Case.random(seed, 30);
    assertThat(
            List.of(
                replaceWithList(c.rules(), c.text()),
                replaceWithMap(listToMap(c.rules()), c.text()),
                replaceWithTrie(listToTrie(c.rules()), c.text())))
        .containsOnly(c.slowly());
  }

  @Property(seed = "6", tries = 200)
  void everyRouteGivesTheSameTrie(@ForAll long seed) {
    List<Rule> rules = Case.random(seed, 1).rules();
    assertThat(List.of(mapToTrie(listToMap(rules)), ascListToTrie(mapToAscList(listToMap(rules)))))
        .containsOnly(listToTrie(rules));
  }

  @Test
  void ordersRulesByCodePoint() {
    assertThat(
            mapToAscList(listToMap(List.of(Rule.of("😀", "1"), Rule.of("\uffff", "2"))))
                .map(Rule::replacement))
        .containsExactly("2", "1");
  }

  @Test
  void refusesMistakes() {
    assertThatThrownBy(() -> ascListToTrie(List.of(Rule.of("b", ""), Rule.of("a", ""))))
        .hasMessage("ascListToTrie: rules is out of order at index 1");
    assertThatThrownBy(() -> listReplace(List.of("a", "b"), List.of("1"), ""))
        .hasMessage("listReplace: keys has 2 elements but values has 1");
    assertThatThrownBy(() -> replaceWithTrie(Trie.<String>empty().put("", "x"), "a"))
        .hasMessage("replaceWithTrie: rules has an empty search string");
  }

  @Test
  void pairsKeysWithValues() {
    assertThat(listReplace(List.of("a", "b"), List.of("1", "2"), "cab")).isEqualTo("c12");
  }

  @Test
  void drawsATrie() {
    List<Rule> rules =
        List.of(
            Rule.of("cart", "1"), Rule.of("carton", "2"), Rule.of("cow", "3"), Rule.of("dog", "4"));
    assertThat(drawTrie(listToTrie(rules)))
        .isEqualTo(
            """
        c
        |
        +- art - "1"
        |  |
        |  `- on - "2"
        |
        `- ow - "3"

        dog - "4"

        """);
    assertThat(drawTrie(listToTrie(List.of(Rule.of("é", "é1")))))
        .isEqualTo("é - \"\\233\\&1\"\n\n");
    assertThat(drawTrie(Trie.empty())).isEmpty();
  }
}
