package textfold.command.folders;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import textfold.command.input.FileNames;
import textfold.command.terminal.Failure;

/**
 * The settings of a repository that bear on what it ignores.
 *
 * @param excludeFiles the user's file of patterns, then the repository's own, which outranks it
 */
record GitSettings(List<Path> excludeFiles, boolean ignoreCase) {
  private static final int MOST_INCLUDES = 10;

  static GitSettings of(Path root) throws Failure {
    try {
      Path data = dataFolder(root);
      Option<Path> xdg =
          variable("XDG_CONFIG_HOME")
              .map(Path::of)
              .orElse(home(".config"))
              .map(folder -> folder.resolve("git"));
      Option<Path> excludes = xdg.map(folder -> folder.resolve("ignore"));
      boolean ignoreCase = false;
      for (Path file : systemFile().appendAll(userFiles(xdg)).append(data.resolve("config"))) {
        for (GitConfig.Entry entry :
            read(file, data, 0).filter(each -> each.section().equals("core"))) {
          excludes = entry.name().equals("excludesfile") ? resolve(root, entry.value()) : excludes;
          ignoreCase = entry.name().equals("ignorecase") ? isTrue(entry.value()) : ignoreCase;
        }
      }
      return new GitSettings(excludes.toList().append(data.resolve("info/exclude")), ignoreCase);
    } catch (IOException e) {
      throw Failure.about(FileNames.textOf(root.resolve(Walk.GIT)), e);
    } catch (InvalidPathException e) {
      throw new Failure(
          e.getInput()
              + ": git's settings name this file, but it is not valid in the locale's encoding; use a UTF-8 locale (LC_ALL=C.UTF-8)");
    }
  }

  /** In a submodule or a second work tree, {@code .git} is a file that points to the real one. */
  private static Path dataFolder(Path root) throws IOException {
    Path git = root.resolve(Walk.GIT);
    Path own =
        Files.isDirectory(git) ? git : root.resolve(textOf(git).replace("gitdir:", "").strip());
    return own.resolve(textOf(own.resolve("commondir")).strip());
  }

  private static List<Path> systemFile() {
    boolean off = variable("GIT_CONFIG_NOSYSTEM").exists(GitSettings::isTrue);
    return off
        ? List.empty()
        : List.of(Path.of(variable("GIT_CONFIG_SYSTEM").getOrElse("/etc/gitconfig")));
  }

  private static List<Path> userFiles(Option<Path> xdg) {
    String named = System.getenv("GIT_CONFIG_GLOBAL");
    return named != null
        ? List.of(Path.of(named))
        : xdg.map(folder -> folder.resolve("config")).toList().appendAll(home(".gitconfig"));
  }

  /** The settings of {@code file}, with those of each included file in its place. */
  private static List<GitConfig.Entry> read(Path file, Path data, int depth) throws IOException {
    Failure.refuse(
        depth > MOST_INCLUDES, FileNames.textOf(file) + ": git's settings include each other");
    List<GitConfig.Entry> newestFirst = List.empty();
    for (GitConfig.Entry entry : GitConfig.parse(FileNames.textOf(file), textOf(file))) {
      newestFirst = newestFirst.prepend(entry);
      if (entry.name().equals("path") && includes(entry, data)) {
        for (Path included : resolve(file.resolveSibling(""), entry.value())) {
          newestFirst = newestFirst.prependAll(read(included, data, depth + 1).reverse());
        }
      }
    }
    return newestFirst.reverse();
  }

  /** Of git's conditions, this knows {@code gitdir:}. */
  private static boolean includes(GitConfig.Entry entry, Path data) {
    if (!entry.section().equals("includeif") || !entry.subsection().startsWith("gitdir:")) {
      return entry.section().equals("include");
    }
    String named = entry.subsection().substring("gitdir:".length());
    String start =
        named.startsWith("~/") ? variable("HOME").getOrElse("") + named.substring(1) : named;
    String glob = (start.startsWith("/") ? "" : "**/") + start + (start.endsWith("/") ? "**" : "");
    return new Patterns(java.util.List.of(glob)).on(true, FileNames.textOf(data.normalize()))
        == Patterns.Verdict.MATCHED;
  }

  private static boolean isTrue(String value) {
    return !value.matches("(?i)|0|false|no|off");
  }

  private static Option<Path> resolve(Path folder, String named) {
    return named.startsWith("~/") ? home(named.substring(2)) : Option.some(folder.resolve(named));
  }

  private static Option<Path> home(String below) {
    return variable("HOME").orElse(variable("USERPROFILE")).map(home -> Path.of(home, below));
  }

  private static Option<String> variable(String name) {
    return Option.of(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  private static String textOf(Path file) throws IOException {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw Failure.about(FileNames.textOf(file), e);
    }
  }
}
