package textfold.replace;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Finds out how a text ends its lines, so that prose rules can write theirs in the same way. */
final class LineEnds {
  static final String DEFAULT = "\n";

  /** How far into a text its first line end is looked for. */
  private static final int HEAD = 1 << 16;

  private LineEnds() {}

  static boolean occurIn(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** The first line end in the head of {@code text}, or {@code otherwise} if there is none. */
  static String firstIn(CharSequence text, String otherwise) {
    for (int i = 0; i < Math.min(text.length(), HEAD); i++) {
      if (text.charAt(i) == '\n') {
        return "\n";
      } else if (text.charAt(i) == '\r') {
        return i + 1 < text.length() && text.charAt(i + 1) == '\n' ? "\r\n" : "\r";
      }
    }
    return otherwise;
  }

  static String convert(String text, String lineEnd) {
    return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", lineEnd);
  }

  /** A reader that has read ahead to its first line end. */
  static final class Peeked extends FilterReader {
    private final StringBuilder head = new StringBuilder();
    private int taken;

    Peeked(Reader in) throws IOException {
      super(in);
      for (int previous = 0, c = in.read(); c >= 0; previous = c, c = in.read()) {
        head.append((char) c);
        if (c == '\n' || previous == '\r' || head.length() > HEAD) {
          break;
        }
      }
    }

    String lineEnd() {
      return firstIn(head, DEFAULT);
    }

    @Override
    public int read(char[] into, int from, int room) throws IOException {
      if (taken == head.length()) {
        return in.read(into, from, room);
      }
      int count = Math.min(room, head.length() - taken);
      head.getChars(taken, taken + count, into, from);
      taken += count;
      return count;
    }

    @Override
    public boolean ready() throws IOException {
      return taken < head.length() || in.ready();
    }
  }
}
