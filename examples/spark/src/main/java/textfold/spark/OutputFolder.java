package textfold.spark;

import io.vavr.collection.List;
import java.io.IOException;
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

  /** Saves {@code files}, which have these {@code names}, as Spark saves any job's. */
  void save(JavaPairRDD<String, NamedFiles.Content> files, List<String> names) throws IOException {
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
        stragglers.await();
        remove(names, e);
      }
      throw e;
    } finally {
      files.context().removeSparkListener(stragglers);
    }
  }

  /** Removes what the job may have written, and leaves whatever another program has put here. */
  private void remove(List<String> names, Exception failure) {
    try {
      FileSystem system = path.getFileSystem(hadoop);
      system.delete(new Path(path, FileOutputCommitter.PENDING_DIR_NAME), true);
      for (String name : names) {
        system.delete(new Path(path, name), false);
      }
      List<List<String>> folders =
          names.flatMap(name -> Sublists.inits(Splits.splitOn("/", name).init())).distinct();
      for (List<String> steps : folders.sortBy(each -> -each.length())) {
        Path folder = steps.foldLeft(path, Path::new);
        if (system.exists(folder) && system.listStatus(folder).length == 0) {
          system.delete(folder, false);
        }
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }
}
