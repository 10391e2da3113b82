package textfold.parse.internal.messages;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A mistake in words, with all that its public form shows.
 *
 * @param cause what a function of the grammar threw
 */
public record Report(
    Place place,
    String message,
    String found,
    List<String> expected,
    Option<String> suggestion,
    Option<Throwable> cause,
    List<Note> notes) {
  /** Where something is, with the text around it. */
  public record Place(int offset, int column, Excerpt excerpt) {}

  /** A second place that helps to understand a mistake. */
  public record Note(Place place, String message) {}

  /** The position in UTF-16 units. */
  public int offset() {
    return place.offset();
  }

  @Override
  public String toString() {
    return place.excerpt().line() + ":" + place.column() + ": " + message;
  }
}
