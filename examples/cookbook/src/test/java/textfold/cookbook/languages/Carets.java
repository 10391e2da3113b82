package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Either;
import java.util.function.Function;
import textfold.parse.ParseError;

/** Checks a mistake against a drawing of where its caret belongs. */
final class Carets {
  private Carets() {}

  /** In {@code drawn}, the one-line source has the underlined part between « and ». */
  static void assertMistake(
      Function<String, Either<ParseError, ?>> language, String drawn, String message) {
    int start = drawn.indexOf('«');
    int width = Math.max(1, drawn.indexOf('»') - start - 1);
    String source = drawn.replaceAll("[«»]", "");
    assertThat(language.apply(source).getLeft().render())
        .isEqualTo(
            "1:"
                + (start + 1)
                + ": "
                + message
                + "\n1 | "
                + source
                + "\n  | "
                + " ".repeat(start)
                + "^".repeat(width));
  }
}
