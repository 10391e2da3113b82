package textfold.parse.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * A text to parse.
 *
 * @param offsets the repairs that made this text of the user's
 * @param listener is told what the scanners do, if it is not null
 * @param checkpoints is told what the loops do, if it is not null
 */
public record Input(
    CharSequence text,
    OffsetMap offsets,
    @Nullable Listener listener,
    @Nullable Checkpoints checkpoints) {
  /** The user's own text. */
  public static Input of(CharSequence text) {
    return new Input(text, OffsetMap.IDENTITY, null, null);
  }
}
