package textfold.replace.internal;

/** Works out what is written for a match, where that is not just its key's replacement. */
public interface Style {
  /**
   * The text for {@code match}. What is {@code before} and {@code after} it may matter only if the
   * match touches a letter, a digit, {@code _} or {@code -}.
   *
   * @param head the start of the input, as far as {@link #needsHead} asks
   */
  String written(int key, String match, String before, String after, String head);

  /** Whether it needs to see the first line of the input, which is then waited for. */
  boolean needsHead();

  /** Whether a match that is written as it stands counts as none. */
  boolean dropsUnchanged();
}
