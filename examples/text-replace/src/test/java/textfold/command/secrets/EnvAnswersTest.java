package textfold.command.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import textfold.command.formats.Transcript;

/** Replays what sh and the two dotenvs read from seeded files; see {@code env_answers.py}. */
class EnvAnswersTest {
  private record Answer(
      String text, Map<String, String> sh, Map<String, String> node, Map<String, String> python) {
    List<String> secrets() {
      return Stream.of(sh, node, python)
          .flatMap(values -> values.values().stream())
          .filter(value -> !value.isBlank())
          .toList();
    }
  }

  private static final List<Answer> ANSWERS = new ArrayList<>();

  @BeforeAll
  static void load() throws IOException {
    try (InputStream in = requireNonNull(Answer.class.getResourceAsStream("env-answers.txt"));
        JsonParser json = new JsonFactory().createParser(new String(in.readAllBytes(), UTF_8))) {
      while (json.nextToken() == JsonToken.START_ARRAY) {
        ANSWERS.add(new Answer(json.nextTextValue(), object(json), object(json), object(json)));
        json.nextToken();
      }
    }
    assertThat(ANSWERS).hasSizeGreaterThanOrEqualTo(500);
  }

  private static Map<String, String> object(JsonParser json) throws IOException {
    Map<String, String> values = new HashMap<>();
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      values.put(json.currentName(), json.nextTextValue());
    }
    return values;
  }

  private static Map<String, String> lastValues(EnvReader reader) {
    Map<String, String> values = new HashMap<>();
    reader.readAll().stream()
        .flatMap(statement -> statement.settings.stream())
        .forEach(setting -> values.put(setting.getKey(), setting.getValue()));
    return values;
  }

  private static void agrees(
      Function<String, EnvReader> reader, Function<Answer, Map<String, String>> tool) {
    for (Answer answer : ANSWERS) {
      assertThat(lastValues(reader.apply(answer.text())))
          .as(answer.text())
          .isEqualTo(tool.apply(answer));
    }
  }

  @Test
  void readsAsNodeDoes() {
    agrees(NodeDotenv::new, Answer::node);
  }

  @Test
  void readsAsPythonDoes() {
    agrees(PythonDotenv::new, Answer::python);
  }

  /** A file that is refused shows nothing, and is not counted. */
  @Test
  void hidesEveryValueThatAToolReads() throws IOException {
    int checked = 0;
    int ofSeveralLines = 0;
    for (Answer answer : ANSWERS) {
      String read = Transcript.of(sink -> EnvFile.read("env", answer.text(), "*", sink));
      if (read.startsWith("env:")) {
        continue;
      }
      for (String secret : answer.secrets()) {
        assertThat(read).as(answer.text()).contains("[" + secret + "|*]");
        checked++;
        ofSeveralLines += secret.contains("\n") ? 1 : 0;
      }
    }
    assertThat(checked).isGreaterThan(1000);
    assertThat(ofSeveralLines).isGreaterThan(100);
  }
}
