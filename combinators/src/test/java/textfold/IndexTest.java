package textfold;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import textfold.text.Splits;

class IndexTest {
  private static final List<String> PACKAGES =
      Splits.words(
          "textfold.parse textfold.read textfold.replace textfold.text textfold.trie org.jparsec");

  @Test
  void everyMethodThatTheIndexOfParsersNamesExists() throws IOException {
    String index =
        Splits.splitOn("## Parsers", Files.readString(Path.of("../docs/haskell-index.md"))).last();
    assertThat(Pattern.compile("`(p|[A-Z]\\w+)\\.(\\w+)`").matcher(index).results())
        .hasSizeGreaterThan(100)
        .allSatisfy(
            name -> assertThat(methodsOf(name.group(1))).as(name.group()).contains(name.group(2)));
  }

  private static List<String> methodsOf(String type) {
    return PACKAGES
        .flatMap(
            home -> Try.of(() -> Class.forName(home + "." + (type.equals("p") ? "Parser" : type))))
        .flatMap(found -> List.of(found.getMethods()))
        .map(method -> method.getName());
  }
}
