package textfold.text;

import static textfold.internal.Require.notNull;
import static textfold.text.Units.repeat;
import static textfold.text.Units.safe;

/** Padding text to a number of characters. For columns on a screen, see {@link Fitting}. */
public final class Padding {
  private Padding() {}

  /**
   * Pads on the right; longer text is left as it is. O(output).
   *
   * <pre>{@code
   * justifyLeft(5, '.', "ab")   // "ab..."
   * }</pre>
   */
  public static String justifyLeft(int length, int fill, String text) {
    notNull("justifyLeft", "text", text);

    return text + padding("justifyLeft", fill, missing(length, text));
  }

  /**
   * Pads on the left; longer text is left as it is. O(output).
   *
   * <pre>{@code
   * justifyRight(3, '0', "7")   // "007"
   * }</pre>
   */
  public static String justifyRight(int length, int fill, String text) {
    notNull("justifyRight", "text", text);

    return padding("justifyRight", fill, missing(length, text)) + text;
  }

  /**
   * Pads on both sides, with the odd one on the left. O(output).
   *
   * <pre>{@code
   * center(7, 'x', "HS")   // "xxxHSxx"
   * }</pre>
   */
  public static String center(int length, int fill, String text) {
    notNull("center", "text", text);

    int missing = missing(length, text);
    return padding("center", fill, missing - missing / 2)
        + text
        + padding("center", fill, missing / 2);
  }

  private static int missing(int length, String text) {
    return Math.max(0, Math.max(0, length) - Basics.length(text));
  }

  private static String padding(String function, int fill, int count) {
    return repeat(function, Character.toString(safe(function, fill)), count);
  }
}
