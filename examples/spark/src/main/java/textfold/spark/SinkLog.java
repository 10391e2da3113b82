package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The files that a streaming query has committed to its folder. Any other file there may be half
 * written, or repeat the rows of a batch that was run again. Spark's own reader of this log is
 * internal, and changes its package between versions of Spark 4.
 *
 * @param names the files' last names. Each holds a UUID, and unlike a path it survives a move.
 */
record SinkLog(Path path, Set<String> names) {
  static final String FOLDER = "_spark_metadata";

  /** A compact batch repeats all the batches before it. */
  private static final String COMPACT = ".compact";

  private static final Pattern BATCH = Pattern.compile("(\\d{1,18})(\\.compact)?");
  private static final JsonFactory JSON = new JsonFactory();

  static SinkLog read(FileSystem system, Path path) throws IOException {
    long compact = -1;
    long last = -1;
    for (FileStatus entry : system.listStatus(path)) {
      Matcher name = BATCH.matcher(entry.getPath().getName());
      if (name.matches()) {
        long batch = Long.parseLong(name.group(1));
        last = Math.max(last, batch);
        compact = name.group(2) == null ? compact : Math.max(compact, batch);
      }
    }
    Set<String> names = new HashSet<>();
    for (long batch = Math.max(0, compact); batch <= last; batch++) {
      readBatch(system, new Path(path, batch + (batch == compact ? COMPACT : "")), names);
    }
    return new SinkLog(path, names);
  }

  boolean lists(Path file) {
    return names.contains(file.getName());
  }

  /** A batch is a version, and then a line of JSON for each file. */
  private static void readBatch(FileSystem system, Path batch, Set<String> names)
      throws IOException {
    int number = 1;
    try (BufferedReader in = new BufferedReader(new InputStreamReader(system.open(batch), UTF_8))) {
      if (!"v1".equals(in.readLine())) {
        throw new IOException("it does not start with v1");
      }
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        names.add(new Path(URI.create(pathIn(line))).getName());
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          batch
              + (number > 1 ? ":" + number : "")
              + ": this log of a streaming query cannot be read, so its valid files are unknown ("
              + Reasons.of(e).lines().findFirst().orElse("")
              + ")",
          e);
    }
  }

  private static String pathIn(String line) throws IOException {
    String path = "";
    try (JsonParser json = JSON.createParser(line)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken() == JsonToken.VALUE_STRING && json.currentName().equals("path")) {
          path = json.getText();
        }
        json.skipChildren();
      }
    }
    if (path.isEmpty()) {
      throw new IOException("the line names no path");
    }
    return path;
  }
}
