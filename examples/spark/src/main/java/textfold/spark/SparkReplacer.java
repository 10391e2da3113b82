package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.charset.CharsetEncoder;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.slf4j.LoggerFactory;
import textfold.replace.Replacer;
import textfold.spark.internal.ReplaceCall;

/**
 * A replacer that has been broadcast to a session's executors.
 *
 * <pre>{@code
 * SparkReplacer.broadcast(spark, replacer).register("respell");
 * spark.sql("SELECT respell(body) FROM posts");
 * }</pre>
 */
public final class SparkReplacer {
  /** A piece's result is held in memory and sent as one record. */
  private static final long LARGEST_PIECE = 16 << 20;

  private final SparkSession spark;
  private final Replacer replacer;
  private final Broadcast<Parcel> parcel;

  private SparkReplacer(SparkSession spark, Replacer replacer) {
    this.spark = spark;
    this.replacer = replacer;
    parcel = Parcel.broadcast(spark.sparkContext(), replacer);
  }

  /** Sends {@code replacer} to the executors, each of which compiles it once. */
  public static SparkReplacer broadcast(SparkSession spark, Replacer replacer) {
    return new SparkReplacer(spark, replacer);
  }

  /** Makes it the SQL function {@code name}, from text to text. Null gives null. */
  public void register(String name) {
    spark
        .sessionState()
        .functionRegistry()
        .createOrReplaceTempFunction(
            name, ReplaceCall.builder(name, Parcel.onUtf8(parcel)), "java_udf");
  }

  /**
   * Rewrites each UTF-8 file that {@code input} names to the same path below the new folder {@code
   * output}, and returns the number of matches. Line ends are kept, and a rule may span lines. A
   * failed job leaves no output.
   *
   * @param input a file, a folder or a glob, on any file system that Hadoop knows
   */
  public long replaceFiles(String input, String output) throws IOException {
    return replaceFiles(input, output, false, LoggerFactory.getLogger(SparkReplacer.class)::warn);
  }

  long replaceFiles(String input, String output, boolean keepsBytes, Consumer<String> warn)
      throws IOException {
    CharsetEncoder utf8 = UTF_8.newEncoder();
    if (!replacer.rules().forAll(rule -> utf8.canEncode(rule.replacement()))) {
      throw new IOException("a replacement holds half a surrogate pair, which UTF-8 cannot");
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Configuration hadoop = context.hadoopConfiguration();
    List<InputFile> files = InputFile.under(input, hadoop, warn);
    OutputFolder folder = OutputFolder.fresh(output, hadoop);
    long size =
        Math.max(1, Math.min(spark.sessionState().conf().filesMaxPartitionBytes(), LARGEST_PIECE));
    List<List<Piece>> cut = List.empty();
    for (InputFile file : files.reverse()) {
      cut = cut.prepend(Piece.of(file, size, replacer, hadoop));
    }
    Tuple2<List<List<Piece>>, List<List<Piece>>> wholeAndSpread =
        cut.partition(pieces -> pieces.length() == 1);
    FileJob job =
        new FileJob(
            new Rewriting(parcel, new SerializableConfiguration(hadoop), keepsBytes),
            spark.sparkContext().longAccumulator());
    var tasks = job.packed(context, wholeAndSpread._1().map(pieces -> pieces.head().file()), size);
    folder.save(
        wholeAndSpread._2().isEmpty()
            ? tasks
            : tasks.union(job.spread(context, wholeAndSpread._2())),
        files.map(InputFile::name),
        warn);
    return job.matches().value();
  }
}
