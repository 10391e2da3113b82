package textfold.replace;

import java.io.Reader;
import java.util.function.IntConsumer;

/** A reader that gives a few units at a time and may claim to have stalled after each read. */
public final class Trickle extends Reader {
  private final String text;
  private final int most;
  private final boolean stalls;
  private final IntConsumer beforeRead;
  private int at;

  public Trickle(String text, int most, boolean stalls) {
    this(text, most, stalls, at -> {});
  }

  /** Tells {@code beforeRead} how many units have been given so far. */
  public Trickle(String text, int most, boolean stalls, IntConsumer beforeRead) {
    this.text = text;
    this.most = most;
    this.stalls = stalls;
    this.beforeRead = beforeRead;
  }

  @Override
  public int read(char[] into, int from, int room) {
    beforeRead.accept(at);
    int count = Math.min(Math.min(room, most), text.length() - at);
    text.getChars(at, at + count, into, from);
    at += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public boolean ready() {
    return !stalls;
  }

  @Override
  public void close() {}
}
