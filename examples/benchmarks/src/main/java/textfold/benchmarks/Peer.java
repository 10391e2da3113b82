package textfold.benchmarks;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ahocorasick.trie.PayloadTrie;
import org.apache.commons.lang3.StringUtils;
import textfold.replace.Rule;

/** The other ways to replace many strings on the JVM, each used as well as it can be. */
enum Peer {
  HANKCS("hankcs") {
    @Override
    UnaryOperator<String> compile(List<Rule> rules) {
      var trie = new AhoCorasickDoubleArrayTrie<String>();
      trie.build(asMap(rules));
      int longest = longest(rules);
      return text -> {
        Splicer out = new Splicer(text, longest);
        AhoCorasickDoubleArrayTrie.IHit<String> onHit = out::offer;
        trie.parseText(text, onHit);
        return out.finish();
      };
    }
  },

  AHOCORASICK("org.ahocorasick") {
    @Override
    UnaryOperator<String> compile(List<Rule> rules) {
      var builder = PayloadTrie.<String>builder();
      asMap(rules).forEach(builder::addKeyword);
      PayloadTrie<String> trie = builder.build();
      int longest = longest(rules);
      return text -> {
        Splicer out = new Splicer(text, longest);
        trie.parseText(
            text,
            hit -> {
              out.offer(hit.getStart(), hit.getEnd() + 1, hit.getPayload());
              return true;
            });
        return out.finish();
      };
    }
  },

  REGEX("a regex") {
    @Override
    UnaryOperator<String> compile(List<Rule> rules) {
      Pattern any =
          Pattern.compile(searches(longestFirst(rules)).map(Pattern::quote).mkString("|"));
      var quoted =
          asMap(
              rules.map(
                  rule ->
                      Rule.of(
                          rule.search().value(), Matcher.quoteReplacement(rule.replacement()))));
      return text -> any.matcher(text).replaceAll(match -> quoted.get(match.group()));
    }
  },

  CHAINED("chained String.replace") {
    @Override
    UnaryOperator<String> compile(List<Rule> rules) {
      return withArrays(
          rules,
          (text, searches, replacements) -> {
            String result = text;
            for (int i = 0; i < searches.length; i++) {
              result = result.replace(searches[i], replacements[i]);
            }
            return result;
          });
    }
  },

  REPLACE_EACH("replaceEach") {
    @Override
    UnaryOperator<String> compile(List<Rule> rules) {
      return withArrays(rules, StringUtils::replaceEach);
    }
  };

  final String title;

  Peer(String title) {
    this.title = title;
  }

  abstract UnaryOperator<String> compile(List<Rule> rules);

  private static UnaryOperator<String> withArrays(
      List<Rule> rules, io.vavr.Function3<String, String[], String[], String> replace) {
    List<Rule> ordered = longestFirst(rules);
    String[] searches = searches(ordered).toJavaArray(String[]::new);
    String[] replacements = ordered.map(Rule::replacement).toJavaArray(String[]::new);
    return text -> replace.apply(text, searches, replacements);
  }

  /** The order in which a peer that takes the first listed rule takes the longest. */
  private static List<Rule> longestFirst(List<Rule> rules) {
    return rules.sortBy(rule -> -rule.search().value().length());
  }

  private static List<String> searches(List<Rule> rules) {
    return rules.map(rule -> rule.search().value());
  }

  private static int longest(List<Rule> rules) {
    return searches(rules).foldLeft(1, (most, search) -> Math.max(most, search.length()));
  }

  private static java.util.Map<String, String> asMap(List<Rule> rules) {
    var map = new java.util.HashMap<String, String>();
    rules.forEach(rule -> map.put(rule.search().value(), rule.replacement()));
    return map;
  }
}
