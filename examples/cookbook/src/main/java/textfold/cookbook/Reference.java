package textfold.cookbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static textfold.Prelude.*;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The Javadoc of the library's functions, from the source of its two facades. */
final class Reference {
  private Reference() {}

  /** The signature, description and example of each function with this name. */
  static List<String> of(String name) {
    return List.of("facades/textfold/Prelude.java", "facades/textfold/combinators/Parsec.java")
        .flatMap(facade -> drop(1, splitOn("  /**\n", source(facade))))
        .map(member -> breakOn("   */\n", member))
        .map(
            member ->
                member.map2(
                    code -> takeWhile(c -> c != '{', snd(breakOnEnd("public static ", code)))))
        .filter(member -> isInfixOf(" " + name + "(", snd(member)))
        .map(member -> strip(snd(member)) + "\n" + plain(fst(member)));
  }

  private static String plain(String javadoc) {
    return javadoc
        .replaceAll("(?m)^ +\\* ?(<pre>\\{@code|}</pre>)?\\n", "")
        .replaceAll("(?m)^ +\\* (<p>)?", "    ")
        .replaceAll("\\{@\\w+\\s+([^}]*)}", "$1");
  }

  private static String source(String name) {
    try (InputStream in = Reference.class.getResourceAsStream(name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
