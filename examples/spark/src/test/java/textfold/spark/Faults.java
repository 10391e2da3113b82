package textfold.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.DefaultCodec;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitterFactory;

/** Hadoop's usual committer, with failures at chosen steps. */
public final class Faults extends PathOutputCommitterFactory {
  enum Step {
    WHILE_WRITING,
    BEFORE_TASK_COMMIT,
    AFTER_TASK_COMMIT,
    BEFORE_JOB_COMMIT
  }

  /** What happens at a step. */
  interface Fault {
    void strike(Step step) throws IOException;
  }

  static volatile Fault fault = step -> {};
  static final AtomicInteger TASKS_COMMITTED = new AtomicInteger();

  public Faults() {}

  /** Makes {@code step} fail so many times, and returns how many failures are still to come. */
  static AtomicInteger failAt(Step step, int times) {
    AtomicInteger left = new AtomicInteger(times);
    fault =
        now -> {
          if (now == step && left.getAndUpdate(n -> Math.max(0, n - 1)) > 0) {
            throw new IOException("injected " + step);
          }
        };
    return left;
  }

  @Override
  public PathOutputCommitter createOutputCommitter(Path output, TaskAttemptContext context)
      throws IOException {
    return new FileOutputCommitter(output, context) {
      @Override
      public void commitTask(TaskAttemptContext task) throws IOException {
        fault.strike(Step.BEFORE_TASK_COMMIT);
        super.commitTask(task);
        TASKS_COMMITTED.incrementAndGet();
        fault.strike(Step.AFTER_TASK_COMMIT);
      }

      @Override
      public void commitJob(JobContext job) throws IOException {
        fault.strike(Step.BEFORE_JOB_COMMIT);
        super.commitJob(job);
      }
    };
  }

  /** Writing a file with this ending can fail, and leave a truncated draft. */
  public static final class Codec extends DefaultCodec {
    public Codec() {}

    @Override
    public String getDefaultExtension() {
      return ".faulty";
    }

    @Override
    public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
      // The job also has the codec write a sample to memory, which is no step.
      if (out instanceof FSDataOutputStream) {
        fault.strike(Step.WHILE_WRITING);
      }
      return super.createOutputStream(out);
    }
  }
}
