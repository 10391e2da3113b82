package textfold.replace;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import java.util.Comparator;
import textfold.text.NonEmptyString;
import textfold.text.Slice;
import textfold.trie.Trie;

/**
 * Haskell's {@code Text.Replace}, function for function. Each call starts from the rules again: to
 * apply them to many texts, keep a {@link Replacer}.
 *
 * <p>Costs are given for n characters of text and r characters of rules.
 */
public final class Replace {
  private Replace() {}

  /**
   * Applies {@code rules} in one pass. Of two with the same search string the last wins. O(n + r).
   *
   * <pre>{@code
   * replaceWithList(List.of(Rule.of("a", "b"), Rule.of("b", "a")), "abba")   // "baab"
   * }</pre>
   */
  public static String replaceWithList(Iterable<Rule> rules, String text) {
    notNull("replaceWithList", "rules", rules, "text", text);
    return Replacer.ofAll(rules).replace(text);
  }

  /** Applies a map of rules in one pass. O(n + r). */
  public static String replaceWithMap(Map<NonEmptyString, String> rules, String text) {
    notNull("replaceWithMap", "rules", rules, "text", text);
    return replaceWithList(mapToAscList(rules), text);
  }

  /**
   * Applies a trie of rules by the plainest method there is: at each position, replace the longest
   * key or else copy a character. O(n·k) at worst, for a longest key of k characters.
   *
   * @throws IllegalArgumentException if the trie has a value for the empty key
   */
  public static String replaceWithTrie(Trie<String> rules, String text) {
    notNull("replaceWithTrie", "rules", rules, "text", text);
    if (rules.value().isDefined()) {
      throw new IllegalArgumentException("replaceWithTrie: rules has an empty search string");
    }
    StringBuilder out = new StringBuilder();
    Slice rest = Slice.of(text);
    while (!rest.isEmpty()) {
      String first = Character.toString(Character.codePointAt(rest, 0));
      Tuple2<String, String> step = rules.longestPrefixOf(rest).getOrElse(Tuple.of(first, first));
      out.append(step._2());
      rest = rest.subSequence(step._1().length(), rest.length());
    }
    return out.toString();
  }

  /**
   * Replaces each of {@code keys} by the value in the same place of {@code values}. O(n + r).
   *
   * <pre>{@code
   * listReplace(List.of("a", "b"), List.of("1", "2"), "cab")   // "c12"
   * }</pre>
   *
   * @throws IllegalArgumentException if the lists differ in length, or a key is empty
   */
  public static String listReplace(Iterable<String> keys, Iterable<String> values, String text) {
    notNull("listReplace", "keys", keys, "values", values, "text", text);
    List<String> searches = List.ofAll(keys);
    List<String> replacements = List.ofAll(values);
    if (searches.length() != replacements.length()) {
      throw new IllegalArgumentException(
          "listReplace: keys has "
              + searches.length()
              + " elements but values has "
              + replacements.length());
    }
    return replaceWithList(searches.zipWith(replacements, Rule::of), text);
  }

  /**
   * The rules as a map in code-point order. Of two with one search string the last wins. O(r log
   * r).
   */
  public static SortedMap<NonEmptyString, String> listToMap(Iterable<Rule> rules) {
    notNull("listToMap", "rules", rules);
    return Iterator.ofAll(rules)
        .foldLeft(TreeMap.empty(), (map, rule) -> map.put(rule.search(), rule.replacement()));
  }

  /**
   * The rules of a map, in code-point order of their search strings. O(r) for a sorted map.
   *
   * <p>Law: {@code listToMap(mapToAscList(m))} equals {@code m}.
   */
  public static List<Rule> mapToAscList(Map<NonEmptyString, String> rules) {
    notNull("mapToAscList", "rules", rules);
    return rules.iterator(Rule::new).toList().sorted(Comparator.comparing(Rule::search));
  }

  /** The rules as a trie. Of two with the same search string the last wins. O(r). */
  public static Trie<String> listToTrie(Iterable<Rule> rules) {
    notNull("listToTrie", "rules", rules);
    return Trie.ofAll(
        Iterator.ofAll(rules).map(rule -> Tuple.of(rule.search().value(), rule.replacement())));
  }

  /**
   * The trie of rules that are in ascending order, which Haskell takes on trust. O(r).
   *
   * @throws IllegalArgumentException if a search string comes after a greater one
   */
  public static Trie<String> ascListToTrie(Iterable<Rule> rules) {
    notNull("ascListToTrie", "rules", rules);
    List<Rule> all = List.ofAll(rules);
    int fall =
        all.zipWith(all.drop(1), (a, b) -> a.search().compareTo(b.search()))
            .indexWhere(order -> order > 0);
    if (fall >= 0) {
      throw new IllegalArgumentException(
          "ascListToTrie: rules is out of order at index " + (fall + 1));
    }
    return listToTrie(all);
  }

  /** A map of rules as a trie. O(r). */
  public static Trie<String> mapToTrie(Map<NonEmptyString, String> rules) {
    notNull("mapToTrie", "rules", rules);
    return listToTrie(rules.iterator(Rule::new));
  }

  /**
   * Draws a trie: siblings in code-point order, chains without a value merged, values as {@link
   * textfold.text.Show} writes them, and a blank line after each top-level tree. O(output).
   *
   * <pre>{@code
   * c
   * |
   * +- at - "1"
   * |
   * `- ow - "2"
   * }</pre>
   */
  public static String drawTrie(Trie<?> trie) {
    notNull("drawTrie", "trie", trie);
    return TrieDrawing.draw(trie);
  }
}
