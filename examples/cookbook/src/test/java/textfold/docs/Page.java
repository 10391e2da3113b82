package textfold.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.text.Splits.lines;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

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
    Tuple2<List<String>, List<String>> code =
        lines(CLAIM.matcher(blocks("java").mkString()).replaceAll("values.add($1);"))
            .partition(line -> line.startsWith("import "));
    Path source =
        Files.writeString(
            folder.resolve("Program.java"),
            """
            %s
            public class Program {
              public static void run(java.util.List<Object> values) throws Exception {
                %s
              }
            }
            """
                .formatted(code._1().mkString("\n"), code._2().mkString("\n")));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-encoding", "UTF-8", "-proc:none", source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();

    var values = new ArrayList<Object>();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Program").getMethod("run", java.util.List.class).invoke(null, values);
    }
    return List.ofAll(values).map(String::valueOf);
  }
}
