package textfold.parse.internal.errors;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/**
 * A mistake as a run finds it, before it is put into words.
 *
 * @param end equal to {@code start} if the fault is whatever token stands there
 * @param frames what the mistake is inside
 * @param aborted whether it ends the parse, and lets no alternative be tried
 */
public record Problem(int start, int end, Fault fault, @Nullable Frame frames, boolean aborted) {

  /** What is wrong. */
  public sealed interface Fault {}

  /** None of the parsers with these names could go on. */
  public record Unexpected(List<String> names) implements Fault {}

  /** jparsec's {@code unexpected} or {@code not} refused the text in these words. */
  public record Unwanted(String words) implements Fault {}

  /**
   * The grammar has a message of its own.
   *
   * @param missing the closer that would mend it, or else empty
   */
  public record Stated(String message, String missing) implements Fault {
    /** A message that comes with no cure. */
    public Stated(String message) {
      this(message, "");
    }
  }

  /** The text is past a limit on nesting. That is no reason to try an alternative. */
  public record TooDeep(String message) implements Fault {}

  /** A function in the grammar threw. */
  public record Thrown(Throwable cause) implements Fault {}

  /** The same mistake inside other frames. */
  public Problem inside(@Nullable Frame other) {
    return new Problem(start, end, fault, other, aborted);
  }

  /** The names of the parsers that could not go on; none for any other fault. */
  public List<String> names() {
    return fault instanceof Unexpected unexpected ? unexpected.names() : List.empty();
  }
}
