package textfold.text;

import static textfold.internal.Require.notNull;

import io.vavr.control.Option;
import java.io.Serializable;
import textfold.internal.Require;
import textfold.internal.Utf16;

/**
 * A string with at least one character, ordered by code point.
 *
 * <pre>{@code
 * NonEmptyString.of("cat").tail()   // "at"
 * NonEmptyString.fromString("")     // None
 * }</pre>
 */
public record NonEmptyString(String value) implements Comparable<NonEmptyString>, Serializable {

  /**
   * Wraps {@code value}.
   *
   * @throws IllegalArgumentException if {@code value} is empty
   */
  public NonEmptyString {
    Require.notEmpty("NonEmptyString", "value", value);
  }

  /**
   * Wraps a string known not to be empty.
   *
   * @throws IllegalArgumentException if {@code value} is empty
   */
  public static NonEmptyString of(String value) {
    return new NonEmptyString(value);
  }

  /** Wraps {@code value}, or gives {@code None} if it is empty. */
  public static Option<NonEmptyString> fromString(String value) {
    notNull("fromString", "value", value);
    return value.isEmpty() ? Option.none() : Option.some(of(value));
  }

  /** The first character. O(1). */
  public int head() {
    return value.codePointAt(0);
  }

  /** All but the first character. O(n). */
  public String tail() {
    return value.substring(Character.charCount(head()));
  }

  @Override
  public int compareTo(NonEmptyString other) {
    return Utf16.compare(value, other.value);
  }

  /** The string itself. */
  @Override
  public String toString() {
    return value;
  }
}
