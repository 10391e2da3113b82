package textfold.parse.internal.repair;

/**
 * How unlikely each kind of edit is to be what the writer meant. The cheapest edit that lets the
 * parse go on is taken, so an edit that keeps more of the text must cost less.
 */
final class Cost {
  /** A slip that is known by its look, such as a misspelt keyword or the wrong quotes. */
  static final int SLIP = 3;

  /** One that is less certain, such as {@code =} for {@code ==}. */
  static final int NEAR_MISS = 6;

  static final int INSERT_CLOSER = 8;
  static final int INSERT_PLACEHOLDER = 9;
  static final int DELETE = 10;
  static final int INSERT = 11;
  static final int REPLACE = 12;

  /** More for each token between the edit and the place where the parse stopped. */
  static final int EACH_TOKEN_BACK = 1;

  /** More for each further token that finishes a line. At the end of the text, it is one. */
  static final int EACH_TOKEN_ADDED = 3;

  static final int EACH_TOKEN_DELETED = 8;

  /** The same where the whole of a line goes. */
  static final int EACH_TOKEN_DROPPED = 5;

  /** More for an edit that leaves a line as part of the one before it. */
  static final int JOINING_LINES = 20;

  private Cost() {}

  /**
   * What the next mistake adds, if it comes so many tokens after an edit. The nearer, the likelier
   * that the edit made it.
   */
  static int ofAMistakeAfter(int tokens) {
    return 8 + 24 / (1 + tokens);
  }
}
