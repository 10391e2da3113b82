package textfold.cookbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static textfold.text.Splits.lines;
import static textfold.text.Splits.unlines;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import textfold.list.Chunks;
import textfold.text.Cases;
import textfold.text.Splits;

class RecipesTest {
  private static final Path PAGES = Path.of("../../docs/cookbook");
  private static final List<Recipe> RECIPES = Chapter.all().flatMap(Chapter::recipes);

  /** The outputs on record are GHC's, or worked out from the rules where it lacks Text.Replace. */
  @Test
  void everyRecipeGivesTheOutputOnRecord() throws IOException {
    String record =
        Files.readString(Path.of("src/test/resources/textfold/cookbook/haskell-outputs.txt"));
    assertThat(RECIPES.map(recipe -> "== " + recipe.name() + "\n" + recipe.output()))
        .containsExactlyInAnyOrderElementsOf(
            Chunks.splitBefore(line -> line.startsWith("== "), lines(record)).map(Splits::unlines));
  }

  @TestFactory
  @EnabledIfSystemProperty(named = "ghc", matches = ".*")
  Iterable<DynamicTest> everyRecipePrintsTheSameInGhc(@TempDir Path folder) {
    return RECIPES
        .filter(recipe -> !needsTextReplace(recipe))
        .map(
            recipe ->
                dynamicTest(
                    recipe.name(),
                    () -> assertThat(ghc(recipe, folder)).isEqualTo(recipe.output())));
  }

  @Test
  void theContentsPageLinksEveryChapterAndNamesWhatGhcSkips() throws IOException {
    assertThat(
            Files.readString(PAGES.resolve("README.md"))
                + Files.readString(PAGES.resolve("../CONTRIBUTING.md")))
        .contains(Chapter.all().map(chapter -> "(" + fileName(chapter) + ")"))
        .contains(
            RECIPES.filter(RecipesTest::needsTextReplace).map(recipe -> "`" + recipe.name() + "`"));
  }

  @TestFactory
  Iterable<DynamicTest> everyPageIsItsChapter() {
    return Chapter.all()
        .map(
            chapter ->
                dynamicTest(
                    chapter.title(),
                    () -> {
                      Path file = PAGES.resolve(fileName(chapter));
                      if (Boolean.getBoolean("rewritePages")) {
                        Files.writeString(file, page(chapter));
                      }
                      assertThat(Files.readString(file))
                          .as("%s is stale; run mvn test -DrewritePages", file)
                          .isEqualTo(page(chapter));
                    }));
  }

  private static String page(Chapter chapter) {
    return List.of(
            "<!-- Made from " + chapter.title() + ".java by mvn test -DrewritePages. -->\n",
            "# " + chapter.title() + "\n",
            chapter.summary() + " A chapter of the [cookbook](README.md).\n")
        .appendAll(chapter.recipes().map(Recipe::render))
        .append("## Imports\n\n" + Recipe.fenced("java", unlines(chapter.imports())))
        .mkString("\n");
  }

  private static String fileName(Chapter chapter) {
    return Cases.toLower(chapter.title()) + ".md";
  }

  private static boolean needsTextReplace(Recipe recipe) {
    return recipe.haskell().contains("import Text.Replace");
  }

  private static String ghc(Recipe recipe, Path folder) throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("Main.hs"), recipe.haskell());
    Path output = folder.resolve("output");
    Process ghc =
        new ProcessBuilder("ghc", "-w", "-e", "main", source.toString(), "+RTS", "-M500m")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(ghc.waitFor(1, TimeUnit.MINUTES)).as("GHC ends within a minute").isTrue();
    } finally {
      ghc.destroyForcibly();
    }
    return Files.readString(output);
  }
}
