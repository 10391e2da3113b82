package textfold.command.folders;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import textfold.command.input.FileNames;
import textfold.command.system.Program;
import textfold.command.terminal.Failure;

/** Asks the installed git about {@code folder}, which is in the repository at {@code root}. */
record Git(Path root, Path folder) {
  /** A hook is given these for its own repository, which need not be the one that is walked. */
  private static final List<String> OF_A_HOOK =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR");

  /**
   * The files below the folder that are tracked or not ignored, as bytes. Empty if git is missing,
   * refuses the repository or complains, since its list may then be wrong. The ignore files are
   * read instead, which reports whatever cannot be read.
   */
  Optional<String[]> files() {
    if (!FileNames.canBePassed(folder)) {
      return Optional.empty();
    }
    try {
      Program git = run("", "ls-files", "-coz", "--exclude-standard");
      return git.exitCode() == 0 && !git.complained()
          ? Optional.of(git.output().split("\0"))
          : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  /** Whether a pattern matches {@code path}, or a folder above it. */
  boolean ignores(Path path) throws IOException {
    int exitCode =
        run(
                "./" + FileNames.bytesOf(folder.relativize(path)) + "\0",
                "check-ignore",
                "--no-index",
                "-z",
                "--stdin")
            .exitCode();
    Failure.refuse(
        exitCode > 1, FileNames.textOf(path) + ": git cannot tell whether this is ignored");
    return exitCode == 0;
  }

  private Program run(String input, String... arguments) throws IOException {
    // A repository's settings can name a program as its monitor, and walking it must not run that.
    List<String> words = new ArrayList<>(List.of("git", "-c", "core.fsmonitor="));
    words.addAll(List.of(arguments));
    ProcessBuilder git = new ProcessBuilder(words).directory(folder.toFile());
    Map<String, String> environment = git.environment();
    OF_A_HOOK.forEach(environment::remove);
    // If .git is no repository after all, git must not answer for one further up.
    environment.put("GIT_CEILING_DIRECTORIES", root.resolveSibling("").toString());
    return Program.run(git, input);
  }
}
