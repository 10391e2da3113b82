package textfold.command.threads;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** A job's threads. None starts before there is a task for it. */
public final class Workers implements AutoCloseable {
  /** A task may hold this much of the heap while it runs or waits for its turn. */
  private static final long BYTES_FOR_A_TASK = 8 << 20;

  /** What is left of a task for the calling thread to do, in its turn. */
  public interface Finish {
    void run() throws IOException;
  }

  private final int count;
  private final int mostTasks;
  private final ExecutorService pool;

  /** As many as {@code wanted}, if the heap has room for them. */
  public Workers(int wanted) {
    mostTasks =
        (int) Math.min(Runtime.getRuntime().maxMemory() / BYTES_FOR_A_TASK, Integer.MAX_VALUE);
    count = Math.max(1, Math.min(wanted, mostTasks / 2));
    pool = Executors.newFixedThreadPool(count);
  }

  public boolean areMany() {
    return count > 1;
  }

  /** A new line, in which up to {@code depth} tasks wait for each thread. */
  public Line line(int depth) {
    return new Line(Math.min(depth * count, mostTasks));
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  /** Tasks that run in any order and finish in the order in which they were added. */
  public final class Line {
    private final int capacity;
    private final List<Future<Finish>> waiting = new ArrayList<>();

    private Line(int capacity) {
      this.capacity = capacity;
    }

    /** Starts {@code task}. If the line is full, finishes the oldest first. */
    public void add(Callable<Finish> task) throws IOException {
      if (waiting.size() >= capacity) {
        finish(capacity / 4 + 1);
      }
      waiting.add(pool.submit(task));
    }

    public void finishAll() throws IOException {
      finish(waiting.size());
    }

    private void finish(int tasks) throws IOException {
      if (tasks > 0) {
        await(waiting.get(tasks - 1)); // This thread then wakes once, and not for each task.
      }
      for (int i = 0; i < tasks; i++) {
        await(waiting.remove(0)).run();
      }
    }

    /** A task that failed fails again in its turn. */
    private static Finish await(Future<Finish> task) throws IOException {
      try {
        return task.get();
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      } catch (ExecutionException e) {
        return () -> {
          if (e.getCause() instanceof IOException failure) {
            throw failure;
          } else if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw new IllegalStateException(e.getCause());
        };
      }
    }
  }
}
