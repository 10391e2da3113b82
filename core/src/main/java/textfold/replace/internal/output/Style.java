package textfold.replace.internal.output;

import textfold.replace.internal.coding.Haystack;

/** Works out what is written for a match, where that is not just its key's replacement. */
public interface Style {
  /** How many characters of context are given on each side of a match, at most. */
  int MOST_BEFORE = 256;

  int MOST_AFTER = 100;

  /**
   * The text for {@code match}. Its context may matter only if more than a comma or the like stands
   * between the match and the blanks around it, or if the key {@linkplain #readsLine reads the
   * line}.
   *
   * @param before back to the last blank, or to the start of the line
   * @param after up to the next blank
   * @param lineEnd the input's first line end, if {@link #needsLineEnd} asks for it
   */
  String written(int key, String match, String before, String after, String lineEnd);

  /** Whether it needs the first line end of the input, which is then waited for. */
  boolean needsLineEnd();

  /**
   * Whether the context matters at all. If so, a match that is written as it stands counts as none.
   */
  boolean readsContext();

  /** Whether the context before a match of {@code key} must reach past blanks. */
  boolean readsLine(int key);

  /** Whether that is so for any key. */
  boolean readsLines();

  /** The text for {@code haystack[start, end)}. */
  default String written(int key, Haystack<?> haystack, int start, int end, String lineEnd) {
    return written(
        key,
        haystack.substring(start, end),
        readsContext() ? haystack.before(start, MOST_BEFORE, readsLine(key)) : "",
        readsContext() ? haystack.after(end, MOST_AFTER) : "",
        lineEnd);
  }
}
