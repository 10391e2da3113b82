package textfold.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import com.ibm.icu.util.VersionInfo;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.util.ReflectionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.io.HadoopCodecStreams;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.DataTypes;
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
  void aCompressedFileIsRewrittenWholeOrFailsTheJob(@TempDir Path folder) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    try (OutputStream lz4 = new LZ4FrameOutputStream(Files.newOutputStream(in.resolve("a.lz4")));
        OutputStream zstd = new ZstdOutputStream(Files.newOutputStream(in.resolve("a.zst")))) {
      lz4.write("cat".getBytes(UTF_8));
      zstd.write("cat".getBytes(UTF_8));
    }
    SparkReplacer swap = SparkReplacer.broadcast(spark, SWAP);
    Path out = folder.resolve("out");
    assertThat(swap.replaceFiles(in.toString(), out.toString())).isEqualTo(2);
    try (InputStream lz4 = new LZ4FrameInputStream(Files.newInputStream(out.resolve("a.lz4")));
        InputStream zstd = new ZstdInputStream(Files.newInputStream(out.resolve("a.zst")))) {
      assertThat(lz4).hasContent("dog");
      assertThat(zstd).hasContent("dog");
    }

    Files.writeString(in.resolve("plain.bz2"), "cat");
    assertThatThrownBy(() -> swap.replaceFiles(in.toString(), folder + "/failed"))
        .hasStackTraceContaining("plain.bz2: this cannot be read to its end as bzip2");
    assertThat(folder.resolve("failed")).doesNotExist();
  }

  @Test
  void sparkReadsTheOutputUnderEveryEndingThatItDecompresses(@TempDir Path folder)
      throws IOException {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    List<String> endings =
        List.ofAll(CompressionCodecFactory.getCodecClasses(hadoop))
            .map(codec -> ReflectionUtils.newInstance(codec, hadoop).getDefaultExtension())
            .appendAll(List.of(".gzip", ".zstd"))
            .distinct();
    assertThat(endings)
        .containsExactlyInAnyOrder(
            ".gz", ".gzip", ".bz2", ".zst", ".zstd", ".lz4", ".snappy", ".deflate");
    List<String> names =
        endings.flatMap(each -> List.of("a" + each, "b" + each.toUpperCase(Locale.ROOT)));
    Path in = Files.createDirectory(folder.resolve("in"));
    for (String name : names) {
      var codec =
          HadoopCodecStreams.getDecompressionCodec(hadoop, new org.apache.hadoop.fs.Path(name))
              .get();
      try (OutputStream file = Files.newOutputStream(in.resolve(name));
          OutputStream out = new Compression(CodecFormats.of(codec), codec, hadoop).encode(file)) {
        out.write((name + " cat").getBytes(UTF_8));
      }
    }
    SparkReplacer.broadcast(spark, SWAP).replaceFiles(in.toString(), folder + "/out");
    assertThat(spark.read().textFile(folder + "/out").collectAsList())
        .containsExactlyInAnyOrderElementsOf(names.map(name -> name + " dog"));
  }

  @Test
  void takesFromAStreamingSinkWhatSparkReadsFromIt(@TempDir Path folder) throws Exception {
    Path source = Files.createDirectory(folder.resolve("source"));
    for (String text : List.of("cat 0", "cat 1", "cat 2")) {
      Files.writeString(source.resolve(text), text);
    }
    Path sink = folder.resolve("sink");
    SparkSession session = spark.newSession();
    session.conf().set("spark.sql.streaming.fileSink.log.compactInterval", 2);
    session
        .readStream()
        .option("maxFilesPerTrigger", 1)
        .text(source.toString())
        .selectExpr("value", "'a b:c' AS day")
        .writeStream()
        .format("text")
        .partitionBy("day")
        .option("checkpointLocation", folder + "/checkpoint")
        .trigger(Trigger.AvailableNow())
        .start(sink.toString())
        .awaitTermination();
    assertThat(sink.resolve("_spark_metadata/1.compact")).exists();
    Files.writeString(sink.resolve("day=a b%3Ac/part-uncommitted.txt"), "cat 2");

    SparkReplacer.broadcast(spark, SWAP).replaceFiles(sink.toString(), folder + "/out");
    assertThat(spark.read().textFile(sink.toString()).collectAsList())
        .containsExactlyInAnyOrder("cat 0", "cat 1", "cat 2");
    assertThat(spark.read().textFile(folder + "/out").collectAsList())
        .containsExactlyInAnyOrder("dog 0", "dog 1", "dog 2");
  }

  @Test
  void aPieceThatEndsEarlyFailsItsTask() {
    var task =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(java.util.List.of(1), 1)
            .map(one -> new PieceInput(InputStream.nullInputStream(), 0, 1, false).read());
    assertThatThrownBy(task::collect).hasStackTraceContaining("became shorter");
  }

  @Test
  void keepsTheCollationOfItsArgument() {
    SparkReplacer.broadcast(spark, SWAP).register("swap");
    var rows =
        spark.sql(
            """
            SELECT swap(body), replace(body, 'cat', 'dog'), swap(body) = 'DOG CAT', swap(1)
            FROM VALUES ('cat CAT' COLLATE UTF8_LCASE) AS posts(body)\
            """);
    assertThat(List.of(rows.schema().fields()).map(field -> field.dataType().simpleString()))
        .containsExactly(
            "string collate UTF8_LCASE", "string collate UTF8_LCASE", "boolean", "string");
    assertThat(rows.first().toString()).isEqualTo("[dog CAT,dog dog,true,1]");
  }

  @Test
  void dropsTheLengthOfAVarchar() {
    SparkSession session = spark.newSession();
    session.conf().set("spark.sql.preserveCharVarcharTypeInfo", true);
    SparkReplacer.broadcast(session, SWAP).register("swap");
    assertThat(
            session.sql("SELECT swap(CAST('cat' AS VARCHAR(3)))").schema().fields()[0].dataType())
        .isEqualTo(DataTypes.StringType);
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
