package textfold.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.util.VersionInfo;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;
import textfold.replace.Replacer;
import textfold.replace.Rule;

class SparkReplacerIT {
  private static final Replacer SWAP = Replacer.of(Rule.of("cat", "dog"), Rule.of("dog", "cat"));

  private static SparkSession spark;

  @BeforeAll
  static void start(@TempDir Path warehouse) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.extensions", SqlFunctions.class.getName())
            .config("spark.textfold.function.respell", "-d , -m 'a colour,a color' --prose")
            .config("spark.sql.codegen.fallback", false)
            .config("spark.sql.warehouse.dir", warehouse.toString())
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void isASqlFunction() {
    SparkReplacer.broadcast(spark, SWAP).register("swap");
    assertThat(
            spark
                .sql(
                    "SELECT swap(body) FROM VALUES ('cat chases dog'), (NULL), ('') AS posts(body)")
                .as(Encoders.STRING())
                .collectAsList())
        .containsExactly("dog chases cat", null, "");
  }

  @Test
  void isCompiledOnceAfterTravellingByEitherSerializer() throws Exception {
    ClassTag<Parcel> tag = ClassTag.apply(Parcel.class);
    for (Serializer serializer :
        List.of(new JavaSerializer(new SparkConf()), new KryoSerializer(new SparkConf()))) {
      SerializerInstance wire = serializer.newInstance();
      Parcel arrived = wire.deserialize(wire.serialize(new Parcel(SWAP), tag), tag);
      Replacer first = arrived.replacer();
      assertThat(arrived.replacer()).isSameAs(first);
      assertThat(first.replace("cat")).isEqualTo("dog");
    }
  }

  @Test
  void aRefusedOrFailedJobLeavesNothingBehind(@TempDir Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("a")).resolve("x"), "cat");
    Files.write(
        Files.createDirectories(folder.resolve("b")).resolve("x"), "café".getBytes(ISO_8859_1));
    Files.writeString(Files.createDirectories(folder.resolve("d")).resolve("12:30.log"), "cat");
    Files.writeString(Files.createDirectories(folder.resolve("e")).resolve("x"), "cat", UTF_16);
    SparkReplacer swap = SparkReplacer.broadcast(spark, SWAP);
    HashMap.of(
            "b",
            "b/x: this is not UTF-8",
            "*/x",
            "two inputs are called x",
            "c",
            "no such files",
            "d",
            "a name with a colon",
            "d/*",
            "with a colon",
            "e",
            "e/x: this is not UTF-8")
        .forEach(
            (input, message) ->
                assertThatThrownBy(() -> swap.replaceFiles(folder + "/" + input, folder + "/out"))
                    .hasStackTraceContaining(message));
    assertThatThrownBy(() -> swap.replaceFiles(folder + "/a", folder + "/b"))
        .hasMessageContaining("exists already");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "d", "e");
  }

  @Test
  void isRegisteredByConfigurationAlone() {
    var rows =
        spark.sql(
            "SELECT respell(concat('A Colour ', id % 2)), count(*) FROM range(4) GROUP BY 1 ORDER BY 1");
    assertThat(rows.collectAsList().toString()).isEqualTo("[[A Color 0,2], [A Color 1,2]]");
  }

  @Test
  void namesItsColumnAsAnyFunctionDoes() {
    assertThat(spark.sql("SELECT respell(body) FROM VALUES ('') AS posts(body)").columns())
        .containsExactly("respell(body)");
  }

  @Test
  void theFunctionLeavesMalformedBytesAsTheyAre() {
    SparkReplacer.broadcast(spark, SWAP).register("swap");
    assertThat(spark.sql("SELECT hex(swap(CAST(X'FF636174' AS STRING)))").first().getString(0))
        .isEqualTo("FF646F67");
  }

  @Test
  void runsBesideSparksOwnJacksonAndIcu() {
    assertThat(com.fasterxml.jackson.core.json.PackageVersion.VERSION.toString())
        .isEqualTo(com.fasterxml.jackson.databind.cfg.PackageVersion.VERSION.toString());
    assertThat(VersionInfo.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .contains("sparks-own");
  }
}
