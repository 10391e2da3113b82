package textfold.command.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Random;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.replace.Replacer;
import textfold.replace.Rule;

/** Seeded secrets, as encoders that are not ours write them. */
class EncodedSecretsTest {
  private static final int[] CHARACTERS =
      "abcXYZ019 \t\"'\\/&<>+=%$`!*~;é€😀".codePoints().toArray();
  private static final Random RANDOM = new Random(6);
  private static final List<String> SECRETS =
      List.fill(
          150,
          () ->
              List.fill(8 + RANDOM.nextInt(20), () -> CHARACTERS[RANDOM.nextInt(CHARACTERS.length)])
                  .map(Character::toString)
                  .mkString());

  private static String masked(String secret, String text) {
    return Replacer.builder()
        .addAll(List.ofAll(SecretForms.of(secret, false)).prepend(secret).map(s -> Rule.of(s, "#")))
        .mask()
        .build()
        .replace(text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void jackson(boolean ascii) throws IOException {
    JsonFactory json =
        JsonFactory.builder().configure(JsonWriteFeature.ESCAPE_NON_ASCII, ascii).build();
    for (String secret : SECRETS) {
      StringWriter out = new StringWriter();
      try (JsonGenerator generator = json.createGenerator(out)) {
        generator.writeString(secret);
      }
      assertThat(masked(secret, out.toString())).as(secret).matches("\"?#\"?");
    }
  }

  @Test
  void pythonBytes() {
    assertThat(masked("it's café!", "b\"it's caf\\xc3\\xa9!\"")).isEqualTo("b\"#\"");
  }

  @Test
  void urlsAndXml() throws Exception {
    for (String secret : SECRETS) {
      assertThat(masked(secret, URLEncoder.encode(secret, UTF_8))).as(secret).isEqualTo("#");
      StringWriter out = new StringWriter();
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartElement("e");
      xml.writeAttribute("k", secret);
      xml.writeCharacters(secret);
      xml.flush();
      assertThat(masked(secret, out.toString())).as(secret).matches("<e k=\"?#\"?>?#|<e k=\"?#");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "u", "u:"})
  void base64KeepsAtMostTheGroupsAtTheEdges(String before) {
    for (String secret : SECRETS) {
      for (Base64.Encoder encoder : List.of(Base64.getEncoder(), Base64.getUrlEncoder())) {
        String text = encoder.encodeToString((before + secret + "@").getBytes(UTF_8));
        assertThat(masked(secret, text)).as(secret).matches(".{0,3}#.{0,5}");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void bashTraces(String locale) throws IOException {
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-c", "while IFS= read -r s; do (set -x; : \"$s\"); done");
    bash.environment().put("LC_ALL", locale);
    bash.environment().put("PS4", "+ ");
    Process process = bash.start();
    try (var in = process.getOutputStream()) {
      in.write(SECRETS.mkString("", "\n", "\n").getBytes(UTF_8));
    }
    List<String> lines =
        List.ofAll(new String(process.getErrorStream().readAllBytes(), UTF_8).lines());
    assertThat(lines.size()).isEqualTo(SECRETS.size());
    SECRETS
        .zip(lines)
        .forEach(
            each ->
                assertThat(masked(each._1(), each._2())).as(each._2()).matches("\\+ : \\$?'?#'?"));
  }
}
