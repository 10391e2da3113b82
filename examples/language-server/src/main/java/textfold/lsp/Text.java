package textfold.lsp;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import textfold.editor.Span;

/** A text that converts between offsets and the protocol's positions. Both count UTF-16 units. */
final class Text {
  private final String content;
  private final int[] lineStarts;

  Text(String content) {
    this.content = content;
    lineStarts =
        IntStream.rangeClosed(0, content.length()).filter(at -> startsLine(content, at)).toArray();
  }

  private static boolean startsLine(String content, int at) {
    return at == 0
        || content.charAt(at - 1) == '\n'
        || (content.charAt(at - 1) == '\r' && !content.startsWith("\n", at));
  }

  String content() {
    return content;
  }

  /** A position outside its line, or outside the text, counts as the nearest one inside. */
  int offset(Position position) {
    int line = position.getLine();
    if (line < 0 || line >= lineStarts.length) {
      return line < 0 ? 0 : content.length();
    }
    return startOf(line)
        + Math.max(0, Math.min(position.getCharacter(), endOf(line) - startOf(line)));
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  Position position(int offset) {
    int line = lineOf(offset);
    return new Position(line, Math.min(offset, endOf(line)) - startOf(line));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  int startOf(int line) {
    return lineStarts[line];
  }

  /** The offset before the line's LF, CRLF or CR. */
  int endOf(int line) {
    if (line + 1 == lineStarts.length) {
      return content.length();
    }
    int next = lineStarts[line + 1];
    return next - (content.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  /** {@code other} with this text's line ends, if those are all alike. */
  String withOwnLineEnds(String other) {
    List<String> ends =
        Iterator.range(1, lineStarts.length)
            .map(line -> content.substring(endOf(line - 1), startOf(line)))
            .distinct()
            .toList();
    return ends.length() == 1 ? other.replaceAll("\r\n?|\n", ends.head()) : other;
  }

  Text replace(Range range, String replacement) {
    Span span = span(range);
    return new Text(
        content.substring(0, span.start()) + replacement + content.substring(span.end()));
  }
}
