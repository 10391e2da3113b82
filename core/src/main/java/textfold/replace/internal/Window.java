package textfold.replace.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The part of an input that is at hand: {@code text()[start(), end())}, and a little before. */
final class Window {
  /** Units kept before the start, so that two characters before a match can be seen. */
  private static final int BEHIND = 4;

  private final Reader in;
  private char[] text;
  private int start;
  private int end;
  private boolean exhausted;

  /** The offset of {@code text[0]} in the input. */
  private long origin;

  Window(Reader in, int size) {
    this.in = in;
    text = new char[BEHIND + size];
  }

  char[] text() {
    return text;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** The offset in the input of {@code text()[at]}. */
  long offsetOf(int at) {
    return origin + at;
  }

  /** Whether the input ends at {@link #end}. */
  boolean isExhausted() {
    return exhausted;
  }

  boolean isFull() {
    return end == text.length;
  }

  /** Whether {@link #read} might wait. */
  boolean isStalled() throws IOException {
    return !exhausted && !isFull() && !in.ready();
  }

  /** Reads once, and returns how many units came. */
  int read() throws IOException {
    int read = in.read(text, end, text.length - end);
    exhausted = read < 0;
    end += Math.max(read, 0);
    return Math.max(read, 0);
  }

  /** Makes {@code at} the start, and moves it to the front. */
  void slideTo(int at) {
    int dropped = Math.max(0, at - BEHIND);
    System.arraycopy(text, dropped, text, 0, end - dropped);
    origin += dropped;
    start = at - dropped;
    end -= dropped;
  }

  void grow() {
    text = Arrays.copyOf(text, 2 * text.length);
  }

  /** The nearest place at or before {@code at} that cannot be inside a character. */
  int boundaryBefore(int at) {
    boolean mayBeSplit = at > 0 && (at < end ? Character.isLowSurrogate(text[at]) : !exhausted);
    return mayBeSplit && Character.isHighSurrogate(text[at - 1]) ? at - 1 : at;
  }

  /** The character that ends at {@code at}, as a token. */
  int tokenBefore(int at) {
    return at == 0 ? Token.BEFORE_TEXT : Token.of(Character.codePointBefore(text, at), Token.OPEN);
  }

  /** As much of {@code text()[from, to)} as is at hand. */
  String substring(int from, int to) {
    return new String(text, Math.max(from, 0), Math.min(to, end) - Math.max(from, 0));
  }
}
