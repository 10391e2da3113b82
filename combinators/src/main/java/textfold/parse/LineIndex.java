package textfold.parse;

import static textfold.internal.Require.notNull;

import java.util.Objects;
import textfold.parse.internal.text.Positions;

/**
 * The line and column of any offset in one text, as errors count them. It is built in O(text), and
 * answers in O(log text).
 *
 * <pre>{@code
 * new LineIndex("a\nbc").column(3)   // 2
 * }</pre>
 *
 * <p>An offset is in UTF-16 units, from 0 to the text's length. Any other gives an {@link
 * IndexOutOfBoundsException}.
 */
public final class LineIndex {
  private final Positions positions;

  /** Reads all of {@code text}. */
  public LineIndex(String text) {
    notNull("LineIndex", "text", text);
    positions = new Positions(text);
    positions.readTo(text.length());
  }

  /** From 1. LF, CRLF and CR each end a line. */
  public int line(int offset) {
    return positions.line(checked(offset));
  }

  /** In code points, from 1. */
  public int column(int offset) {
    return positions.column(checked(offset));
  }

  private int checked(int offset) {
    return Objects.checkIndex(offset, positions.text().length() + 1);
  }
}
