package textfold.parse.internal.state;

/**
 * The slower ways that a run takes to be exact. The first run over a text takes neither. If its
 * answer may depend on one, the text is read again.
 *
 * @param attempts whether each parser that commits, remembers or contains an abort runs as a
 *     jparsec parse of its own
 * @param branches whether each alternative that fails takes back the mistakes that it reported
 */
public record Care(boolean attempts, boolean branches) {
  /** The quick way. */
  public static final Care NONE = new Care(false, false);
}
