package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.pattern.Patterns;
import textfold.benchmarks.Contest.Entrant;
import textfold.parse.CodePoints;
import textfold.parse.Combinators;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.read.Numbers;
import textfold.text.Basics;

/** The contests of the combinators, against what jparsec offers alone. Inputs are seeded. */
final class ParseContests {
  private ParseContests() {}

  static List<Contest> all() {
    return List.of(doubles(), keywords());
  }

  private static Contest doubles() {
    Callable<String> input =
        () ->
            new Random(1)
                .doubles(1_000_000, -1000, 1000)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(","));
    Parser<List<Double>> ours = Combinators.sepBy(Numbers.floating(), CodePoints.string(","));
    Parser<java.util.List<Double>> stock =
        Patterns.among("+-")
            .optional()
            .next(Patterns.SCIENTIFIC_NOTATION.or(Patterns.DECIMAL))
            .toScanner("a number")
            .source()
            .map(Double::parseDouble)
            .sepBy(Scanners.isChar(','));
    return Contest.of(
        "parse",
        "a million doubles",
        () -> on(input.call(), text -> Parse.all(ours, text).get()),
        Entrant.of("jparsec", () -> on(input.call(), stock::parse)));
  }

  private static Contest keywords() {
    Random random = new Random(2);
    List<String> keywords = Stream.continually(() -> word(random)).distinct().take(500).toList();
    Callable<String> input =
        () ->
            new Random(3)
                .ints(100_000, 0, 500)
                .mapToObj(keywords.toArray()::get)
                .collect(Collectors.joining(" "));
    Lexer lexer = Lexer.standard();
    Parser<List<String>> ours =
        lexer.whole(Combinators.many(lexer.choice(keywords.toMap(word -> word, word -> word))));
    Parser<java.util.List<String>> stock =
        Parsers.or(
                keywords
                    .sortBy(word -> -word.length())
                    .map(word -> Scanners.string(word).retn(word)))
            .followedBy(Scanners.WHITESPACES.skipMany())
            .many();
    return Contest.of(
        "parse",
        "500 keywords",
        () -> on(input.call(), text -> Parse.all(ours, text).get()),
        Entrant.of("jparsec", () -> on(input.call(), stock::parse)));
  }

  private static String word(Random random) {
    return Basics.pack(List.fill(3 + random.nextInt(8), () -> 'a' + random.nextInt(26)));
  }
}
