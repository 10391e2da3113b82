package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import textfold.replace.Replacer;
import textfold.spark.Faults.Step;

/** The job on a real HDFS, on loopback. A task gets three attempts. */
class HdfsIT {
  /** Twice what a task reads at once, and twice the stretch in which a cut is looked for. */
  private static final int PIECE = 128 << 10;

  /** A piece of this size holds four small files. */
  private static final int ROOMY_PIECE = 1 << 20;

  private static final String PIECE_SIZE = "spark.sql.files.maxPartitionBytes";

  private static final Replacer.Builder RULES =
      Replacer.builder().add("cat", "dog").add("a\nb", "é");
  private static MiniDFSCluster cluster;
  private static FileSystem hdfs;
  private static SparkSession spark;
  private static CompressionCodecFactory codecs;

  private final Path home = hdfs.makeQualified(new Path("/" + UUID.randomUUID()));
  private final Path out = new Path(home, "out");

  @BeforeAll
  static void start(@TempDir File folder) throws IOException {
    Configuration hadoop = new Configuration();
    // Closing a file often outruns the data node's report, and by default then sleeps for 400 ms.
    hadoop.setInt("dfs.client.block.write.locateFollowingBlock.initial.delay.ms", 2);
    hadoop.setInt("dfs.client.block.write.locateFollowingBlock.retries", 14);
    // Hadoop keeps one client for each address, so the tasks use this one too.
    cluster = new MiniDFSCluster.Builder(hadoop, new File(folder, "hdfs")).build();
    hdfs = cluster.getFileSystem();
    spark =
        SparkSession.builder()
            .master("local[2,3]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", new File(folder, "warehouse").toString())
            .config("spark.hadoop.dfs.replication", 1)
            .config("spark.hadoop.io.compression.codecs", Faults.Codec.class.getName())
            .config("spark.hadoop.mapreduce.outputcommitter.factory.class", Faults.class.getName())
            .getOrCreate();
    codecs = new CompressionCodecFactory(spark.sparkContext().hadoopConfiguration());
  }

  @AfterAll
  static void stop() {
    spark.stop();
    cluster.shutdown();
  }

  @BeforeEach
  void heal() {
    Faults.fault = step -> {};
    Faults.TASKS_COMMITTED.set(0);
    spark.conf().set(PIECE_SIZE, PIECE);
  }

