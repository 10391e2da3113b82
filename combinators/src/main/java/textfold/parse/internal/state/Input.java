package textfold.parse.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * A text to parse.
 *
 * @param shifts the repairs that made this text of the user's
 * @param trail is told what the scanners do, if it is not null
 */
public record Input(CharSequence text, Shifts shifts, @Nullable Trail trail) {
  /** The user's own text. */
  public static Input of(CharSequence text) {
    return new Input(text, Shifts.NONE, null);
  }
}
