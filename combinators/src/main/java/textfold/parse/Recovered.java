package textfold.parse;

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
}
