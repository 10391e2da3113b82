package textfold.spark.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitter;

/**
 * An output format in which each record is a whole file, under its key. Files go where the job's
 * committer says, and only it makes them visible.
 */
public final class NamedFiles extends FileOutputFormat<String, NamedFiles.Content> {
  /** Writes a file's bytes, and may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** For Spark. */
  public NamedFiles() {}

  @Override
  public RecordWriter<String, Content> getRecordWriter(TaskAttemptContext task) throws IOException {
    Path folder = ((PathOutputCommitter) getOutputCommitter(task)).getWorkPath();
    FileSystem found = folder.getFileSystem(task.getConfiguration());
    // The local one would put a .crc file beside each.
    FileSystem system =
        found instanceof ChecksumFileSystem summing ? summing.getRawFileSystem() : found;
    return new RecordWriter<>() {
      @Override
      public void write(String name, Content content) throws IOException {
        try (OutputStream out = system.create(new Path(folder, name))) {
          content.writeTo(out);
        }
      }

      @Override
      public void close(TaskAttemptContext finished) {}
    };
  }
}
