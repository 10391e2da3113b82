package textfold.replace;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.API;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Random;
import textfold.replace.internal.Tuning;

/** The engine's forms, and every way to run one. */
final class Forms {
  /**
   * Flat and paged; with all rows, a few and only the roots'; in tiny blocks, laned blocks and one
   * block; with the sieve for all text, with the shortcut for short text, and with no sieve.
   */
  static final List<Tuning> ALL =
      API.For(
              List.of(1 << 20, 0),
              List.of(1 << 20, 60, 0),
              List.of(1, 5, 128, 4096),
              List.of(0, 64, Integer.MAX_VALUE))
          .yield(Tuning::new);

  private Forms() {}

  static Tuning random(Random random) {
    return ALL.get(random.nextInt(ALL.length()));
  }

  /** Runs the rules on a string, through their matches, and on streams with tiny reads. */
  static void assertGives(
      List<Rule> rules, Settings settings, Tuning form, String text, String expected)
      throws IOException {
    Rewriter rewriter = new Rewriter(rules.toJavaArray(Rule[]::new), settings, form);
    Object[] setting = {rules, text, settings, form};
    assertThat(rewriter.replace(text)).as("%s on %s, %s in %s", setting).isEqualTo(expected);
    List<Rewriter.Found> found = rewriter.find(text).toList();
    assertThat(Rewriter.splice(text, found.iterator(), Match::replacement))
        .as("matches of %s on %s, %s in %s", setting)
        .isEqualTo(expected);
    for (Trickle in :
        List.of(
            new Trickle(text, 1, true), new Trickle(text, 3, false), new Trickle(text, 77, true))) {
      StringWriter out = new StringWriter();
      long count = rewriter.replace(in, out);
      assertThat(out.toString()).as("%s streamed on %s, %s in %s", setting).isEqualTo(expected);
      assertThat(count).isEqualTo(found.length());
    }
  }

  /** Rules written as {@code a→b;c→d}. */
  static List<Rule> parse(String rules) {
    return List.of(rules.split(";", -1))
        .map(rule -> rule.split("→", -1))
        .map(pair -> Rule.of(pair[0], pair[1]));
  }

  static String stitch(List<String> pieces, int count, Random random) {
    return List.fill(count, () -> pieces.get(random.nextInt(pieces.length()))).mkString();
  }
}
