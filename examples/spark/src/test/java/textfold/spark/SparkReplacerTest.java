package textfold.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

class SparkReplacerTest {
  private static final Replacer SWAP = Replacer.of(Rule.of("cat", "dog"), Rule.of("dog", "cat"));

  private static SparkSession spark;

  @BeforeAll
  static void start(@TempDir Path warehouse) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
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
    SparkReplacer swap = SparkReplacer.broadcast(spark, SWAP);
    HashMap.of(
            "b",
            "b/x: this is not UTF-8",
            "*/x",
            "two inputs are called x",
            "c",
            "no such files",
            ".",
            "is a folder")
        .forEach(
            (input, message) ->
                assertThatThrownBy(() -> swap.replaceFiles(folder + "/" + input, folder + "/out"))
                    .hasMessageContaining(message));
    assertThatThrownBy(() -> swap.replaceFiles(folder + "/a", folder + "/b"))
        .hasMessageContaining("exists already");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }
}
