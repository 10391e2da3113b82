package textfold.scan;

/** What {@link Scanning#splitBy} does beyond giving the text between the separators. */
public enum SplitOption {
  /** Each separator's own text is a piece too, so that the pieces join to the input. */
  KEEP_SEPARATORS,
  /**
   * Empty pieces are left out. Unlike under {@code dropBlanks}, separators that touch stay apart.
   */
  DROP_BLANKS
}
