package textfold.trie;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.util.Arrays;
import java.util.Comparator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import textfold.Serialization;
import textfold.replace.Replace;

class TrieTest {
  @Provide
  Arbitrary<String> keys() {
    return Arbitraries.of("a", "b", "\uffff", "😀")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "7")
  void behavesAsASortedMap(
      @ForAll java.util.List<@From("keys") String> added,
      @ForAll java.util.List<@From("keys") String> removed,
      @ForAll("keys") String probe) {
    List<Tuple2<String, Integer>> entries = List.ofAll(added).zipWithIndex();
    Comparator<String> order =
        (a, b) -> Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());
    Map<String, Integer> map = TreeMap.ofEntries(order, entries).removeAll(removed);
    Trie<Integer> trie = List.ofAll(removed).foldLeft(Trie.ofAll(entries), Trie::remove);

    assertThat(trie.entries().toList()).isEqualTo(map.toList());
    assertThat(trie.size()).isEqualTo(map.size());
    assertThat(trie.get(probe)).isEqualTo(map.get(probe));
    assertThat(trie.value()).isEqualTo(map.get(""));
    assertThat(trie.entriesWithPrefix(probe).toList())
        .isEqualTo(map.toList().filter(e -> e._1().startsWith(probe)));
    List<Tuple2<String, Integer>> prefixes = map.toList().filter(e -> probe.startsWith(e._1()));
    assertThat(trie.shortestPrefixOf(probe)).isEqualTo(prefixes.headOption());
    assertThat(trie.longestPrefixOf(probe)).isEqualTo(prefixes.lastOption());
    assertThat(trie).isEqualTo(Trie.ofAll(map)).hasSameHashCodeAs(Trie.ofAll(map));
    assertThat(trie.branches()).isEqualTo(Trie.ofAll(map).branches());
  }

  @Test
  void isPersistent() {
    Trie<Integer> before = Trie.<Integer>empty().put("a", 1);
    assertThat(before.put("a", 2).get("a")).containsExactly(2);
    assertThat(before.remove("a").isEmpty()).isTrue();
    assertThat(before).hasToString("Trie((a, 1))").isNotEqualTo(before.put("a", 2));
  }

  @Test
  void aVeryLongKeyBreaksNothing() throws Exception {
    String key = "k".repeat(100_000);
    Trie<String> trie = Trie.<String>empty().put(key, "v");
    assertThat(Serialization.read(Serialization.write(trie)))
        .isEqualTo(trie)
        .hasSameHashCodeAs(trie)
        .hasToString("Trie((" + key + ", v))");
    assertThat(trie.longestPrefixOf(key + "x")).containsExactly(Tuple.of(key, "v"));
    assertThat(trie.remove(key).branches()).isEmpty();
    assertThat(Replace.drawTrie(trie)).isEqualTo(key + " - \"v\"\n\n");
  }
}
