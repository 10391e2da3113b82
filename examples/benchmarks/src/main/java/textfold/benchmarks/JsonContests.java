package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import textfold.benchmarks.Contest.Entrant;
import textfold.cookbook.languages.Json;
import textfold.cookbook.languages.Json.Atom;
import textfold.cookbook.languages.Json.Items;
import textfold.cookbook.languages.Json.Member;
import textfold.cookbook.languages.Json.Members;
import textfold.cookbook.languages.Json.Text;
import textfold.cookbook.languages.Json.Value;

/**
 * The cookbook's JSON, with its recovery, on seeded documents. Every entrant builds the same tree.
 */
final class JsonContests {
  private static final JsonFactory JACKSON = new JsonFactory();
  private static final List<String> WORDS =
      List.of(
          "the",
          "quick",
          "brown",
          "foxes",
          "jumped",
          "over",
          "lazy",
          "café",
          "and",
          "sleeping",
          "dogs");

  private JsonContests() {}

  static List<Contest> all() {
    return List.of(
            contests("strings", 8_000, JsonContests::post),
            contests("structure", 1_500, random -> tree(5, random)),
            contests("numbers", 1_000, JsonContests::points))
        .flatMap(both -> both)
        .sortBy(Contest::job);
  }

  private static List<Contest> contests(String kind, int items, Function<Random, String> item) {
    Callable<String> input =
        () -> {
          Random random = new Random(4);
          return List.fill(items, () -> item.apply(random)).mkString("[\n", ",\n", "\n]");
        };
    Callable<Callable<?>> ours = () -> on(input.call(), text -> Json.read(text).get());
    List<Entrant> peers =
        dotParse()
            .map(peer -> Entrant.of("dot-parse", () -> on(input.call(), peer)))
            .prepend(Entrant.of("jparsec", () -> on(input.call(), new JparsecJson())));
    return List.of(
        Contest.of("JSON", kind, ours, peers.toJavaArray(Entrant[]::new)),
        Contest.of(
            "JSON by hand",
            kind,
            ours,
            Entrant.of("jackson-core", () -> on(input.call(), JsonContests::byJackson))));
  }

  @SuppressWarnings("unchecked") // The class is ours, and is only missing before Java 21.
  private static List<Function<String, Value>> dotParse() {
    return Try.of(
            () ->
                (Function<String, Value>)
                    Class.forName("textfold.benchmarks.DotParseJson")
                        .asSubclass(Function.class)
                        .getDeclaredConstructor()
                        .newInstance())
        .toList();
  }

  private static String post(Random random) {
    return "  {\"title\": "
        + sentence(5, random)
        + ", \"author\": "
        + sentence(2, random)
        + ", \"body\": "
        + sentence(40, random)
        + "}";
  }

  private static String sentence(int words, Random random) {
    return List.fill(
            words,
            () ->
                random.nextInt(40) == 0
                    ? "\\\"\\u00e9\\n"
                    : WORDS.get(random.nextInt(WORDS.length())))
        .mkString("\"", " ", "\"");
  }

  private static String tree(int depth, Random random) {
    return switch (depth == 0 ? 0 : 1 + random.nextInt(2)) {
      case 0 -> List.of("true", "false", "null", "1", "\"a\"").get(random.nextInt(5));
      case 1 -> List.fill(random.nextInt(6), () -> tree(depth - 1, random)).mkString("[", ",", "]");
      default ->
          List.fill(random.nextInt(6), () -> sentence(1, random) + ": " + tree(depth - 1, random))
              .mkString("{", ", ", "}");
    };
  }

  private static String points(Random random) {
    return List.fill(
            60,
            () ->
                "["
                    + (random.nextDouble() * 360 - 180)
                    + ","
                    + (random.nextFloat() * 90)
                    + ","
                    + random.nextInt(9000)
                    + "]")
        .mkString("[", ",", "]");
  }

  private static Value byJackson(String text) {
    return Try.withResources(() -> JACKSON.createParser(text))
        .of(json -> value(json, json.nextToken()))
        .get();
  }

  private static Value value(JsonParser json, JsonToken token) throws IOException {
    if (token == JsonToken.START_ARRAY) {
      var items = new ArrayList<Value>();
      for (JsonToken next = json.nextToken();
          next != JsonToken.END_ARRAY;
          next = json.nextToken()) {
        items.add(value(json, next));
      }
      return new Items(List.ofAll(items));
    } else if (token == JsonToken.START_OBJECT) {
      var members = new ArrayList<Member>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        members.add(new Member(json.currentName(), value(json, json.nextToken())));
      }
      return new Members(List.ofAll(members));
    }
    return token == JsonToken.VALUE_STRING ? new Text(json.getText()) : new Atom(json.getText());
  }
}
