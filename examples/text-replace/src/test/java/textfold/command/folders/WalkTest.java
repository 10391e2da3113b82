package textfold.command.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import textfold.command.files.Source;

class WalkTest {
  private static final List<String> FOLDERS = List.of("a", "b", "ab", "build", ".d");
  private static final List<String> FILES =
      List.of("x", "y.txt", "x.log", ".h", "a b", "#c", "!e", "a.b");
  private static final List<String> WILD =
      List.of(
          "*", "**", "*.txt", "*.*", "a*", "?", "[ab]", "[!a]*", "*b", "\\#c", "\\!e", ".*",
          "a\\ b");

  @TempDir Path root;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("trees", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void takesTheFilesThatGitDoes(int seed) throws Exception {
    Random random = new Random(seed);
    git(root, "init", "--quiet");
    grow(root, 3, random);
    Files.createDirectories(root.resolve(".git/info"));
    Files.writeString(root.resolve(".git/info/exclude"), patterns(random));
    List<String> all = assertAgrees(root);
    // From a folder inside, the patterns of those above it still apply.
    for (String file : all.filter(name -> name.contains("/")).take(1)) {
      assertAgrees(root.resolve(file).getParent());
    }
  }

  private static List<String> assertAgrees(Path folder) throws Exception {
    Walk walk = new Walk(new Globs(java.util.List.of()), true, true, e -> assertThat(e).isNull());
    Path real = folder.toRealPath();
    List<String> found =
        List.ofAll(walk.filesUnder(Source.named(folder.toString())))
            .map(file -> real.relativize(file.path()).toString());
    List<String> listed =
        List.of(git(folder, "ls-files", "-coz", "--exclude-standard").split("\0", -1)).init();
    assertThat(found).containsExactlyInAnyOrderElementsOf(listed);
    return found;
  }

  private static void grow(Path folder, int depth, Random random) throws IOException {
    Files.createDirectories(folder);
    for (String file : FILES.filter(name -> random.nextBoolean())) {
      Files.writeString(folder.resolve(file), "");
    }
    if (random.nextInt(3) > 0) {
      Files.writeString(folder.resolve(".gitignore"), patterns(random));
    }
    for (String name : FOLDERS.filter(each -> depth > 0 && random.nextInt(5) < 2)) {
      grow(folder.resolve(name), depth - 1, random);
    }
  }

  private static String patterns(Random random) {
    List<String> parts = FOLDERS.appendAll(FILES).appendAll(WILD);
    return List.fill(
            random.nextInt(6),
            () ->
                (random.nextInt(5) < 2 ? "!" : "")
                    + (random.nextInt(5) == 0 ? "/" : "")
                    + List.fill(
                            1 + random.nextInt(1 + random.nextInt(3)),
                            () -> parts.get(random.nextInt(parts.length())))
                        .mkString("/")
                    + (random.nextInt(5) == 0 ? "/" : "")
                    + (random.nextInt(9) == 0 ? " " : ""))
        .mkString(random.nextInt(5) == 0 ? "\r\n" : "\n");
  }

  private static String git(Path folder, String... arguments) throws Exception {
    Process git =
        new ProcessBuilder(List.of(arguments).prepend("git").asJava())
            .directory(folder.toFile())
            .start();
    String out = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.waitFor()).isZero();
    return out;
  }
}