  @Test
  void takesAFolderAsSparkLeavesOne() throws IOException {
    List<String> data =
        List.of("day=1/part-0", "day=2/part-0.gz", "day=2/deep/a b.bz2", "_notes", ".profile");
    List<String> leftovers =
        List.of("_SUCCESS", "_temporary/0/x", "day=1/.part-0.crc", "x._COPYING_", ".DS_Store");
    for (String name : data.appendAll(leftovers).append("day=1/uncommitted")) {
      write("in/" + name, "a cat\r\n");
    }
    write("in/_spark_metadata/0", SinkLogTest.batch(data.appendAll(leftovers)));
    assertThat(run(RULES.build())).isEqualTo(data.length());
    assertThat(output()).isEqualTo(data.toJavaMap(HashMap::new, name -> name, name -> "a dog\r\n"));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BEFORE_JOB_COMMIT")
  void aRetriedTaskLeavesOneWholeFileAndOneCount(Step step) throws IOException {
    write("in/a.faulty", "cat");
    write("in/large", "cat ".repeat(75_000));
    AtomicInteger toCome = Faults.failAt(step, 2);
    assertThat(run(RULES.build())).isEqualTo(75_001);
    assertThat(toCome).hasValue(0);
    assertThat(output().equals(Map.of("a.faulty", "dog", "large", "dog ".repeat(75_000)))).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aFailedJobLeavesNothing(Step step) throws IOException {
    spark.conf().set(PIECE_SIZE, ROOMY_PIECE);
    for (int i = 0; i < 12; i++) {
      write("in/" + i + "/a.faulty", "cat ".repeat(1_000));
    }
    for (int job = 0; job < 5; job++) {
      Faults.failAt(step, Integer.MAX_VALUE);
      assertThatThrownBy(() -> run(RULES.build())).hasStackTraceContaining("injected " + step);
      assertThat(hdfs.listStatus(home))
          .extracting(file -> file.getPath().getName())
          .containsExactly("in");
    }
  }

  /** One task fails the job. The other writes on for a while after Spark has told it to stop. */
  @Test
  @Timeout(120)
  void aFailedJobRemovesWhatAStragglerWritesLate() throws Exception {
    write("in/a.faulty", "cat");
    write("in/b.faulty", "cat");
    AtomicBoolean first = new AtomicBoolean(true);
    CountDownLatch written = new CountDownLatch(1);
    Faults.fault =
        step -> {
          if (first.getAndSet(false)) {
            while (!TaskContext.get().isInterrupted()) {
              LockSupport.parkNanos(MILLISECONDS.toNanos(5));
            }
            LockSupport.parkNanos(MILLISECONDS.toNanos(300));
            write("out/_temporary/late", "draft");
            written.countDown();
          }
          throw new IOException("injected");
        };
    assertThatThrownBy(() -> run(RULES.build())).hasStackTraceContaining("injected");
    written.await();
    assertThat(hdfs.exists(out)).isFalse();
  }

  @Test
  void whatAppearsInTheOutputMeanwhileMisplacesNothing() throws IOException {
    write("in/a", "cat");
    Faults.fault = step -> write("out/theirs", "kept");
    run(RULES.build());
    assertThat(output()).isEqualTo(Map.of("a", "dog", "theirs", "kept"));
  }

  @Test
  void aFailedJobSparesWhatAppearedMeanwhile() throws IOException {
    write("in/a", "cat");
    Faults.fault =
        step -> {
          write("out/theirs", "kept");
          throw new IOException("injected");
        };
    assertThatThrownBy(() -> run(RULES.build())).hasStackTraceContaining("injected");
    assertThat(output()).isEqualTo(Map.of("theirs", "kept"));
  }

  @Test
  void aFailedJobSaysWhenItCannotRemoveItsOutput() throws IOException {
    write("in/a", "cat");
    Faults.fault =
        step -> {
          write("out/a/theirs", "kept");
          throw new IOException("injected");
        };
    ArrayList<String> warnings = new ArrayList<>();
    SparkReplacer job = SparkReplacer.broadcast(spark, RULES.build());
    assertThatThrownBy(() -> job.replaceFiles(home + "/in", out.toString(), false, warnings::add))
        .hasStackTraceContaining("injected");
    assertThat(warnings).singleElement().asString().contains("could not remove its output");
  }

  @Test
  void aLargeFileThatIsStillOpenIsReadPastItsListedLength() throws IOException {
    write("in/large", "cat ".repeat(75_000));
    Path path = new Path(home, "in/large");
    try (var log = hdfs.append(path)) {
      log.write("cat".getBytes(UTF_8));
      log.hflush();
      assertThat(run(RULES.build())).isEqualTo(75_001);
    }
  }

  @Test
  void smallFilesShareATask() throws IOException {
    spark.conf().set(PIECE_SIZE, ROOMY_PIECE);
    for (int i = 0; i < 12; i++) {
      write("in/" + i, "cat");
    }
    assertThat(run(RULES.build())).isEqualTo(12);
    assertThat(Faults.TASKS_COMMITTED).hasValue(3);
  }

  static List<Replacer> modes() {
    return List.of(
            RULES,
            RULES.wholeWords().preserveCase(),
            RULES.prose(),
            RULES.identifiers(),
            RULES.mask())
        .map(Replacer.Builder::build);
  }

  @ParameterizedTest
  @MethodSource("modes")
  void aLargeFileIsSpreadAndGivesTheSameBytes(Replacer replacer) throws IOException {
    List<String> pieces = List.of("cat", "Cat", "a\nb", "\r\n", " ", "北", "😀", "_");
    Random random = new Random(1);
    String text =
        "\ufeff" + List.fill(225_000, () -> pieces.get(random.nextInt(pieces.length()))).mkString();
    write("in/large", text);
    InputFile file = InputFile.under(home + "/in", hdfs.getConf(), warning -> {}).head();
    assertThat(Piece.of(file, PIECE, replacer, hdfs.getConf())).hasSizeGreaterThan(2);
    run(replacer);
    assertThat(output().equals(Map.of("large", replacer.replace(text)))).isTrue();
  }

  @Test
  void aLargeFileWithoutACutStaysWhole() throws IOException {
    write("in/large", "cat".repeat(250_000));
    assertThat(run(RULES.build())).isEqualTo(250_000);
  }

  private long run(Replacer replacer) throws IOException {
    return SparkReplacer.broadcast(spark, replacer).replaceFiles(home + "/in", out.toString());
  }

  private void write(String name, String text) throws IOException {
    Path path = new Path(home, name);
    var codec = codecs.getCodec(path);
    try (OutputStream file =
        codec == null ? hdfs.create(path) : codec.createOutputStream(hdfs.create(path))) {
      file.write(text.getBytes(UTF_8));
    }
  }

  /** The text of each file but the mark of success, by its path. */
  private Map<String, String> output() throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (var files = hdfs.listFiles(out, true); files.hasNext(); ) {
      Path path = files.next().getPath();
      var codec = codecs.getCodec(path);
      try (InputStream in =
          codec == null ? hdfs.open(path) : codec.createInputStream(hdfs.open(path))) {
        texts.put(
            path.toString().substring(out.toString().length() + 1),
            new String(in.readAllBytes(), UTF_8));
      }
    }
    texts.remove("_SUCCESS");
    return texts;
  }
}
