package textfold.editor;

import io.vavr.collection.List;

/**
 * What can be typed at one place.
 *
 * @param labels what else fits there, such as "a type"
 */
public record Completions(List<Item> items, List<String> labels) {
  /**
   * A text that takes the place of the word at the cursor, which {@code replaces} covers.
   *
   * @param kind {@code keyword}, {@code operator}, or the kind of a {@link Definition}
   */
  public record Item(String text, String kind, Span replaces) {}
}
