package textfold.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cookbook's chapters are left to RecipesTest, which makes them from compiled source. */
class DocsTest {
  private static final Path ROOT = Path.of("../..");

  static List<Path> pages() throws IOException {
    try (var files = Files.list(ROOT.resolve("docs"))) {
      return List.ofAll(files)
          .filter(file -> file.toString().endsWith(".md"))
          .append(ROOT.resolve("docs/cookbook/README.md"))
          .append(ROOT.resolve("README.md"));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theJavaCompilesAndDoesWhatThePageSays(Path file, @TempDir Path folder) throws Exception {
    Page page = Page.read(file);
    PrintStream standardOutput = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      assertThat(page.run(folder)).containsExactlyElementsOf(page.claimedValues());
    } finally {
      System.setOut(standardOutput);
    }
    assertThat(printed.toString(UTF_8))
        .isEqualToNormalizingNewlines(page.blocks("text").mkString());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path file) throws IOException {
    assertThat(Page.read(file).links()).allMatch(Files::exists);
  }
}
