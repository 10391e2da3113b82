package textfold.spark;

import io.vavr.collection.List;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import textfold.list.Bags;

/**
 * A file to rewrite.
 *
 * @param name its path below the input, and so below the output
 */
record InputFile(Path path, String name, long size) implements Serializable {
  /** What Spark, Hadoop and macOS leave in a folder beside the data. */
  private static final Pattern MARKER =
      Pattern.compile(
          "_SUCCESS|_temporary|_spark_metadata|\\.spark-staging-.*|\\.DS_Store|\\..*\\.crc|.*\\._COPYING_");

  /** The data that a file, a folder or a glob holds. */
  static List<InputFile> under(String input, Configuration hadoop) throws IOException {
    ArrayList<InputFile> found = new ArrayList<>();
    try {
      Path pattern = new Path(input);
      FileSystem system = pattern.getFileSystem(hadoop);
      FileStatus[] named = system.globStatus(pattern);
      for (FileStatus each : named == null ? List.<FileStatus>empty() : List.of(named)) {
        String name = each.getPath().getName();
        if (name.equals(pattern.getName()) || isData(name)) {
          gather(system, each, each.isDirectory() ? "" : name, found);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(
          input + ": Hadoop cannot take a name here, as with a colon: " + e.getMessage(), e);
    }
    return checked(List.ofAll(found), input);
  }

  private static void gather(
      FileSystem system, FileStatus entry, String name, java.util.List<InputFile> found)
      throws IOException {
    if (!entry.isDirectory()) {
      found.add(new InputFile(entry.getPath(), name, entry.getLen()));
      return;
    }
    for (FileStatus child : system.listStatus(entry.getPath())) {
      String childName = child.getPath().getName();
      if (isData(childName)) {
        gather(system, child, name.isEmpty() ? childName : name + "/" + childName, found);
      }
    }
  }

  private static boolean isData(String name) {
    return !MARKER.matcher(name).matches();
  }

  private static List<InputFile> checked(List<InputFile> files, String input) throws IOException {
    if (files.isEmpty()) {
      throw new FileNotFoundException(input + ": there are no such files");
    }
    for (InputFile file : files) {
      if (file.name.contains(":")) {
        throw new IOException(file.path + ": Hadoop cannot write a name with a colon; rename it");
      }
    }
    List<String> shared = Bags.duplicates(files.map(InputFile::name));
    if (!shared.isEmpty()) {
      throw new IOException("two inputs are called " + shared.head());
    }
    return files;
  }
}
