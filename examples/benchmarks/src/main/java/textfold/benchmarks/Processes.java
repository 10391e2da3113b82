package textfold.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;

/** Runs other programs, with nothing on their standard input. */
final class Processes {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Processes() {}

  /** What the command prints. It must exit with 0. */
  static String run(Object... command) throws IOException {
    return runUntil(0, command);
  }

  /** What the command prints. It must exit with {@code status}. */
  static String runUntil(int status, Object... command) throws IOException {
    List<String> words = List.of(command).map(Object::toString);
    ProcessBuilder builder = new ProcessBuilder(words.asJava()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    try {
      if (process.waitFor() != status) {
        throw new IOException(words.mkString(" ") + " failed: " + output);
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException(words.head());
    }
    return output;
  }
}
