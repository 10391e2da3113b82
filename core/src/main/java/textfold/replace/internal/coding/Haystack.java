package textfold.replace.internal.coding;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import textfold.replace.internal.reading.PackedToken;

/** The part of an input that is at hand: {@code text()[start(), end())}, and a little before. */
public final class Haystack<T> {
  /** Units enough for two characters. At least so many are kept before the start. */
  public static final int CONTEXT = 8;

  /** Where units come from, as in {@code Reader.read}. */
  public interface Source<T> {
    int read(T into, int from, int room) throws IOException;
  }

  /** Whether the source can be read without waiting. */
  public interface Readiness {
    boolean isReady() throws IOException;
  }

  /** The most characters that may come before an input's first line end, if that is to be seen. */
  private static final int LONGEST_FIRST_LINE = 1 << 16;

  private static final int MOST_UNITS_IN_A_CHARACTER = 4;

  /** How many units are kept before the start. */
  private int kept = CONTEXT;

  private final Readiness readiness;
  private final Coding<T> coding;

  /** Null once the input has ended. */
  private @Nullable Source<T> source;

  private T text;
  private int start;
  private int end;

  /** The offset of {@code text[0]} in the input. */
  private long origin;

  /** A haystack that reads up to {@code size} units at a time. */
  public Haystack(Coding<T> coding, Source<T> source, Readiness readiness, int size) {
    this.readiness = readiness;
    this.coding = coding;
    this.source = source;
    text = coding.allocate(CONTEXT + size);
  }

  /** A haystack that is the whole input, and never moves or writes it. */
  public Haystack(Coding<T> coding, T whole) {
    this.coding = coding;
    readiness = () -> true;
    text = whole;
    end = coding.length(whole);
  }

  public T text() {
    return text;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The offset in the input of {@code text()[at]}. */
  public long offsetOf(int at) {
    return origin + at;
  }

  /** Whether the input ends at {@code at}. */
  public boolean endsAt(int at) {
    return source == null && at == end;
  }

  /** Whether {@link #read} might wait. */
  public boolean isStalled() throws IOException {
    return source != null && !readiness.isReady();
  }

  public void advanceTo(int at) {
    assert start <= at && at <= end : "a haystack only moves forwards";
    start = at;
  }

  /** Reads once, and returns how many units came. What is at hand may move. */
  public int read() throws IOException {
    if (end == coding.length(text)) {
      makeRoom();
    }
    int read = source == null ? -1 : source.read(text, end, coding.length(text) - end);
    source = read < 0 ? null : source;
    end += Math.max(read, 0);
    return Math.max(read, 0);
  }

  /** The input's first line end, which is waited for; LF if it has none, or that is far off. */
  public String firstLineEnd() throws IOException {
    int characters = 0;
    // The bound on units is for malformed text, in which no unit need start a character.
    for (int at = 0;
        characters <= LONGEST_FIRST_LINE
            && at <= MOST_UNITS_IN_A_CHARACTER * LONGEST_FIRST_LINE
            && has(at)
            && unit(at) != '\n';
        at++) {
      if (unit(at) == '\r') {
        return has(at + 1) && unit(at + 1) == '\n' ? "\r\n" : "\r";
      }
      characters += coding.startsCharacter(unit(at)) ? 1 : 0;
    }
    return "\n";
  }

  private boolean has(int at) throws IOException {
    while (at == end && source != null) {
      read();
    }
    return at < end;
  }

  /**
   * Drops what has been passed. If that frees little, the array grows, so the copying stays linear.
   */
  private void makeRoom() {
    int dropped = Math.max(0, start - kept);
    T target = dropped < end / 4 ? coding.allocate(2 * end) : text;
    coding.copy(text, dropped, target, 0, end - dropped);
    text = target;
    origin += dropped;
    start -= dropped;
    end -= dropped;
  }

  /** The nearest place at or before {@code at} that cannot be inside a character. */
  public int boundaryBefore(int at) {
    return endsAt(at) ? at : coding.boundaryBefore(text, at);
  }

  /** The character that ends at {@code at}, as a token. */
  public int tokenBefore(int at) {
    return at == 0
        ? PackedToken.BEFORE_TEXT
        : PackedToken.of(coding.codePointBefore(text, at), PackedToken.OPEN);
  }

  public int unit(int at) {
    return coding.unit(text, at);
  }

  /** Keeps so many characters before the start, for {@link #before}. */
  public void keepBefore(int characters) {
    kept = CONTEXT + characters * coding.width(Character.MAX_CODE_POINT);
  }

  /** Up to {@code most} characters before {@code at}, back to a blank or only to a line end. */
  public String before(int at, int most, boolean pastBlanks) {
    int from = at;
    int floor = Math.max(0, at - most * coding.width(Character.MAX_CODE_POINT));
    for (int left = most; left > 0 && from > floor && !endsContext(unit(from - 1), pastBlanks); ) {
      left -= coding.startsCharacter(unit(--from)) ? 1 : 0;
    }
    return substring(from, at);
  }

  /** Up to {@code most} characters from {@code at}, as far as a blank. */
  public String after(int at, int most) {
    int to = at;
    int ceiling = Math.min(end, at + most * coding.width(Character.MAX_CODE_POINT));
    for (int left = most; to < ceiling && !endsContext(unit(to), false); to++) {
      left -= coding.startsCharacter(unit(to)) ? 1 : 0;
      if (left < 0) {
        break;
      }
    }
    return substring(at, to);
  }

  private static boolean endsContext(int unit, boolean pastBlanks) {
    return unit <= ' '
        && (unit == '\n' || unit == '\r' || (!pastBlanks && (unit == ' ' || unit == '\t')));
  }

  /** As much of {@code text()[from, to)} as is at hand. */
  public String substring(int from, int to) {
    return coding.decode(text, Math.max(from, 0), Math.min(to, end));
  }
}
