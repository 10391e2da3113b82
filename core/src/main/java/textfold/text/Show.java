package textfold.text;

import static textfold.internal.Require.notNull;

/** Values as GHCi prints them. */
public final class Show {
  private Show() {}

  /**
   * Shows strings, characters, numbers, booleans, tuples, {@code Option}, {@code Either}, Vavr maps
   * and sets, and any other {@code Iterable} as a list. A list of {@link Char} is a string. The
   * rest use {@code toString}; for records, see {@link Ghci#show}. O(output).
   *
   * <pre>{@code
   * show(List.of(Option.some(-1), Option.none()))   // [Just (-1),Nothing]
   * show(Tuple.of("é1", 1e7))                       // ("\233\&1",1.0e7)
   * }</pre>
   *
   * <p>An {@code Integer} is a number even where it holds a code point: see {@link #showChar}.
   */
  public static String show(Object value) {
    notNull("show", "value", value);
    return Notation.PLAIN.show(value);
  }

  /**
   * Shows a code point as a character literal. O(1).
   *
   * <pre>{@code
   * showChar('\n')   // '\n'
   * }</pre>
   */
  public static String showChar(int c) {
    if (!Character.isValidCodePoint(c)) {
      throw new IllegalArgumentException("showChar: c is " + c + ", which is not a code point");
    }
    return "'" + Notation.escape(c, '\'') + "'";
  }

  /**
   * Shows a code point as it would stand in a literal, with quotes left as they are. O(1).
   *
   * <pre>{@code
   * showLitChar('é')   // "\\233"
   * }</pre>
   */
  public static String showLitChar(int c) {
    return Notation.escape(Char.chr(c).codePoint(), '\\');
  }
}
