package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.control.Option;
import textfold.parse.internal.messages.Spelling;

/** Finds what a mistyped name was meant to be. Errors do this for keywords by themselves. */
public final class Suggestions {
  private Suggestions() {}

  /**
   * The first of the {@code names} that are nearest to {@code typed}, if any is near: in any case,
   * with one slip for each three characters. A slip adds, drops or changes a character, or swaps
   * two.
   *
   * <pre>{@code
   * closest("selct", List.of("insert", "select"))   // Some("select")
   * closest("drop", List.of("insert", "select"))    // None
   * }</pre>
   */
  public static Option<String> closest(String typed, Iterable<String> names) {
    notNull("closest", "typed", typed, "names", names);
    return Spelling.closest(typed, names);
  }

  /**
   * A question to end a message with, or nothing if none of the {@code names} is near.
   *
   * <pre>{@code
   * "no such colour" + didYouMean("gren", List.of("green"))   // no such colour; did you mean "green"?
   * }</pre>
   */
  public static String didYouMean(String typed, Iterable<String> names) {
    notNull("didYouMean", "typed", typed, "names", names);
    return Spelling.ask(closest(typed, names));
  }
}
