package textfold.parse.internal.errors;

import org.jspecify.annotations.Nullable;

/**
 * A bracket, a named context or a signed number that the parse is inside, and through {@link
 * #outer} all the rest.
 */
public final class Frame {
  /** What a frame is. */
  public sealed interface Kind {}

  /** The text between two tokens, in which line ends are space if it {@code joinsLines}. */
  public record Brackets(String open, String close, boolean joinsLines) implements Kind {}

  /** A part of the grammar, with a name such as "the array". */
  public record Context(String name) implements Kind {}

  /** A sign, and the number after it. */
  public record Sign() implements Kind {}

  private final Kind kind;
  private final int start;
  private final @Nullable Frame outer;

  /** A frame inside {@code outer}. */
  public Frame(Kind kind, int start, @Nullable Frame outer) {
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

  /** The nearest of {@code innermost} and the frames around it that is a pair of brackets. */
  public static @Nullable Brackets brackets(@Nullable Frame innermost) {
    for (Frame frame = innermost; frame != null; frame = frame.outer) {
      if (frame.kind instanceof Brackets pair) {
        return pair;
      }
    }
    return null;
  }

  /** The frames from {@code innermost} out to {@code base}, put inside {@code newBase} instead. */
  @SuppressWarnings("ReferenceEquality") // Frames are shared, never copied.
  public static @Nullable Frame moved(
      @Nullable Frame innermost, @Nullable Frame base, @Nullable Frame newBase) {
    return innermost == base || innermost == null
        ? newBase
        : base == newBase
            ? innermost
            : new Frame(innermost.kind, innermost.start, moved(innermost.outer, base, newBase));
  }
}
