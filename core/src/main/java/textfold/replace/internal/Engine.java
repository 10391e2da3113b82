package textfold.replace.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Compiled keys with their replacements, and the ways to run them. Keys go by their index. */
public final class Engine {
  /** How much of one run a cursor over a stream holds. */
  private static final int LONGEST_STREAMED_RUN = 1_000_000;

  private final Program program;
  private final Replacements replacements;
  private final @Nullable Shortcut shortcut;

  /** Compiles {@code keys}. {@code replacements} has one for each, if {@code replace} is used. */
  public Engine(String[] keys, String[] replacements, Matching matching, Tuning tuning) {
    program = new Program(keys, matching, tuning);
    this.replacements = new Replacements(replacements);
    boolean suits = matching.isExact() && Shortcut.suits(keys);
    shortcut = suits ? new Shortcut(keys, replacements, matching.choose()) : null;
  }

  /** Replaces every match in {@code text}. */
  public String replace(String text) {
    if (shortcut != null && text.length() < program.tuning().shortText()) {
      return shortcut.replace(text);
    }
    TextJoiner pieces = new TextJoiner();
    try {
      return splice(Scan.of(program, text), pieces) == 0 ? text : pieces.toString();
    } catch (IOException e) {
      throw new AssertionError("strings do not fail", e);
    }
  }

  /** Streams {@code in} to {@code out}, replacing every match, and returns how many there were. */
  public long replace(Reader in, Writer out) throws IOException {
    return splice(Scan.of(program, in, out), out);
  }

  /** A cursor over the matches in {@code text}, which are found a block at a time. */
  public Cursor search(String text, Writer between) {
    return new Cursor(Scan.of(program, text), between, isCovering() ? Integer.MAX_VALUE : 0);
  }

  /**
   * A cursor over the matches in a stream. {@code between} is flushed whenever {@code in} stalls.
   */
  public Cursor search(Reader in, Writer between) {
    return new Cursor(
        Scan.of(program, in, between), between, isCovering() ? LONGEST_STREAMED_RUN : 0);
  }

  private boolean isCovering() {
    return program.matching().covering();
  }

  private long splice(Scan scan, Writer out) throws IOException {
    char[] buffer = {};
    long count = 0;
    Window window = scan.window();
    while (scan.advance()) {
      if (scan.matches().count() == 0) {
        out.write(window.text(), window.start(), scan.blockEnd() - window.start());
      } else {
        buffer = Replacements.bufferFor(window, buffer);
        replacements.splice(scan, buffer, out);
        count += scan.matches().countNew();
      }
    }
    out.flush();
    return count;
  }
}
