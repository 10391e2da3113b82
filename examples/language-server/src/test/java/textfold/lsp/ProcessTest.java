package textfold.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.lsp.Client.ID;
import static textfold.lsp.Client.range;

import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.parse.Lexer;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private Process process;

  static final class Noisy {
    private Noisy() {}

    public static void main(String[] args) {
      Server.of(
              Lexer.standard()
                  .identifier()
                  .map(
                      word -> {
                        System.out.println("Content-Length: 500\r\n\r\n" + word);
                        return word;
                      }))
          .serve();
    }
  }

  private Client start(Class<?> main) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new Client(process.getInputStream(), process.getOutputStream(), Client.MODERN);
  }

  @AfterEach
  void end() {
    Option.of(process).forEach(Process::destroyForcibly);
  }

  @Test
  void printingDoesNotDisturbTheProtocol() throws Exception {
    try (Client client = start(Noisy.class)) {
      client.open("word");
      assertThat(client.errors()).isEmpty();
      client.server.exit();
      assertThat(process.waitFor()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/editors.md"})
  void theServerOnAPageCompiles(String page, @TempDir Path folder) throws IOException {
    Matcher block =
        Pattern.compile("(?ms)^```java server\n(.*?)^```$")
            .matcher(Files.readString(Path.of("../..", page)));
    assertThat(block.find()).isTrue();
    String code = block.group(1);
    Path source =
        Files.writeString(
            folder.resolve("Main.java"),
            code.contains("class Main")
                ? code
                : "class Main { static org.jparsec.Parser<?> settings; " + code + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
  }

  @Test
  @Tag("slow")
  void tenThousandEditsFitInASmallHeap() throws Exception {
    String line = "print \"😀\", (1 + 2) * 3";
    String typed = "ab (\"):=+1 ";
    Random random = new Random(1);
    try (Client client = start(ScriptServer.class)) {
      // All the versions of this text together would not fit in the heap.
      client.open((line + "\r\n").repeat(300));
      for (int pair = 0; pair < 5000; pair++) {
        int row = random.nextInt(300);
        int column = 10 + random.nextInt(line.length() - 10);
        client.change(
            range(row, column, row, column), "" + typed.charAt(random.nextInt(typed.length())));
        var completion =
            client.documents.completion(new CompletionParams(ID, new Position(row, column)));
        if (pair % 25 == 0) {
          assertThat(completion.join()).isNotNull();
          assertThat(client.errors())
              .noneMatch(error -> error.getMessage().contains("analysis failed"));
        }
        client.change(range(row, column, row, column + 1), "");
      }
      assertThat(client.errors()).isEmpty();
      assertThat(client.format().join()).isEmpty();

      client.change(null, (line + "\n").repeat(Document.LONGEST / (line.length() + 1)));
      assertThat(client.errors()).isEmpty();
      assertThat(client.tokens()).isNotEmpty();
      client.server.shutdown().join();
      client.server.exit();
      assertThat(process.waitFor()).isZero();
    }
  }
}
