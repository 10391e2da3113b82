package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      #ada/first notes/n1/ and #ada/more/n2/, cf. #see/n1/ → Ada 1: First notes and Ada 2: More, cf. Ada 1
      #see/b/: #ada/one/a/ #émile/two/b/ #Ada/three/c/     → Émile 1: Ada 1: One Émile 1: Two Ada 2: Three
      a #tag, C# and #1/2                                  → a #tag, C# and #1/2
      """,
      quoteCharacter = '~')
  void numbersWorksByAuthor(String text, String expected) {
    assertThat(Citations.resolve(text).get()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      cf. #see/«nope»/       → no work has this key
      so #a/x/k/ #b/y/«k»/   → another work has this key
      so #ada/«/»k/          → the title is missing
      so #ada/notes/k«»      → expecting "/" after the key
      """)
  void pointsAtAMistake(String drawn, String message) {
    Carets.assertMistake(Citations::resolve, drawn, message);
  }

  @Test
  void reportsEveryMistake() {
    assertThat(
            Carets.mistakes(
                Citations.resolve("#see/nots/ #ada/x\n#ada/x/notes/ #bob/y/notes/ #see//")))
        .containsExactly(
            "1:6: no work has this key; did you mean \"notes\"?",
            "1:18: expecting \"/\" after the title",
            "2:22: another work has this key",
            "2:34: the key is missing");
  }
}
