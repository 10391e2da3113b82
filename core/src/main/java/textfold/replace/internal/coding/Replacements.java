package textfold.replace.internal.coding;

import java.util.Arrays;

/**
 * Texts end to end in one array, from where they are copied to the output. They go by their index.
 */
public final class Replacements<T> {
  private final Coding<T> coding;
  private T pool;

  /**
   * Text i lies from {@code starts[i + 1]} to the next. Before them all is the empty text of a
   * run's later part.
   */
  private int[] starts;

  private int count;

  public Replacements(Coding<T> coding, int texts, int units) {
    this.coding = coding;
    pool = coding.allocate(units);
    starts = new int[texts + 2];
  }

  public static <T> Replacements<T> of(Coding<T> coding, String[] texts) {
    Replacements<T> all =
        new Replacements<>(
            coding, texts.length, Arrays.stream(texts).mapToInt(String::length).sum());
    for (String text : texts) {
      T units = coding.encode(text);
      all.add(units, 0, coding.length(units));
    }
    return all;
  }

  /** Adds {@code text[from, to)}, and returns its index. Only the thread that made these may. */
  public int add(T text, int from, int to) {
    int used = units();
    if (used + to - from > coding.length(pool)) {
      T larger = coding.allocate(used + used / 2 + to - from);
      coding.copy(pool, 0, larger, 0, used);
      pool = larger;
    }
    starts = count + 2 == starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
    coding.copy(text, from, pool, used, to - from);
    starts[count + 2] = used + to - from;
    return count++;
  }

  public void clear() {
    count = 0;
  }

  public int count() {
    return count;
  }

  /** How many units all the texts have. */
  public int units() {
    return starts[count + 1];
  }

  public T pool() {
    return pool;
  }

  public int start(int index) {
    return starts[index + 1];
  }

  public int end(int index) {
    return starts[index + 2];
  }
}
