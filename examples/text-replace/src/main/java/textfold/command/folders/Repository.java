package textfold.command.folders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import textfold.command.terminal.Failure;

/** Where a git repository keeps the patterns that are not in a {@code .gitignore}. */
final class Repository {
  static final String GIT = ".git";

  private Repository() {}

  static boolean isRoot(Path folder) {
    return folder.resolve(GIT).toFile().exists();
  }

  /** The repository's own excludes, then the user's. */
  static List<Patterns> excludes(Path root) throws Failure {
    try {
      Path data = dataFolder(root);
      return List.of(
          Patterns.read(root, data.resolve("info/exclude")),
          Patterns.read(root, root.resolve(usersExcludes(data))));
    } catch (IOException e) {
      throw Failure.about(root.resolve(GIT).toString(), e);
    } catch (ConfigInvalidException | InvalidPathException e) {
      throw new Failure(root + ": git's settings cannot be read: " + e.getMessage());
    }
  }

  /** In a submodule or a second work tree, {@code .git} is a file that points to the real one. */
  private static Path dataFolder(Path root) throws IOException {
    Path git = root.resolve(GIT);
    Path own =
        Files.isDirectory(git) ? git : root.resolve(textOf(git).replace("gitdir:", "").strip());
    return own.resolve(textOf(own.resolve("commondir")).strip());
  }

  private static Path usersExcludes(Path data) throws IOException, ConfigInvalidException {
    Path home = Path.of(requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    String xdg = requireNonNullElse(System.getenv("XDG_CONFIG_HOME"), "");
    Path settings = (xdg.isEmpty() ? home.resolve(".config") : Path.of(xdg)).resolve("git");
    for (Path file :
        List.of(data.resolve("config"), home.resolve(".gitconfig"), settings.resolve("config"))) {
      Config config = new Config();
      config.fromText(textOf(file));
      String named = config.getString("core", null, "excludesFile");
      if (named != null) {
        return named.startsWith("~/") ? home.resolve(named.substring(2)) : Path.of(named);
      }
    }
    return settings.resolve("ignore");
  }

  private static String textOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}
