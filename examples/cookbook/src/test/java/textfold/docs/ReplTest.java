package textfold.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Prelude.lines;
import static textfold.text.Cuts.breakOn;
import static textfold.text.Splits.splitOn;
import static textfold.text.Splits.words;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What can go wrong only in the REPL. It compiles each statement apart, which is slow, so one page
 * is really pasted. DocsTest checks the values of the others.
 */
@Tag("slow")
class ReplTest {
  @Test
  void theReadmeCanBePastedIntoTheRepl() throws IOException {
    Page page = Page.read(Path.of("../../README.md"));
    assertThat(page.claimedValues()).isNotEmpty();
    List<String> lines =
        lines(Files.readString(Program.REPL_SET_UP))
            .append("var values = new java.util.ArrayList<Object>();")
            .appendAll(page.code());
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      for (String snippet : snippets(lines, shell)) {
        SnippetEvent event = shell.eval(snippet).get(0);
        assertThat(event.status()).as(snippet).isEqualTo(Snippet.Status.VALID);
        assertThat(event.exception()).as(snippet).isNull();
      }
      assertThat(shell.eval("String.valueOf(values).hashCode()").get(0).value())
          .as("the values that the page claims")
          .isEqualTo("" + page.claimedValues().mkString("[", ", ", "]").hashCode());
    }
  }

  static List<Path> pages() throws IOException {
    return DocsTest.pages().filter(file -> Try.of(() -> Page.read(file)).get().code().nonEmpty());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageCompilesBesideTheImportsOfTheRepl(Path file, @TempDir Path folder) throws IOException {
    Page page = Page.read(file);
    Program.compile(Program.replImports().appendAll(page.imports()), page.body(), folder);
  }

  /** The REPL would run {@code text.lines()} at once, and refuse {@code .count();} below it. */
  @Test
  void noStatementOfAPageEndsEarlyWhenItComesLineByLine() throws IOException {
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      assertThat(snippets(List.of("text.lines()", ".count();"), shell)).hasSize(2);
      for (Path file : pages()) {
        List<String> code = Page.read(file).code();
        assertThat(snippets(code, shell))
            .as(file.toString())
            .containsExactlyElementsOf(snippets(List.of(code.mkString("\n")), shell));
      }
    }
  }

  static List<Path> chapters() throws IOException {
    return List.of(new File("../../docs/cookbook").listFiles())
        .map(File::toPath)
        .filter(file -> !file.endsWith("README.md"))
        .sorted();
  }

  /** With only the imports of the REPL and of its chapter, each gives the output on its page. */
  @ParameterizedTest
  @MethodSource("chapters")
  void aRecipeStandsAlone(Path file, @TempDir Path folder) throws Exception {
    List<String> sections = splitOn("\n## ", Files.readString(file)).tail();
    List<String> recipes = sections.init();
    List<String> code = recipes.map(recipe -> fenced("java", recipe));
    List<String> header =
        Program.replImports()
            .append(fenced("java", sections.last()))
            .appendAll(code.map(each -> "class " + name(each) + "Recipe {\n" + each + "}"));
    String calls =
        code.map(each -> "values.add(unlines(lines(%1$sRecipe.%1$s())));".formatted(name(each)))
            .mkString("\n");
    assertThat(Program.run(header, calls, folder))
        .containsExactlyElementsOf(recipes.map(recipe -> fenced("text", recipe)));
  }

  private static String name(String method) {
    return words(breakOn("(", method)._1()).last();
  }

  private static String fenced(String language, String section) {
    return breakOn("```", splitOn("```" + language + "\n", section).get(1))._1();
  }

  /** What the REPL runs when these pieces arrive in turn: all that is complete after each. */
  private static List<String> snippets(List<String> pieces, JShell shell) {
    List<String> snippets = List.empty();
    String typed = "";
    for (String piece : pieces) {
      typed += piece + "\n";
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(typed);
      while (next.completeness().isComplete()) {
        snippets = snippets.prepend(next.source().strip());
        typed = next.remaining();
        next = shell.sourceCodeAnalysis().analyzeCompletion(typed);
      }
    }
    return snippets.reverse();
  }
}
