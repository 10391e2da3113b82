package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import textfold.parse.internal.errors.Abort;

/**
 * Parsers give the values, errors and exceptions that they gave in the last release. Pass {@code
 * -Dreleased=$(.ci/build-release)}, and {@code -Dgrammars=100000} for a long run. Repair and
 * completions may improve, so they are not compared.
 */
class ReleasedBehaviourTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 1000);
  private static final int SHOWN = Integer.getInteger("shown", 5);

  private static URLClassLoader released;

  private record Difference(
      String name, String grammar, String text, String way, String before, String now) {
    int length() {
      return grammar.length() + text.length();
    }

    @Override
    public String toString() {
      return String.join(
          "\n",
          name + ", " + way,
          "grammar: " + grammar,
          "text: \"" + text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"',
          "old: " + before,
          "new: " + now);
    }
  }

  private final Map<String, Integer> differingByWay = new TreeMap<>();
  private List<Difference> shortest = List.empty();
  private int cases;

  /** The released jars come first, so they hide today's classes from a second copy of the tests. */
  @BeforeAll
  static void loadTheRelease() throws Exception {
    String folder = System.getProperty("released");
    assumeTrue(folder != null, "-Dreleased names no folder of released jars");
    List<Path> jars =
        List.of("textfold-core.jar", "textfold-combinators.jar").map(jar -> Path.of(folder, jar));
    jars.forEach(jar -> assertThat(jar).isRegularFile());
    List<Path> classPath =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)).map(Path::of);
    List<URL> urls = jars.appendAll(classPath).map(path -> Try.of(path.toUri()::toURL).get());
    released =
        new URLClassLoader(urls.toJavaArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    assertThat(
            released
                .loadClass(Parse.class.getName())
                .getProtectionDomain()
                .getCodeSource()
                .getLocation())
        .isEqualTo(urls.get(1));
  }

  @AfterAll
  static void closeTheRelease() throws IOException {
    if (released != null) {
      released.close();
    }
  }

  @Test
  void randomGrammarsReadAsTheyDid() throws Exception {
    Method old = inTheRelease("ofRandomGrammar", long.class, boolean.class);
    for (int i = 0; i < GRAMMARS; i++) {
      long seed = RandomGrammar.seed(i);
      compare(
          old.invoke(null, seed, true),
          old.invoke(null, seed, false),
          Transcripts.ofRandomGrammar(seed, true));
    }
    assertNoneDiffer();
  }

  @Test
  void tokensAndNestedScannersReadAsTheyDid() throws Exception {
    Object old = inTheRelease("ofNestedInput").invoke(null);
    compare(old, old, Transcripts.ofNestedInput());
    assertNoneDiffer();
  }

  private static Method inTheRelease(String name, Class<?>... parameters) throws Exception {
    Method method =
        released.loadClass(Transcripts.class.getName()).getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }

  /** Where {@code memo} changed an outcome in the release, the one without it is right too. */
  private void compare(
      Object old, Object withoutMemo, Map<java.util.List<String>, String> current) {
    var forgetful = ((Map<?, ?>) withoutMemo).values().iterator();
    current.forEach(
        (key, now) -> {
          cases++;
          String before = (String) ((Map<?, ?>) old).get(key);
          if (!now.equals(forgetful.next()) && !now.equals(before) && !isCorrection(before, now)) {
            var difference =
                new Difference(key.get(0), key.get(1), key.get(2), key.get(3), before, now);
            differingByWay.merge(difference.way(), 1, Integer::sum);
            // One case for each grammar, or a single mistake would fill the report.
            shortest =
                shortest
                    .append(difference)
                    .sortBy(Difference::length)
                    .distinctBy(Difference::grammar)
                    .take(SHOWN);
          }
        });
  }

  /** The differences that are meant. */
  private static boolean isCorrection(String before, String now) {
    return before.contains("Cannot scan characters on tokens")
        || now.replaceAll("; \"\\w+\" is a keyword", "").equals(before)
        || (before.startsWith("ParserException")
            && now.replace(Abort.LEFT_RECURSION, "this is nested deeper than the limit of 2")
                .equals(before));
  }

  private void assertNoneDiffer() {
    assertThat(cases).isPositive();
    if (!shortest.isEmpty()) {
      fail(
          "%s of %s cases differ: %s. The shortest:\n\n%s",
          List.ofAll(differingByWay.values()).sum(),
          cases,
          differingByWay,
          shortest.mkString("\n\n"));
    }
  }
}
