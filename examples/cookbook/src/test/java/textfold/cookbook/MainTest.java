package textfold.cookbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static Either<String, String> run(String input, String... args) {
    return Main.run(
        List.of(args), new ByteArrayInputStream(input.getBytes(UTF_8)), System.out, System.err);
  }

  @Test
  void listsEachRecipeOnALine() {
    assertThat(run("", "--list").get().lines())
        .hasSize(Chapter.all().flatMap(Chapter::recipes).length())
        .anyMatch(line -> line.matches("swap-words +replacing +Swap two words\\."));
  }

  @Test
  void showsHaskellJavaAndOutput() {
    String recipe = run("", "dot-product").get();
    assertThat(recipe)
        .containsSubsequence("```haskell\nmain = ", "```java\nstatic String", "```text\n32\n");
    assertThat(run("", "--all").get()).contains(recipe, "## escape-html", "## read-literal");
  }

  @ParameterizedTest
  @CsvSource({"anagarms,anagrams", "hammin,hamming-numbers", "shema,schema", "--lsit,--list"})
  void suggestsTheNearestName(String typed, String meant) {
    assertThat(run("", typed).getLeft()).endsWith("did you mean " + meant + "?");
  }

  @Test
  void aLanguageReadsStandardInput() {
    assertThat(run("a b", "pipeline", "words | length").get()).isEqualTo("2\n");
    assertThat(run("#see/x/", "citations").getLeft())
        .startsWith("(standard input):1:6: no work has");
    assertThat(run("", "pipeline").getLeft()).startsWith("usage:");
    assertThat(run("", "schema", "a", "b").getLeft()).startsWith("usage:");
  }

  @Test
  void aLanguageReadsAFileHoweverItWasSaved(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("tables.txt");
    for (byte[] saved :
        List.of("\ufeffé n:date\r\n".getBytes(UTF_8), "é n:date".getBytes(UTF_16))) {
      Files.write(file, saved);
      assertThat(run("", "schema", file.toString()).get())
          .isEqualTo("CREATE TABLE \"é\" (\n  \"n\" DATE\n);\n");
    }
    Files.write(file, "abé n:date".getBytes(ISO_8859_1));
    assertThat(run("", "schema", file.toString()).getLeft())
        .contains("tables.txt:1:3: the byte at offset 2", "UTF-8");
    assertThat(run("", "schema", file + ".gone").getLeft()).startsWith("cannot read " + file);
  }

  @ParameterizedTest
  @CsvSource({
    "nub,drop-repeated-words",
    "intersect,intersect(List.of(3",
    "attempt,Right(99999999999)",
    "distinctBy,duplicates-up-to-order",
    "SUDOKU,sudoku-candidates"
  })
  void findsARecipeByAFunctionOrAWordOfItsTask(String word, String recipe) {
    assertThat(run("", word).get()).contains(recipe).doesNotContain("tally");
  }

  @Test
  void thePipelineListsItsStagesWithTheirTypes() {
    assertThat(run("", "pipeline", "--help").get()).containsPattern("words +:: Text -> \\[Text]");
  }
}
