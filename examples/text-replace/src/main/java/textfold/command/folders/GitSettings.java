package textfold.command.folders;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;
import textfold.command.files.FileNames;
import textfold.command.terminal.Failure;

/**
 * The settings of a repository that bear on what it ignores.
 *
 * @param excludeFiles the user's file of patterns, then the repository's own, which outranks it
 */
record GitSettings(List<Path> excludeFiles, boolean ignoreCase) {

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
        Config config = read(file);
        String named = config.getString("core", null, "excludesFile");
        excludes = named == null ? excludes : resolve(root, named);
        ignoreCase = config.getBoolean("core", "ignoreCase", ignoreCase);
      }
      return new GitSettings(excludes.toList().append(data.resolve("info/exclude")), ignoreCase);
    } catch (IOException e) {
      throw Failure.about(FileNames.textOf(root.resolve(Walk.GIT)), e);
    } catch (InvalidPathException e) {
      throw new Failure(
          e.getInput()
              + ": git's settings name this file, but it is not valid in the locale's encoding; use a UTF-8 locale (LC_ALL=C.UTF-8)");
    } catch (IllegalArgumentException e) {
      throw new Failure(
          FileNames.textOf(root) + ": git's settings cannot be read: " + e.getMessage());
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
    boolean off =
        variable("GIT_CONFIG_NOSYSTEM").exists(value -> !value.matches("(?i)0|false|no|off"));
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

  private static Config read(Path file) throws IOException {
    Config config =
        new Config() {
          @Override
          protected byte @Nullable [] readIncludedConfig(String named)
              throws ConfigInvalidException {
            try {
              Option<Path> included = resolve(file.resolveSibling(""), named);
              return included.isEmpty() ? null : withOwnIncludes(included.get()).getBytes(UTF_8);
            } catch (IOException e) {
              throw new ConfigInvalidException(named + ": " + Failure.reason(e), e);
            }
          }
        };
    try {
      config.fromText(textOf(file));
      return config;
    } catch (ConfigInvalidException e) {
      throw new Failure(
          FileNames.textOf(file) + ": git's settings cannot be read: " + e.getMessage());
    }
  }

  /** JGit does not say which file an include stands in, so a relative one is made absolute. */
  private static String withOwnIncludes(Path file) throws IOException, ConfigInvalidException {
    Config config = new Config();
    config.fromText(textOf(file));
    List<String> includes = List.of(config.getStringList("include", null, "path"));
    config.setStringList(
        "include",
        null,
        "path",
        includes
            .flatMap(named -> resolve(file.resolveSibling(""), named))
            .map(path -> path.toAbsolutePath().toString())
            .toJavaList());
    return config.toText();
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

  /** JGit refuses a byte-order mark, and a last key without a line end; git takes both. */
  private static String textOf(Path file) throws IOException {
    try {
      String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      return text.substring(text.startsWith("\ufeff") ? 1 : 0).replace("\r\n", "\n") + "\n";
    } catch (IOException e) {
      throw Failure.about(FileNames.textOf(file), e);
    }
  }
}
