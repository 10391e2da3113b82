package textfold.replace.internal.output;

/** Works out what is written for a match, where that is not just its key's replacement. */
public interface Style {
  /**
   * The text for {@code match}. What is {@code before} and {@code after} it may matter only if the
   * match touches a letter, a digit, {@code _} or {@code -}.
   *
   * @param lineEnd the input's first line end, if {@link #needsLineEnd} asks for it
   */
  String written(int key, String match, String before, String after, String lineEnd);

  /** Whether it needs the first line end of the input, which is then waited for. */
  boolean needsLineEnd();

  /** Whether a match that is written as it stands counts as none. */
  boolean dropsUnchanged();
}
