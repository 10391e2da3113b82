package textfold.spark.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitter;

/**
 * An output format in which each record is a whole file, under its key. Files go where the job's
 * committer says, and only it makes them visible.
 */
public final class NamedFiles extends FileOutputFormat<String, NamedFiles.Content> {
  /** Writes a file's bytes, before any compression that its name asks for. */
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
    CompressionCodecFactory codecs = new CompressionCodecFactory(task.getConfiguration());
    return new RecordWriter<>() {
      @Override
      public void write(String name, Content content) throws IOException {
        Path path = new Path(folder, name);
        CompressionCodec codec = codecs.getCodec(path);
        try (OutputStream file = system.create(path);
            OutputStream out = codec == null ? file : codec.createOutputStream(file)) {
          content.writeTo(out);
        }
      }

      @Override
      public void close(TaskAttemptContext finished) {}
    };
  }
}
