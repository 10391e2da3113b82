package textfold.parse.internal;

import org.jspecify.annotations.Nullable;

/**
 * A bracket or a named context that the parse is inside, and through {@link #outer} all the rest.
 */
public final class Frame {
  /** What a frame is. */
  public sealed interface Kind {}

  /** The text between two tokens. */
  public record Brackets(String open, String close) implements Kind {}

  /** A part of the grammar, with a name such as "the array". */
  public record Context(String name) implements Kind {}

  private final Kind kind;
  private final int start;
  private final @Nullable Frame outer;

  Frame(Kind kind, int start, @Nullable Frame outer) {
    this.kind = kind;
    this.start = start;
    this.outer = outer;
  }

  /** What this frame is. */
  public Kind kind() {
    return kind;
  }

  /** Where it starts in the text. */
  public int start() {
    return start;
  }

  /** The frame around it. */
  public @Nullable Frame outer() {
    return outer;
  }
}
