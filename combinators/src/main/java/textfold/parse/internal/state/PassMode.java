package textfold.parse.internal.state;

/**
 * The slower ways that a run takes to be exact. The first run over a text takes none. If its answer
 * may depend on one, the text is read again.
 *
 * @param subParses whether each parser that commits or contains an abort runs as a jparsec parse of
 *     its own
 * @param guards whether each alternative that fails takes back the mistakes that it reported
 * @param horizon the offset from which every parser must say what it expected
 */
public record PassMode(boolean subParses, boolean guards, int horizon) {
  /** The quick way. */
  public static final PassMode QUICK = new PassMode(false, false, Integer.MAX_VALUE);
}
