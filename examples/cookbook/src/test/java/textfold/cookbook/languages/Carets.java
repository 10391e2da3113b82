package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;
import textfold.parse.ParseError;
import textfold.text.Splits;

/** Checks a mistake against a drawing of where its caret belongs. */
final class Carets {
  private Carets() {}

  /** In {@code drawn}, the one-line source has the underlined part between « and ». */
  static void assertMistake(
      Function<String, Either<List<ParseError>, ?>> language, String drawn, String message) {
    int start = drawn.indexOf('«');
    int width = Math.max(1, drawn.indexOf('»') - start - 1);
    String source = drawn.replaceAll("[«»]", "");
    List<String> lines = Splits.lines(language.apply(source).getLeft().single().render());
    assertThat(lines.take(3).update(2, marks -> marks.replace('-', ' ')))
        .containsExactly(
            "1:" + (start + 1) + ": " + message,
            "1 | " + source,
            "  | " + " ".repeat(start) + "^".repeat(width));
  }

  /** Each error's position and message. */
  static List<String> mistakes(Either<List<ParseError>, ?> outcome) {
    return outcome.getLeft().map(ParseError::toString);
  }
}
