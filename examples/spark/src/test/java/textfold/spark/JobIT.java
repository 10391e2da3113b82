package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar, and compares its files with the packaged command's. */
class JobIT {
  @Test
  void writesWhatTheCommandWrites(@TempDir Path folder) throws Exception {
    Path rules =
        Files.writeString(
            folder.resolve("rules.json"),
            "{\"grey\": \"gray\", \"été\": \"summer\", \"a\\nb\": \"😀\"}");
    List<String> flags = List.of("--rules", rules.toString(), "--whole-words", "--preserve-case");
    Map<String, String> texts =
        HashMap.of(
            "windows.txt", "\ufeffGrey\r\ngreyhound ÉTÉ",
            "long one.txt", "a\nb grey 北京\n".repeat(50_000),
            "_empty", "");
    Path in = Files.createDirectory(folder.resolve("in"));
    Path out = folder.resolve("out");
    for (Tuple2<String, String> text : texts) {
      Files.writeString(in.resolve(text._1()), text._2());
    }

    assertThat(run(flags.prepend("./start").append(in.toString()).append(out.toString())))
        .isEqualToIgnoringNewLines("100002 replaced");

    assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(texts.keySet());
    List<String> command =
        List.of(
            System.getProperty("java.home") + "/bin/java",
            "-jar",
            "../text-replace/target/text-replace.jar");
    for (String name : texts.keySet()) {
      assertThat(Files.readString(out.resolve(name)))
          .isEqualTo(run(command.appendAll(flags).append(in.resolve(name).toString())));
    }
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command.asJava()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }
}
