package textfold.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import javax.tools.ToolProvider;

/** Compiles and runs examples. */
final class Program {
  static final Path REPL_SET_UP = Path.of("repl.jsh");

  private Program() {}

  static List<String> replImports() throws IOException {
    return List.ofAll(Files.readAllLines(REPL_SET_UP)).filter(line -> line.startsWith("import "));
  }

  /**
   * Fails unless {@code body} compiles as a method that has a variable {@code values}. The {@code
   * header} holds imports, and then any classes.
   */
  static void compile(List<String> header, String body, Path folder) throws IOException {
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
                .formatted(header.mkString("\n"), body));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-encoding", "UTF-8", "-proc:none", source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }

  /** What {@code body} adds to its variable {@code values}. */
  static List<Object> run(List<String> header, String body, Path folder)
      throws IOException, ReflectiveOperationException {
    compile(header, body, folder);
    var values = new ArrayList<Object>();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Program").getMethod("run", java.util.List.class).invoke(null, values);
    }
    return List.ofAll(values);
  }
}
