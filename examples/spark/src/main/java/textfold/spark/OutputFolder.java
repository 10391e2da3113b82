package textfold.spark;

import io.vavr.collection.List;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaPairRDD;
import textfold.list.Sublists;
import textfold.spark.internal.NamedFiles;
import textfold.text.Splits;

/** The folder that a job makes. */
record OutputFolder(Path path, Configuration hadoop) {
  static OutputFolder fresh(String output, Configuration hadoop) throws IOException {
    Path path = new Path(output);
    if (path.getFileSystem(hadoop).exists(path)) {
      throw new FileAlreadyExistsException(output + " exists already; name a new folder");
    }
    return new OutputFolder(path, hadoop);
  }

  /**
   * Saves {@code files}, which have these {@code names}, as Spark saves any job's. If that fails,
   * {@code warn} hears of any output that may remain.
   */
  void save(
      JavaPairRDD<String, NamedFiles.Content> files, List<String> names, Consumer<String> warn)
      throws IOException {
    Stragglers stragglers = new Stragglers(files.id());
    files.context().addSparkListener(stragglers);
    try {
      files.saveAsNewAPIHadoopFile(
          path.toString(),
          String.class,
          NamedFiles.Content.class,
          NamedFiles.class,
          new Configuration(hadoop));
    } catch (Exception e) {
      // Scala throws without declaring. Any other failure came before the job made the folder.
      if (e instanceof SparkException) {
        if (!stragglers.await()) {
          warn.accept(path + ": tasks of the failed job may still be writing here");
        }
        try {
          remove(names);
        } catch (IOException stuck) {
          e.addSuppressed(stuck);
          warn.accept(path + ": the failed job could not remove its output: " + Reasons.of(stuck));
        }
      }
      throw e;
    } finally {
      files.context().removeSparkListener(stragglers);
    }
  }

  /** Removes what the job may have written, and leaves whatever another program has put here. */
  private void remove(List<String> names) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    delete(system, new Path(path, FileOutputCommitter.PENDING_DIR_NAME), true);
    for (String name : names) {
      delete(system, new Path(path, name), false);
    }
    List<List<String>> folders =
        names.flatMap(name -> Sublists.inits(Splits.splitOn("/", name).init())).distinct();
    for (List<String> steps : folders.sortBy(each -> -each.length())) {
      Path folder = steps.foldLeft(path, Path::new);
      if (system.exists(folder) && system.listStatus(folder).length == 0) {
        delete(system, folder, false);
      }
    }
  }

  /** Hadoop answers false both when there was nothing to delete and when it could not. */
  private static void delete(FileSystem system, Path doomed, boolean recursive) throws IOException {
    if (!system.delete(doomed, recursive) && system.exists(doomed)) {
      throw new IOException(doomed + " cannot be deleted");
    }
  }
}
