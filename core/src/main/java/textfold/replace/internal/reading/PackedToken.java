package textfold.replace.internal.reading;

/**
 * A token: a code point and the <em>gap</em> before it, packed in an int. The gap says whether a
 * match may begin or end there. A key starts with an {@link #OPEN} gap and matches only equal
 * tokens, so no match begins at any other.
 */
public final class PackedToken {
  /** A match may begin or end here. */
  public static final int OPEN = 0;

  /** A match may end here, but none begins, as before the {@code 's} of a possessive. */
  static final int SUFFIX = 1;

  /** No match begins or ends here, though a new part of an identifier does. */
  static final int PART = 2;

  /** No match begins or ends here. */
  public static final int JOINED = 3;

  /** In the place of a code point: text that no key matches. */
  public static final int UNMATCHABLE = Character.MAX_CODE_POINT + 1;

  /** What is taken to come before a text. */
  public static final int BEFORE_TEXT = of('\n', OPEN);

  private static final int GAP_BITS = 2;

  private PackedToken() {}

  public static int of(int codePoint, int gap) {
    return codePoint << GAP_BITS | gap;
  }

  public static int codePoint(int token) {
    return token >> GAP_BITS;
  }

  public static int gap(int token) {
    return token & JOINED;
  }

  /** Whether no match may end just before {@code token}. */
  public static boolean barsEnd(int token) {
    return gap(token) >= PART;
  }
}
