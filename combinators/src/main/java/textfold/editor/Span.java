package textfold.editor;

import static textfold.internal.Require.notNull;

import textfold.parse.Located;

/** {@code text.substring(start, end)}, in UTF-16 units. */
public record Span(int start, int end) {
  /** The place of {@code value}. */
  public static Span of(Located<?> value) {
    notNull("Span.of", "value", value);
    return new Span(value.start(), value.end());
  }

  /** A cursor at either end counts as inside. */
  boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
