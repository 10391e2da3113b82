package textfold.cookbook.languages;

import static textfold.list.Keys.classesOn;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Supplier;
import textfold.parse.Located;
import textfold.parse.ParseError;

/** Mistakes that only show once a text has been parsed. */
final class Mistakes {
  private Mistakes() {}

  /** {@code message}, at the place of {@code culprit}. */
  static Located<String> at(Located<?> culprit, String message) {
    return new Located<>(message, culprit.start(), culprit.end());
  }

  /** {@code message} at each of {@code names} that has come before. */
  static List<Located<String>> repeated(List<Located<String>> names, String message) {
    return classesOn(Located::value, names).flatMap(List::tail).map(name -> at(name, message));
  }

  /** The errors of both kinds in the order of the text; or, if there is none, the result. */
  static <A> Either<List<ParseError>, A> orElse(
      String text, List<ParseError> ofSyntax, List<Located<String>> ofMeaning, Supplier<A> result) {
    List<ParseError> all =
        ofSyntax.appendAll(ParseError.allAt(text, ofMeaning)).sortBy(ParseError::offset);
    return all.isEmpty() ? Either.right(result.get()) : Either.left(all);
  }
}
