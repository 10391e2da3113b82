package textfold.lsp;

import com.google.gson.JsonElement;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Runs all that calls the user's code, in order, and sees that each request gets one answer. */
final class Worker {
  private static final long STACK_BYTES = 64L << 20;

  private record Job(Document document, Runnable work) implements Runnable {
    @Override
    public void run() {
      work.run();
    }
  }

  private final Outbox outbox;
  private final ThreadPoolExecutor thread = Threads.single("textfold-lsp-analysis", STACK_BYTES);

  /** The requests that wait, by their ids. The thread that removes one answers it. */
  private final ConcurrentMap<JsonElement, Document> waiting = new ConcurrentHashMap<>();

  Worker(Outbox outbox) {
    this.outbox = outbox;
  }

  void run(Document document, Runnable work) {
    thread.execute(new Job(document, work));
  }

  void answer(JsonElement id, Document document, Supplier<@Nullable Object> answer) {
    waiting.put(id, document);
    run(
        document,
        () -> {
          try {
            Object result = waiting.containsKey(id) ? answer.get() : null;
            if (waiting.remove(id, document)) {
              outbox.answer(id, result);
            }
          } catch (Throwable fault) {
            refuse(id, document, document.isOutdated() ? outdated() : Refusal.of(fault));
          }
        });
  }

  void cancel(JsonElement id) {
    Document document = waiting.get(id);
    if (document != null) {
      refuse(
          id,
          document,
          new Refusal(ResponseErrorCode.RequestCancelled, "the request was cancelled"));
    }
  }

  /** Stops the work on one version. None stays queued, so quick typing cannot fill the memory. */
  void drop(Document document) {
    document.outdate();
    thread.getQueue().removeIf(task -> task instanceof Job job && job.document().equals(document));
    waiting.keySet().forEach(id -> refuse(id, document, outdated()));
  }

  void finish(int seconds) {
    Threads.finish(thread, seconds);
  }

  private void refuse(JsonElement id, Document document, Refusal refusal) {
    if (waiting.remove(id, document)) {
      outbox.refuse(id, refusal);
    }
  }

  private static Refusal outdated() {
    return new Refusal(ResponseErrorCode.ContentModified, "the document has changed");
  }
}
