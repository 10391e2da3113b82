package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static final JsonFactory JACKSON = new JsonFactory();
  private static final List<String> ATOMS =
      List.of(
          "0",
          "-12",
          "1.50",
          "2E-3",
          "0.1e+99999",
          "true",
          "false",
          "null",
          "\"\"",
          "\"a é😀\"",
          "\"\\n\\/\\\"\\ud83d\\u00E9\"");
  private static final String SLIPS = "{}[],:\"\\/ \t\n\f\u00a0\u0001'-+.019eEuxtn";

  @Property(seed = "9", tries = 300)
  void takesExactlyWhatJacksonTakes(@ForAll long seed) {
    Random random = new Random(seed);
    String document = document(3, random);
    assertThat(Json.read(document).isRight()).as(document).isTrue();
    for (int i = 0; i < 30; i++) {
      int at = random.nextInt(document.length());
      String slip =
          random.nextInt(4) == 0
              ? ""
              : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
      String text =
          i == 0
              ? document
              : document.substring(0, at) + slip + document.substring(at + random.nextInt(2));
      assertThat(Json.read(text).toOption().map(value -> tokens(Json.format(value)).get()))
          .as(text)
          .isEqualTo(tokens(text));
    }
  }

  private static String document(int depth, Random random) {
    String space = List.of("", "", " ", "\r\n\t").get(random.nextInt(4));
    return switch (random.nextInt(depth == 0 ? 1 : 3)) {
      case 0 -> space + ATOMS.get(random.nextInt(ATOMS.length())) + space;
      case 1 ->
          List.fill(random.nextInt(4), () -> document(depth - 1, random))
              .mkString("[", ",", "]" + space);
      default ->
          List.fill(random.nextInt(4), () -> "\"k\"" + space + ":" + document(depth - 1, random))
              .mkString("{" + space, ",", "}");
    };
  }

  /** Jackson's reading of {@code text}, if that is one value. */
  private static Option<List<String>> tokens(String text) {
    var tokens = new ArrayList<String>();
    try (JsonParser json = JACKSON.createParser(text)) {
      do {
        JsonToken token = json.nextToken();
        if (token == null) {
          return Option.none();
        }
        tokens.add(token + " " + json.getText());
      } while (!json.getParsingContext().inRoot());
      return Option.when(json.nextToken() == null, List.ofAll(tokens));
    } catch (IOException e) {
      return Option.none();
    }
  }

  @Test
  void formatsOneItemOnEachLine() {
    assertThat(Json.format(Json.read("{\"a\":[1,{}],\"b\":[]}").get()))
        .isEqualTo("{\n  \"a\": [\n    1,\n    {}\n  ],\n  \"b\": []\n}\n");
  }

  @Test
  void reportsEveryMistake() {
    assertThat(
            Carets.mistakes(Json.read("{\"a\": [1, 02, ture,],\n b: 1, \"c\" 2, \"d\": \"\\x\"")))
        .containsExactly(
            "1:11: a number cannot have a leading zero",
            "1:15: unexpected \"ture\", expecting a value; did you mean \"true\"?",
            "1:20: unexpected \"]\", expecting a value",
            "2:2: unexpected \"b\", expecting a string",
            "2:12: unexpected \"2\", expecting \":\"",
            "2:21: this is not a valid escape");
  }

  @Test
  void refusesDeepNestingOnce() {
    assertThat(Carets.mistakes(Json.read("[".repeat(200_000))))
        .containsExactly("1:258: this is nested deeper than the limit of 256");
    assertThat(Json.read("{\"a\":".repeat(256) + "1" + "}".repeat(256)).isRight()).isTrue();
    assertThat(Json.read("{\"a\":".repeat(256) + "?" + "}".repeat(256)).getLeft().single().offset())
        .isEqualTo(5 * 256);
  }

  @Test
  void thePrettyLayoutBreaksOnlyWhatDoesNotFit() {
    Json.Value value = Json.read("{\"a\":[1,2,3,4,5,6,7],\"東京\":{\"b\":[]}}").get();
    assertThat(Json.pretty(20, value))
        .isEqualTo("{\n  \"a\": [\n    1, 2, 3, 4, 5,\n    6, 7\n  ],\n  \"東京\": {\"b\": []}\n}\n");
  }
}
