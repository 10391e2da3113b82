package textfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import textfold.text.Chars;
import textfold.text.Splits;

/** What holds for every function of the text, list and grid packages. */
class ApiTest {
  private static final Path INDEX = Path.of("../docs/haskell-index.md");

  private static final int MANY = 50_000;

  /** One thread for all, because the system may give a new one a larger stack than it asks for. */
  private static final ExecutorService SMALL_STACK =
      Executors.newSingleThreadExecutor(task -> new Thread(null, task, "small stack", 200 << 10));

  @AfterAll
  static void endTheThread() {
    SMALL_STACK.shutdown();
  }

  @TestFactory
  @Tag("slow")
  Iterable<DynamicTest> takesMoreItemsThanTheStackHasRoomFor() {
    // On purpose, the first use of ICU asks for more stack than the small one has.
    assertThat(Chars.isUpper('É')).isTrue();
    Samples many = new Samples(Samples.Kind.DISTINCT, MANY);
    return Api.functions()
        .map(
            function ->
                dynamicTest(
                    Api.name(function),
                    () ->
                        assertThatCode(
                                () ->
                                    onSmallStack(
                                        () -> function.invoke(null, many.argumentsOf(function))))
                            .doesNotThrowAnyException()));
  }

  /** Some samples have half the items, and a compiled method has the smallest frames. */
  @Test
  void theLeanestRecursionOverflowsThatStack() {
    for (int i = 0; i < 100_000; i++) {
      assertThat(depth(100)).isEqualTo(100);
    }
    assertThatThrownBy(() -> onSmallStack(() -> depth(MANY / 2)))
        .hasCauseInstanceOf(StackOverflowError.class);
  }

  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  private static void onSmallStack(Callable<Object> call) throws Exception {
    SMALL_STACK
        .submit(
            () ->
                call.call() instanceof Stream<?> stream
                    ? stream.take(3).map(Objects::requireNonNull).size()
                    : 0)
        .get();
  }

  @Test
  void aNullIsRefusedByFunctionAndArgument() {
    Samples samples = new Samples(Samples.Kind.EQUAL, 4);
    for (Method function : Api.functions()) {
      for (int i = 0; i < function.getParameterCount(); i++) {
        Parameter parameter = function.getParameters()[i];
        Object[] arguments = samples.argumentsOf(function);
        arguments[i] = null;
        if (!parameter.getType().isPrimitive()) {
          assertThatThrownBy(() -> function.invoke(null, arguments))
              .cause()
              .hasMessageEndingWith(": " + parameter.getName() + " is null")
              .message()
              .containsAnyOf(
                  function.getName() + ":", function.getDeclaringClass().getSimpleName());
        }
      }
    }
  }

  @Test
  void theIndexListsExactlyThePublicFunctions() throws IOException {
    assertThat(mentions("\\| `(?!List\\.|Tree)([A-Z]\\w+\\.\\w+)\\("))
        .hasSameElementsAs(Api.functions().map(Api::name));
  }

  @Test
  void theIndexHasARowForEachExportOfGhc() throws IOException {
    List<String> named =
        Splits.lines(Files.readString(INDEX))
            .filter(line -> line.startsWith("| "))
            .flatMap(row -> Splits.splitOn("`", Splits.splitOn(" | ", row).head()));
    List<String> exports =
        Splits.lines(Files.readString(Path.of("src/test/resources/textfold/ghc-exports.txt")));
    assertThat(exports.size()).isGreaterThan(300);
    assertThat(exports.filter(line -> !named.contains(Splits.words(line).last()))).isEmpty();
  }

  @Test
  void theIndexPointsToMethodsThatVavrHas() throws IOException {
    assertThat(mentions("`xs\\.(\\w+)\\("))
        .isNotEmpty()
        .isSubsetOf(List.of(List.class.getMethods()).map(Method::getName));
  }

  private static List<String> mentions(String regex) throws IOException {
    return List.ofAll(
        java.util.regex.Pattern.compile(regex)
            .matcher(Splits.splitOn("## Parsers", Files.readString(INDEX)).head())
            .results()
            .map(found -> found.group(1)));
  }
}
