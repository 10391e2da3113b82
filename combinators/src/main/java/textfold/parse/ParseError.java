package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import textfold.internal.Utf16;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Quoting;

/**
 * What is wrong with some input, and where. It keeps only a short excerpt of that input.
 *
 * <pre>{@code
 * schema.txt:2:12: unexpected "strng", expecting date, integer, serial or string
 * 2 | people age:strng
 *   |            ^^^^^
 * }</pre>
 */
public final class ParseError {
  private final int offset;
  private final int line;
  private final int column;
  private final String found;
  private final List<String> expected;
  private final String message;
  private final Excerpt excerpt;

  private ParseError(
      CharSequence text, int start, int end, List<String> expected, @Nullable String reason) {
    offset = Utf16.splitsPair(text, start) ? start - 1 : start;
    int lines = 1;
    int lineStart = 0;
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !Matching.hasAt("\n", text, i + 1))) {
        lines++;
        lineStart = i + 1;
      }
    }
    line = lines;
    column = 1 + Character.codePointCount(text, lineStart, offset);
    int stop = end > start ? end : endOfWord(text, offset);
    found = text.subSequence(offset, Math.min(stop, lookAhead(text, offset))).toString();
    this.expected = expected;
    message = reason == null ? Wording.unexpected(found, expected, offset == 0) : reason;
    excerpt = Excerpt.of(text, offset, stop);
  }

  /**
   * An error of your own about {@code text.subSequence(start, end)}, such as an unknown name found
   * after parsing. An empty range marks the word or character at {@code start}. O(start).
   */
  public static ParseError at(CharSequence text, int start, int end, String message) {
    notNull("ParseError.at", "text", text, "message", message);
    Objects.checkFromToIndex(start, end, text.length());
    return new ParseError(text, start, end, List.empty(), message);
  }

  static ParseError unexpected(CharSequence text, int offset, List<String> expected) {
    return new ParseError(text, offset, offset, expected, null);
  }

  /** One character more than a message shows, so that it can tell when to clip. */
  private static int lookAhead(CharSequence text, int start) {
    int at = start;
    for (int n = 0; n <= Quoting.LONGEST && at < text.length(); n++) {
      at = Character.offsetByCodePoints(text, at, 1);
    }
    return at;
  }

  private static int endOfWord(CharSequence text, int start) {
    int end = Matching.skipWhile(Matching::isWordCharacter, text, start, lookAhead(text, start));
    return end > start || start == text.length()
        ? end
        : Character.offsetByCodePoints(text, start, 1);
  }

  /** The position in UTF-16 units from the start of the input. */
  public int offset() {
    return offset;
  }

  /** The line, from 1. LF, CRLF and CR each end one. */
  public int line() {
    return line;
  }

  /** The column in code points, from 1. */
  public int column() {
    return column;
  }

  /** The text at fault, clipped if long; empty at the end of the input. */
  public String found() {
    return found;
  }

  /** What could have stood here, sorted; empty for an error with a message of its own. */
  public List<String> expected() {
    return expected;
  }

  /** What is wrong, in one line and without the position. */
  public String message() {
    return message;
  }

  /** The position, the message, the source line and a caret, with no newline at the end. */
  public String render() {
    return this + "\n" + excerpt.render(line);
  }

  /** As {@link #render()}, after the name of the source. */
  public String render(String sourceName) {
    notNull("render", "sourceName", sourceName);
    return sourceName + ":" + render();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseError that
        && offset == that.offset
        && expected.equals(that.expected)
        && render().equals(that.render());
  }

  @Override
  public int hashCode() {
    return Objects.hash(offset, message);
  }

  /** The first line of {@link #render()}: {@code line:column: message}. */
  @Override
  public String toString() {
    return line + ":" + column + ": " + message;
  }
}
