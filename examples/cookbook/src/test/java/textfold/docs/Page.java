package textfold.docs;

import static textfold.text.Splits.lines;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A Markdown page as a program: its Java blocks in order, in one method. A statement followed by
 * {@code // => value} must have that value, and what the program prints must be the text blocks.
 */
record Page(Path file, String markdown) {
  private static final Pattern CLAIM = Pattern.compile("(?m)^(.*); // => (.*)$");

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  List<String> blocks(String language) {
    Pattern fenced = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$");
    return List.ofAll(fenced.matcher(markdown).results().map(block -> block.group(1)));
  }

  List<String> claimedValues() {
    return List.ofAll(
        CLAIM.matcher(blocks("java").mkString()).results().map(claim -> claim.group(2)));
  }

  /** The Java, where each statement that claims a value adds it to {@code values}. */
  List<String> code() {
    return lines(CLAIM.matcher(blocks("java").mkString()).replaceAll("values.add($1);"));
  }

  /** The files that relative links lead to. */
  List<Path> links() {
    return List.ofAll(
        Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)")
            .matcher(markdown)
            .results()
            .map(link -> file.resolveSibling(link.group(1))));
  }

  /** Compiles and runs the page, and gives the value of each statement that claims one. */
  List<String> run(Path folder) throws IOException, ReflectiveOperationException {
    return Program.run(imports(), body(), folder).map(String::valueOf);
  }

  List<String> imports() {
    return code().filter(line -> line.startsWith("import "));
  }

  String body() {
    return code().removeAll(imports()).mkString("\n");
  }
}
