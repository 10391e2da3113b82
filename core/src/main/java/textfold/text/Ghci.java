package textfold.text;

import static textfold.internal.Require.notNull;

/** Values as GHCi prints them, records included. The Prelude's {@code show} is this one. */
public final class Ghci {
  private Ghci() {}

  /**
   * As {@link Show#show}, but a record is shown with its fields, unless it has a {@code toString}
   * of its own or its module hides it. O(output).
   *
   * <pre>{@code
   * record Film(String title, int year) {}
   * show(Option.some(new Film("Up", -1)))   // Just (Film {title = "Up", year = -1})
   * }</pre>
   */
  public static String show(Object value) {
    notNull("show", "value", value);

    return Notation.WITH_RECORDS.show(value);
  }
}
