package textfold.command.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.vavr.collection.List;
import java.io.IOException;
import textfold.command.arguments.RulePlan.Header;
import textfold.command.secrets.EnvFile;
import textfold.command.secrets.Secrets;
import textfold.command.warnings.TypingWarnings;

/** Jazzer targets. A rule file gives rules or a message that names it, and never an exception. */
class RuleFilesFuzzTest {
  private static void behaves(Limits.Reading reading) throws IOException {
    assertThat(Transcript.of(reading)).matches("(?s)|\\[.*|<?rules.*");
  }

  @FuzzTest(maxDuration = "2m")
  void tables(byte[] bytes) throws IOException {
    for (Header header : Header.values()) {
      behaves(
          sink ->
              RuleTable.read(
                  bytes.length % 2 == 0 ? "rules.csv" : "rules.tsv",
                  new String(bytes, UTF_8),
                  header,
                  new TypingWarnings(sink, false, true)));
    }
  }

  @FuzzTest(maxDuration = "2m")
  void jsonAndMapFiles(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    behaves(sink -> JsonRules.read("rules", text, sink));
    behaves(
        sink ->
            new MapList(List.of(","), bytes.length % 2 == 0, true).readFile("rules", text, sink));
  }

  @FuzzTest(maxDuration = "2m")
  void envFiles(byte[] bytes) throws IOException {
    behaves(sink -> EnvFile.read("rules", new String(bytes, UTF_8), "*", sink));
  }

  @FuzzTest(maxDuration = "2m")
  void publishedFormats(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    behaves(sink -> Secrets.read("rules", text, "*", sink));
    for (String start : List.of("", "a->b\n", "a==>b\n", "note,to,from\n", "# a\n", "{")) {
      behaves(sink -> RuleFile.read("rules.txt", start + text, Header.DETECT, sink));
    }
  }
}
