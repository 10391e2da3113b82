package textfold.parse.internal;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/**
 * A mistake as a run finds it, before it is put into words.
 *
 * @param end equal to {@code start} if the fault is whatever token stands there
 * @param frames what the mistake is inside
 */
public record Problem(int start, int end, Fault fault, @Nullable Frame frames) {

  /** What is wrong. */
  public sealed interface Fault {}

  /** None of the parsers with these names could go on. */
  public record Unexpected(List<String> names) implements Fault {}

  /** jparsec's {@code unexpected} or {@code not} refused the text in these words. */
  public record Unwanted(String words) implements Fault {}

  /** The grammar has a message of its own. */
  public record Stated(String message) implements Fault {}

  /** A function in the grammar threw. */
  public record Thrown(Throwable cause) implements Fault {}
}
