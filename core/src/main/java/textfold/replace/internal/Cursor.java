package textfold.replace.internal;

import java.io.IOException;
import java.io.Writer;
import textfold.replace.internal.coding.Haystack;
import textfold.replace.internal.output.Style;
import textfold.replace.internal.search.Matches;
import textfold.replace.internal.search.Scan;

/** Steps from match to match, and writes the text between them as it goes. */
public final class Cursor {
  private final Scan<char[]> scan;
  private final Haystack<char[]> haystack;
  private final Matches matches;
  private final Writer between;
  private final String lineEnd;

  /** How much of a run is gathered before it is given out; zero if matches are not runs. */
  private final int longestRun;

  /** How many of the block's matches have been given out, and where the last of them ends. */
  private int taken;

  private int copied;

  private long start;
  private int key;
  private boolean continues;
  private String text = "";

  Cursor(Scan<char[]> scan, Writer between, int longestRun, String lineEnd) {
    this.lineEnd = lineEnd;
    this.scan = scan;
    this.between = between;
    this.longestRun = longestRun;
    haystack = scan.haystack();
    matches = scan.matches();
  }

  /** Moves to the next match; false once the whole input has been passed. */
  public boolean next() throws IOException {
    while (taken == matches.count()) {
      copyUpTo(scan.blockEnd());
      if (!nextBlock()) {
        return false;
      }
    }
    copyUpTo(matches.start(taken));
    start = haystack.offsetOf(copied);
    continues = matches.key(taken) == Matches.CONTINUED;
    key = continues ? key : matches.key(taken);
    text = longestRun == 0 ? take() : takeRun();
    return true;
  }

  private String take() {
    copied = matches.end(taken);
    return haystack.substring(matches.start(taken++), copied);
  }

  /** A run that reaches the end of its block may go on in the next. */
  private String takeRun() throws IOException {
    StringBuilder run = new StringBuilder(take());
    while (copied == scan.blockEnd() && run.length() < longestRun && nextBlock()) {
      run.append(taken < matches.count() && matches.key(taken) == Matches.CONTINUED ? take() : "");
    }
    return run.toString();
  }

  private boolean nextBlock() throws IOException {
    matches.keepFirst(0);
    boolean more = scan.advance();
    copied = haystack.start();
    boolean startsEmpty = matches.count() > 0 && matches.end(0) == copied;
    taken = startsEmpty ? 1 : 0;
    return more;
  }

  private void copyUpTo(int end) throws IOException {
    between.write(haystack.text(), copied, end - copied);
    copied = end;
  }

  /** The match's offset in the input. */
  public long start() {
    return start;
  }

  /** The match as it stands in the input. */
  public String text() {
    return text;
  }

  /** The index of the key that matched; for a run, of its first. */
  public int key() {
    return key;
  }

  /** Whether this is more of the run before it, which was too long to give out whole. */
  public boolean continues() {
    return continues;
  }

  /** What {@code style} writes for the match, which must be no run. */
  public String styled(Style style) {
    return style.written(key, haystack, copied - text.length(), copied, lineEnd);
  }
}
