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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class ReplTest {
  static List<Path> pages() throws IOException {
    return DocsTest.pages().filter(file -> Try.of(() -> Page.read(file)).get().code().nonEmpty());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageCanBePastedIntoTheRepl(Path file) throws IOException {
    Page page = Page.read(file);
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      paste(lines(Files.readString(Program.REPL_SET_UP)), shell);
      paste(List.of("var values = new java.util.ArrayList<Object>();"), shell);
      paste(page.code(), shell);
      assertThat(shell.eval("String.valueOf(values).hashCode()").get(0).value())
          .as("the values that the page claims")
          .isEqualTo("" + page.claimedValues().mkString("[", ", ", "]").hashCode());
    }
  }

  static List<Path> chapters() throws IOException {
    return List.of(new File("../../docs/cookbook").listFiles())
        .map(File::toPath)
        .filter(file -> !file.endsWith("README.md"))
        .sorted();
  }

  /** Each recipe is pasted alone, after its chapter's imports, and gives the output on its page. */
  @ParameterizedTest
  @MethodSource("chapters")
  void aRecipeCanBePastedIntoTheRepl(Path file) throws IOException {
    List<String> sections = splitOn("\n## ", Files.readString(file)).tail();
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      paste(lines(Files.readString(Program.REPL_SET_UP)), shell);
      paste(lines(fenced("java", sections.last())), shell);
      for (String recipe : sections.init()) {
        String code = fenced("java", recipe);
        long before = shell.snippets().count();
        for (String rest = code; !rest.isBlank(); ) {
          CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
          shell.eval(next.source());
          rest = next.remaining();
        }
        String call = "unlines(lines(" + words(breakOn("(", code)._1()).last() + "())).hashCode()";
        assertThat(shell.eval(call).get(0).value())
            .as(recipe)
            .isEqualTo("" + fenced("text", recipe).hashCode());
        shell.snippets().skip(before).toList().forEach(shell::drop);
      }
    }
  }

  private static String fenced(String language, String section) {
    return breakOn("```", splitOn("```" + language + "\n", section).get(1))._1();
  }

  /** A line at a time, as the terminal does: what is complete at the end of one is run. */
  private static void paste(List<String> lines, JShell shell) {
    String typed = "";
    for (String line : lines) {
      typed += line + "\n";
      CompletionInfo first = shell.sourceCodeAnalysis().analyzeCompletion(typed);
      if (first.completeness().isComplete()) {
        SnippetEvent event = shell.eval(first.source()).get(0);
        assertThat(event.status()).as(first.source()).isEqualTo(Snippet.Status.VALID);
        assertThat(event.exception()).as(first.source()).isNull();
        typed = first.remaining();
      }
    }
  }
}
