package textfold.replace;

/** Which rule wins when several match at the same position. */
public enum Preference {
  /** The one with the longest search string. This is the default. */
  LONGEST,
  /** The one with the shortest search string. */
  SHORTEST,
  /** The one whose search string was listed first, as in a regular expression's alternation. */
  FIRST
}
