package textfold.text;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable view of part of a string, which shortens in O(1). A parser's rest is one.
 *
 * <pre>{@code
 * Slice.of("😀ab").uncons()   // Some((128512, ab))
 * }</pre>
 *
 * <p>The {@link CharSequence} methods count UTF-16 units, as that interface demands. A slice keeps
 * its whole string alive, and equals another slice with the same characters.
 */
public final class Slice implements CharSequence {
  private final String source;
  private final int start;
  private final int end;

  private Slice(String source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** A view of all of {@code text}. O(1) for a string or a slice; anything else is copied. */
  public static Slice of(CharSequence text) {
    notNull("Slice.of", "text", text);
    return text instanceof Slice slice ? slice : new Slice(text.toString(), 0, text.length());
  }

  /** The whole string that this is a view of. */
  public String source() {
    return source;
  }

  /** Where this view starts in its {@link #source}, in UTF-16 units. */
  public int offset() {
    return start;
  }

  /** The first character and the rest. O(1). */
  public Option<Tuple2<Integer, Slice>> uncons() {
    if (isEmpty()) {
      return Option.none();
    }
    int c = Character.codePointAt(this, 0);
    return Option.some(Tuple.of(c, subSequence(Character.charCount(c), length())));
  }

  /** All but the last character, and that character. O(1). */
  public Option<Tuple2<Slice, Integer>> unsnoc() {
    if (isEmpty()) {
      return Option.none();
    }
    int c = Character.codePointBefore(this, length());
    return Option.some(Tuple.of(subSequence(0, length() - Character.charCount(c)), c));
  }

  /** All but the first character. O(1). */
  public Option<Slice> tail() {
    return uncons().map(Tuple2::_2);
  }

  /** All but the last character. O(1). */
  public Option<Slice> init() {
    return unsnoc().map(Tuple2::_1);
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public char charAt(int index) {
    return source.charAt(start + Objects.checkIndex(index, end - start));
  }

  /** A narrower view. O(1). */
  @Override
  public Slice subSequence(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return new Slice(source, start + from, start + to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slice that
        && length() == that.length()
        && source.regionMatches(start, that.source, that.start, length());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The characters in view, copied. O(n). */
  @Override
  public String toString() {
    return source.substring(start, end);
  }
}
