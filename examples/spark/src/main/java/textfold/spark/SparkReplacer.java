package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import textfold.list.Bags;
import textfold.replace.Replacer;

/**
 * A replacer that has been broadcast to a session's executors.
 *
 * <pre>{@code
 * SparkReplacer.broadcast(spark, replacer).register("respell");
 * spark.sql("SELECT respell(body) FROM posts");
 * }</pre>
 */
public final class SparkReplacer {
  private final SparkSession spark;
  private final JavaSparkContext context;
  private final Broadcast<Parcel> parcel;

  private SparkReplacer(SparkSession spark, Replacer replacer) {
    this.spark = spark;
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    parcel = context.broadcast(new Parcel(replacer));
  }

  /** Sends {@code replacer} to the executors, each of which compiles it once. */
  public static SparkReplacer broadcast(SparkSession spark, Replacer replacer) {
    return new SparkReplacer(spark, replacer);
  }

  /** Makes it the SQL function {@code name}, from text to text. Null gives null. */
  public void register(String name) {
    Broadcast<Parcel> shared = parcel; // A task must not capture this.
    UDF1<@Nullable String, @Nullable String> function =
        text -> text == null ? null : shared.value().replacer().replace(text);
    spark.udf().register(name, function, DataTypes.StringType);
  }

  /**
   * Streams each UTF-8 file that {@code input} names to a file of that name in the new folder
   * {@code output}, and returns the number of matches. A file is one task, and is never split, so
   * line ends are kept and a rule may span lines. A failed job leaves no output.
   *
   * @param input a file, a folder of files or a glob, on any file system that Hadoop knows
   */
  public long replaceFiles(String input, String output) throws IOException {
    Configuration hadoop = context.hadoopConfiguration();
    List<Path> files = files(new Path(input), hadoop);
    Path target = new Path(output);
    FileSystem system = target.getFileSystem(hadoop);
    if (system.exists(target)) {
      throw new IOException(output + " exists already; name a new folder");
    }
    Path drafts = system.makeQualified(target).suffix(".partial-" + UUID.randomUUID());
    Broadcast<Parcel> shared = parcel;
    SerializableConfiguration settings = new SerializableConfiguration(hadoop);
    try {
      long matches =
          context
              .parallelize(files.toJavaList(), files.length())
              .map(file -> rewrite(shared.value().replacer(), file, drafts, settings.value()))
              .reduce(Long::sum);
      rename(system, drafts, target);
      return matches;
    } finally {
      system.delete(drafts, true);
    }
  }

  private static List<Path> files(Path input, Configuration hadoop) throws IOException {
    FileSystem system = input.getFileSystem(hadoop);
    FileStatus[] named = system.globStatus(input);
    List<FileStatus> found =
        named == null
            ? List.empty()
            : List.of(
                system.listStatus(
                    List.of(named).map(FileStatus::getPath).toJavaArray(Path[]::new)));
    List<FileStatus> folders = found.filter(FileStatus::isDirectory);
    if (!folders.isEmpty()) {
      throw new IOException(
          folders.head().getPath() + " is a folder inside the input; name files with a glob");
    }
    if (found.isEmpty()) {
      throw new FileNotFoundException(input + ": there are no such files");
    }
    List<String> shared = Bags.duplicates(found.map(file -> file.getPath().getName()));
    if (!shared.isEmpty()) {
      throw new IOException("two inputs are called " + shared.head());
    }
    return found.map(FileStatus::getPath);
  }

  /** Writes under a name of its own first, because Spark may run a task twice at once. */
  private static long rewrite(Replacer replacer, Path file, Path folder, Configuration hadoop)
      throws IOException {
    FileSystem system = folder.getFileSystem(hadoop);
    system.setWriteChecksum(false);
    Path draft = new Path(folder, "." + UUID.randomUUID());
    long matches;
    try (Reader in =
            new InputStreamReader(file.getFileSystem(hadoop).open(file), UTF_8.newDecoder());
        Writer out = new OutputStreamWriter(system.create(draft), UTF_8.newEncoder())) {
      matches = replacer.replace(in, out);
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": this is not UTF-8 text", e);
    }
    rename(system, draft, new Path(folder, new Path(null, null, file.getName())));
    return matches;
  }

  private static void rename(FileSystem system, Path from, Path to) throws IOException {
    if (!system.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }
}
