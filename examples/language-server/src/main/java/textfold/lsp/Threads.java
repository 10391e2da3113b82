package textfold.lsp;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Starts and ends the server's threads, none of which keeps the process alive. */
final class Threads {
  private Threads() {}

  /** Runs tasks in order, and drops any that come after its end. */
  static ThreadPoolExecutor single(String name, long stackBytes) {
    return new ThreadPoolExecutor(
        1,
        1,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        task -> {
          Thread thread = new Thread(null, task, name, stackBytes);
          thread.setDaemon(true);
          return thread;
        },
        new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Waits for the tasks that are left, but not for ever. */
  static void finish(ExecutorService executor, int seconds) {
    executor.shutdown();
    try {
      executor.awaitTermination(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
