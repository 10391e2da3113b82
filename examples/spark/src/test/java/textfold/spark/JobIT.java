package textfold.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the packaged jar to executors in processes of their own, and compares its files with the
 * packaged command's.
 */
class JobIT {
  /** These JVMs end before the optimising compiler or a concurrent collector would pay. */
  private static final List<String> BRIEF = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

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

    Path settings =
        Files.writeString(
            folder.resolve("spark.conf"),
            """
            spark.sql.files.maxPartitionBytes 100k
            spark.serializer org.apache.spark.serializer.KryoSerializer
            spark.worker.ui.port 0
            spark.executor.extraJavaOptions %s
            """
                .formatted(BRIEF.mkString(" ")));
    List<String> start =
        List.of(
            "env",
            "SPARK_SCALA_VERSION=2.13",
            "SPARK_HOME=" + sparkHome(),
            "SPARK_ARGS=--master local-cluster[2,1,1024] --properties-file " + settings,
            "./start");
    assertThat(run(flags.prependAll(start).append(in.toString()).append(out.toString())))
        .isEqualToIgnoringNewLines("100002 replaced");

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrderElementsOf(texts.keySet().add("_SUCCESS").add("._SUCCESS.crc"));
    List<String> command =
        BRIEF
            .prepend(System.getProperty("java.home") + "/bin/java")
            .appendAll(List.of("-jar", "../text-replace/target/text-replace.jar"));
    for (String name : texts.keySet()) {
      assertThat(Files.readString(out.resolve(name)))
          .isEqualTo(run(command.appendAll(flags).append(in.resolve(name).toString())));
    }
  }

  @Test
  void masksPastABadByteAsTheCommandDoes(@TempDir Path folder) throws Exception {
    Path secrets = Files.writeString(folder.resolve("secrets"), "hunter2\nPasswört1\n");
    Path log = Files.writeString(folder.resolve("log"), "café hunter2 Passwört1", ISO_8859_1);
    run(List.of("./start", "--mask", secrets.toString(), log.toString(), folder + "/out"));
    assertThat(Files.readString(folder.resolve("out/log"), ISO_8859_1)).isEqualTo("café *** ***");
  }

  /** Executors are started from an installation, so this makes one of links. */
  private static Path sparkHome() throws IOException {
    Path jars =
        Files.createDirectory(
            Files.createTempDirectory(Path.of("target").toAbsolutePath(), "spark").resolve("jars"));
    List<File> all =
        List.of(Files.readString(Path.of("target/classpath")).split(File.pathSeparator))
            .map(File::new)
            .appendAll(List.of(new File("target/sparks-own").listFiles()));
    for (File jar : all.distinctBy(File::getName)) {
      Files.createSymbolicLink(jars.resolve(jar.getName()), jar.toPath().toAbsolutePath());
    }
    return jars.getParent();
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command.asJava()).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", BRIEF.mkString(" "));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }
}
