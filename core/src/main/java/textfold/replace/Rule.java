package textfold.replace;

import static textfold.internal.Require.notNull;

import java.io.Serializable;
import textfold.internal.Require;
import textfold.internal.Utf16;
import textfold.text.NonEmptyString;

/** A string to search for and the string to put in its place, which may be empty. */
public record Rule(NonEmptyString search, String replacement) implements Serializable {

  /**
   * Pairs {@code search} with its {@code replacement}.
   *
   * @throws IllegalArgumentException if {@code search} holds half a surrogate pair
   */
  public Rule {
    notNull("Rule", "search", search, "replacement", replacement);
    int half = Utf16.loneSurrogate(search.value());
    if (half >= 0) {
      throw new IllegalArgumentException(
          "Rule: search holds half a surrogate pair at offset " + half);
    }
  }

  /**
   * The rule that turns {@code search} into {@code replacement}.
   *
   * @throws IllegalArgumentException if {@code search} is empty or holds half a surrogate pair
   */
  public static Rule of(String search, String replacement) {
    Require.notEmpty("Rule", "search", search);
    return new Rule(NonEmptyString.of(search), replacement);
  }

  @Override
  public String toString() {
    return search + " -> " + replacement;
  }
}
