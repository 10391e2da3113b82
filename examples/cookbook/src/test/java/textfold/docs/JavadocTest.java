package textfold.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import textfold.text.Char;

/** In a Javadoc example, a comment after an expression claims its value. */
class JavadocTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\n(.*?)}</pre>");
  private static final Pattern CLAIM = Pattern.compile("(?m)^(.*\\S) +// (.*)$");
  private static final Pattern FUNCTION =
      Pattern.compile("(?s)/\\*\\*(.*?)\\*/\\s+(public static [^{]*)");

  @TestFactory
  Iterable<DynamicTest> everyExampleHasTheValueThatItClaims(@TempDir Path folder) throws Exception {
    List<String> files = sources().map(JavadocTest::examples);
    List<MatchResult> claims = files.flatMap(code -> found(CLAIM, code));
    List<Object> values =
        Program.run(
            Program.replImports(),
            files
                .map(code -> "{\n" + CLAIM.matcher(code).replaceAll("values.add($1);") + "}")
                .mkString("\n"),
            folder);
    assertThat(values).hasSameSizeAs(claims).hasSizeGreaterThan(250);
    return claims.zipWith(
        values,
        (claim, value) ->
            dynamicTest(
                claim.group(1),
                // A whole result that is text may stand as it is printed.
                () -> assertThat(claim.group(2)).as(claim.group(1)).isIn(written(value), value)));
  }

  /** The test above then runs those examples. */
  @Test
  void everyFunctionOnAnIterableNeedsFiniteInputOrHasAnEndlessExample() throws IOException {
    List<MatchResult> functions =
        sources()
            .filter(
                source ->
                    Pattern.compile("package textfold.(text|list|grid);").matcher(source).find())
            .flatMap(source -> found(FUNCTION, source))
            .filter(function -> breakOn("(", function.group(2))._2().contains("Iterable<"));
    assertThat(functions.map(MatchResult::group))
        .hasSizeGreaterThan(100)
        .allMatch(
            doc ->
                doc.contains("Needs finite input.")
                    != (doc.contains("Takes endless input")
                        && (doc.contains("Stream.from(") || doc.contains("enumFrom("))));
  }

  private static List<String> sources() throws IOException {
    List<Path> files = List.empty();
    for (String module : List.of("core", "combinators")) {
      try (var tree = Files.walk(Path.of("../..", module, "src/main/java"))) {
        files = files.appendAll(List.ofAll(tree).filter(Files::isRegularFile).sorted());
      }
    }
    return files.map(file -> Try.of(() -> Files.readString(file)).get());
  }

  /** Those of a file's examples that claim something, as one block. */
  private static String examples(String source) {
    return found(EXAMPLE, source)
        .map(example -> example.group(1).replaceAll("(?m)^ *\\* ?", ""))
        .filter(CLAIM.asPredicate())
        .mkString();
  }

  private static List<MatchResult> found(Pattern pattern, String text) {
    return List.ofAll(pattern.matcher(text).results());
  }

  /** As {@code toString}, but with quotes around text, and records by position. */
  private static String written(Object value) {
    if (value instanceof String text) {
      return '"' + text.replace("\\", "\\\\").replace("\n", "\\n") + '"';
    } else if (value instanceof Char c) {
      return "'" + c + "'";
    } else if (value instanceof Tuple tuple) {
      return applied("", tuple.toSeq());
    } else if (value instanceof Seq<?> items) {
      return applied(items.stringPrefix(), items);
    } else if (value instanceof Option<?> option && option.isDefined()) {
      return applied("Some", option);
    } else if (value instanceof Either<?, ?> either) {
      return either.isRight() ? applied("Right", either) : applied("Left", either.swap());
    } else if (value instanceof Record record && record.toString().contains("[")) {
      return applied(
          record.getClass().getSimpleName(),
          List.of(record.getClass().getRecordComponents())
              .map(field -> Try.of(() -> field.getAccessor().invoke(record)).get()));
    }
    return value.toString();
  }

  private static String applied(String name, Iterable<?> members) {
    return List.ofAll(members).map(JavadocTest::written).mkString(name + "(", ", ", ")");
  }
}
