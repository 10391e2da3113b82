package textfold.spark;

import io.vavr.collection.List;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A file to rewrite.
 *
 * @param name its path below the input, and so below the output
 */
record InputFile(Path path, String name, long size) implements Serializable {
  /** The committer overwrites or deletes these at the top of the output. */
  private static final List<String> RESERVED = List.of("_SUCCESS", "._SUCCESS.crc", "_temporary");

  /**
   * The data that a file, a folder or a glob holds. {@code warn} hears of data that is left out.
   */
  static List<InputFile> under(String input, Configuration hadoop, Consumer<String> warn)
      throws IOException {
    try {
      Path pattern = new Path(input);
      FileSystem system = LocalListing.around(pattern.getFileSystem(hadoop));
      return checked(InputWalk.matching(pattern, system, warn), input);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          input + ": Hadoop cannot take a name here, as with a colon: " + e.getMessage(), e);
    }
  }

  private static List<InputFile> checked(List<InputFile> files, String input) throws IOException {
    if (files.isEmpty()) {
      throw new FileNotFoundException(input + ": there are no such files");
    }
    Set<String> names = new HashSet<>();
    for (InputFile file : files) {
      if (file.name.contains(":")) {
        throw new IOException(file.path + ": Hadoop cannot write a name with a colon; rename it");
      } else if (RESERVED.contains(file.name)) {
        throw new IOException(file.path + ": Hadoop uses this name in the output; rename it");
      } else if (!names.add(file.name)) {
        throw new IOException("two inputs are called " + file.name);
      }
    }
    // The committer would delete the one to make room for the other.
    for (InputFile file : files) {
      for (Path folder = new Path(file.name).getParent();
          folder != null;
          folder = folder.getParent()) {
        if (names.contains(folder.toString())) {
          throw new IOException("an input file and an input folder are both called " + folder);
        }
      }
    }
    return files;
  }
}
