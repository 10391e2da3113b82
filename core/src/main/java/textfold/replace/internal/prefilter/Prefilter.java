package textfold.replace.internal.prefilter;

/**
 * Rules out most of the positions in a block at once. It sees a <em>sketch</em> of the text, with
 * one byte for each unit, and never rules out a position where a key starts.
 */
public interface Prefilter {
  /** A sketch has this many bytes to spare after the positions that are asked about. */
  int MARGIN = 24;

  /** A search of one scan's blocks, each of which will be sketched into {@code sketch}. */
  Search search(byte[] sketch);

  /** The positions that a prefilter lets through. */
  interface Search {
    /** Starts on the sketch's first {@code limit} positions. */
    void start(int limit);

    /**
     * The first position in {@code [at, limit)} that is let through, or else the later of the two.
     * Calls must come in the order of {@code at}.
     */
    int next(int at, int limit);
  }
}
