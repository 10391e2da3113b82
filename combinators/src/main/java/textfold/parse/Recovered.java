package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * What a parse made of a text that may have mistakes.
 *
 * @param value what could be built, if the parse reached the end
 * @param errors every mistake, in the order of the text; at least one if there is no value
 */
public record Recovered<A>(Option<A> value, List<ParseError> errors) {

  /** The value if there was no mistake, and otherwise the errors. */
  public Either<List<ParseError>, A> toEither() {
    return errors.isEmpty() ? value.toEither(errors) : Either.left(errors);
  }

  /**
   * {@code text}, which must be the one that was parsed, with the {@linkplain ParseError#edit edit}
   * of each error made. If {@link Parse#repairing} gave a value, it is the value of this text.
   * O(text).
   */
  public String repaired(CharSequence text) {
    notNull("repaired", "text", text);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (ParseError.Edit edit : errors.flatMap(ParseError::edit).sortBy(ParseError.Edit::start)) {
      out.append(text, copied, Math.max(copied, edit.start())).append(edit.replacement());
      copied = Math.max(copied, edit.end());
    }
    return out.append(text, copied, text.length()).toString();
  }
}
