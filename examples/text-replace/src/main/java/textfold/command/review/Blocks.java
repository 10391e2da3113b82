package textfold.command.review;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;

/**
 * Passes a text on in blocks of whole lines, and shows each to an inspector first. A line that is
 * too long to hold is cut after a blank.
 */
final class Blocks extends Reader {
  static final int LONGEST_LINE = 65_536;

  /** Sees each block before it is read. */
  interface Inspector {
    /**
     * Sees the block at {@code offset}.
     *
     * @param startsLine whether it starts at the start of a line
     */
    void inspect(String block, long offset, boolean startsLine);
  }

  /** Says whether a block may end with the line that ends at {@code end}. */
  interface Cuts {
    boolean allow(CharSequence lines, int end);
  }

  private final Reader in;
  private final Cuts cuts;
  private final Inspector inspector;
  private final char[] buffer = new char[1 << 12];
  private final StringBuilder pending;

  /** No block can end in so much of {@link #pending}. */
  private int searched;

  private String block = "\n";
  private int taken = 1;
  private long offset;
  private boolean ended;

  /** Waits until the text before it has been given out. */
  private @Nullable Failure failure;

  /** Reads {@code start}, and then the rest from {@code in}. */
  Blocks(StringBuilder start, Reader in, Inspector inspector, Cuts cuts) {
    this.in = in;
    this.cuts = cuts;
    this.inspector = inspector;
    pending = start;
  }

  @Override
  public int read(char[] into, int from, int room) throws IOException {
    if (!hasText(true)) {
      if (failure != null) {
        throw failure;
      }
      return -1;
    }
    int count = Math.min(room, block.length() - taken);
    block.getChars(taken, taken + count, into, from);
    taken += count;
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    return hasText(false) || (ended && failure == null);
  }

  @Override
  public void close() {}

  private boolean hasText(boolean mayWait) throws IOException {
    while (taken == block.length()) {
      int cut = ended ? pending.length() : cut();
      if (cut > 0) {
        boolean startsLine = isLineEnd(block.charAt(block.length() - 1));
        block = pending.substring(0, cut);
        pending.delete(0, cut);
        searched = pending.length();
        taken = 0;
        inspector.inspect(block, offset, startsLine);
        offset += cut;
      } else if (ended || !(mayWait || in.ready())) {
        return false;
      } else {
        fetch();
      }
    }
    return true;
  }

  private void fetch() throws IOException {
    try {
      int read = in.read(buffer);
      ended = read < 0;
      pending.append(buffer, 0, Math.max(read, 0));
    } catch (Failure e) {
      failure = e;
      ended = true;
    }
  }

  /** Where the next block can end; zero if more text is needed. */
  private int cut() {
    for (int at = pending.length(); at > searched; at--) {
      if (isLineEnd(pending.charAt(at - 1)) && cuts.allow(pending, at)) {
        return at;
      }
    }
    searched = pending.length();
    if (searched <= 2 * LONGEST_LINE) {
      return 0;
    }
    int blank = pending.lastIndexOf(" ") + 1;
    return blank > LONGEST_LINE ? blank : searched;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
