package textfold.parse.internal.text;

import java.util.Arrays;

/**
 * Lines and columns of offsets in one text. It reads the text once, as far as it is asked about,
 * and then answers in O(log n).
 */
public final class Positions {
  private final CharSequence text;
  private final int firstLine;
  private final int firstColumn;

  /** Where each line but the first starts, and where each surrogate pair ends. */
  private final Offsets lineStarts = new Offsets();

  private final Offsets pairEnds = new Offsets();
  private int read;

  /** For a whole text. */
  public Positions(CharSequence text) {
    this(text, 1, 1);
  }

  /** For a text that is part of a longer one, and starts there at this line and column. */
  public Positions(CharSequence text, int firstLine, int firstColumn) {
    this.text = text;
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
  }

  /** The text. */
  public CharSequence text() {
    return text;
  }

  /** From 1. LF, CRLF and CR each end a line. */
  public int line(int offset) {
    readTo(offset);
    return (int) Math.min((long) firstLine + lineStarts.countUpTo(offset), Integer.MAX_VALUE);
  }

  /** In code points, from 1. */
  public int column(int offset) {
    readTo(offset);
    int lines = lineStarts.countUpTo(offset);
    int start = lines == 0 ? 0 : lineStarts.get(lines - 1);
    int pairs = pairEnds.countUpTo(offset) - pairEnds.countUpTo(start);
    return (lines == 0 ? firstColumn : 1) + offset - start - pairs;
  }

  /** Reads the text before {@code offset}. */
  public void readTo(int offset) {
    for (; read < offset; read++) {
      char c = text.charAt(read);
      if (c == '\n' || (c == '\r' && !Matchers.hasAt("\n", text, read + 1))) {
        lineStarts.add(read + 1);
      } else if (read > 0
          && Character.isLowSurrogate(c)
          && Character.isHighSurrogate(text.charAt(read - 1))) {
        pairEnds.add(read + 1);
      }
    }
  }

  /** Offsets in ascending order. */
  private static final class Offsets {
    private int[] values = {};
    private int size;

    void add(int offset) {
      values = size == values.length ? Arrays.copyOf(values, 2 * size + 4) : values;
      values[size++] = offset;
    }

    int get(int index) {
      return values[index];
    }

    int countUpTo(int offset) {
      int index = Arrays.binarySearch(values, 0, size, offset);
      return index < 0 ? -index - 1 : index + 1;
    }
  }
}
