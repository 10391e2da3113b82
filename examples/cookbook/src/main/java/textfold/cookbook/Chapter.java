package textfold.cookbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static textfold.text.Cuts.drop;
import static textfold.text.Cuts.dropAround;
import static textfold.text.Splits.linesAnyEnding;
import static textfold.text.Splits.words;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import textfold.list.Chunks;

/** The recipes of one source file, with its summary and its imports. */
record Chapter(String title, String summary, List<String> imports, List<Recipe> recipes) {
  static final String PACKAGE = "textfold.cookbook.recipes";

  static List<Chapter> all() {
    return words(
            "Words Reshaping Tuples Counting Mirrors Transposing Replacing Sorting Searching Layout Records Parsing Testing")
        .map(Chapter::read);
  }

  private static Chapter read(String title) {
    List<String> lines = linesAnyEnding(source(title));
    List<String> members = lines.dropUntil(Chapter::isComment).init();
    // A recipe starts with a comment after a blank line.
    List<List<String>> paragraphs = Chunks.splitWhen(String::isEmpty, members);
    List<Recipe> recipes =
        Chunks.splitBefore(paragraph -> isComment(paragraph.head()), paragraphs)
            .map(
                recipe ->
                    Recipe.of(
                        title, Chunks.intercalate(List.of(""), recipe).map(line -> drop(2, line))));
    String summary =
        dropAround(c -> "/* ".indexOf(c) >= 0, lines.find(line -> line.startsWith("/**")).get());
    return new Chapter(title, summary, lines.filter(line -> line.startsWith("import ")), recipes);
  }

  private static boolean isComment(String line) {
    return line.startsWith("  //");
  }

  private static String source(String title) {
    try (InputStream in = Chapter.class.getResourceAsStream("recipes/" + title + ".java")) {
      return new String(requireNonNull(in, title).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
