package textfold.parse.internal.text;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import textfold.internal.Needle;
import textfold.text.Slice;

/**
 * A search that remembers its last long run. A parser that is tried at every position would
 * otherwise look for the same distant or missing marker each time, which is quadratic.
 */
public final class StopMemo {
  private static final int WORTH_REMEMBERING = 32;

  /** Finds where a search stops. Started anywhere on its way there, it must stop there too. */
  @FunctionalInterface
  public interface Search {
    /** The first stop at or after {@code from}, or the length of the text. */
    int stop(CharSequence text, int from);
  }

  /** A test of one position. */
  @FunctionalInterface
  public interface Stop {
    /** Whether a search should stop at {@code at}. */
    boolean passes(CharSequence text, int at);
  }

  private record Stretch(WeakReference<String> source, int from, int stop) {}

  private final Search search;

  /** Threads may overwrite each other's run, which costs time and never changes an answer. */
  private volatile @Nullable Stretch last;

  /** Wraps {@code search}. */
  public StopMemo(Search search) {
    this.search = search;
  }

  /** Seeks the start of a non-empty {@code marker}. */
  public static StopMemo of(String marker) {
    Needle needle = new Needle(marker);
    return new StopMemo(
        (text, from) -> {
          int at = needle.firstIn(text, from);
          return at == Needle.ABSENT ? text.length() : at;
        });
  }

  /** Seeks the first position that passes {@code test}. */
  public static StopMemo where(Stop test) {
    return new StopMemo(
        (text, from) -> {
          int at = from;
          while (at < text.length() && !test.passes(text, at)) {
            at++;
          }
          return at;
        });
  }

  /** The first stop at or after {@code from}, or {@code end} if none comes before that. */
  public int next(CharSequence text, int from, int end) {
    if (text instanceof Slice slice && slice.offset() + slice.length() == slice.source().length()) {
      return Math.min(end, inSource(slice.source(), slice.offset() + from) - slice.offset());
    }
    return Math.min(
        end, text instanceof String string ? inSource(string, from) : search.stop(text, from));
  }

  private int inSource(String source, int from) {
    Stretch run = last;
    if (run != null && run.source().refersTo(source) && run.from() <= from && from <= run.stop()) {
      return run.stop();
    }
    int stop = search.stop(source, from);
    if (stop - from > WORTH_REMEMBERING) {
      last = new Stretch(new WeakReference<>(source), from, stop);
    }
    return stop;
  }
}
