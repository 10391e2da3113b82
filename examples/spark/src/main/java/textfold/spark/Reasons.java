package textfold.spark;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;

/** What the user is told about a failure. */
final class Reasons {
  private Reasons() {}

  /** The message beneath Spark's wrappers, or the name of an exception that has none. */
  static String of(Throwable failure) {
    Throwable reason = failure;
    while (reason instanceof SparkException && reason.getCause() != null) {
      reason = reason.getCause();
    }
    String message = reason.getMessage();
    return message == null ? reason.toString() : message;
  }

  /** The same failure, with the file's name in front. */
  static IOException naming(Path file, Throwable failure) {
    String reason = failure instanceof IOException ? of(failure) : failure.toString();
    return new IOException(file + ": " + reason, failure);
  }
}
