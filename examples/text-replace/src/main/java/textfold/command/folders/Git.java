package textfold.command.folders;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import textfold.command.input.FileNames;
import textfold.command.system.Program;
import textfold.command.terminal.Failure;

/** Asks the installed git about {@code folder}, which is in the repository at {@code root}. */
record Git(Path root, Path folder) {
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          // A partial clone fetches what it lacks, with a program that the repository names.
          "GIT_NO_LAZY_FETCH", "1",
          // An older git does not know that variable, but cannot fetch without a protocol.
          "GIT_ALLOW_PROTOCOL", "",
          // These outrank the settings, which can send a trace to standard output.
          "GIT_TRACE2", "0",
          "GIT_TRACE2_EVENT", "0",
          "GIT_TRACE2_PERF", "0",
          // The root may be on another file system than the folder.
          "GIT_DISCOVERY_ACROSS_FILESYSTEM", "1",
          // The warnings that we look for are English.
          "LC_ALL", "C");

  /**
   * The files below the folder that are tracked or not ignored, as bytes. Empty if git is missing,
   * fails, or could not read a folder or an ignore file.
   */
  Optional<String[]> files() {
    // Git exits with 0 after these two warnings, though its list is then wrong.
    return list("ls-files", "-coz", "--exclude-standard")
        .filter(git -> !git.errors().contains("warning: unable to access"))
        .filter(git -> !git.errors().contains("warning: could not open directory"))
        .map(Git::names);
  }

  /** The tracked files below the folder. Git can list these where it cannot list the others. */
  Optional<String[]> trackedFiles() {
    // To expand a sparse index, git needs trees that a partial clone may lack. An older git has
    // neither such an index nor --sparse.
    return list("-c", "sparse.expectFilesOutsideOfPatterns=true", "ls-files", "-cz", "--sparse")
        .or(() -> list("ls-files", "-cz"))
        .map(Git::names);
  }

  /** Those of {@code paths} that a pattern matches, or that are in a folder that one matches. */
  Set<Path> ignored(List<Path> paths) throws IOException {
    Map<String, Path> byName = new HashMap<>();
    for (Path path : paths) {
      byName.put("./" + FileNames.bytesOf(root.relativize(path)), path);
    }
    if (byName.isEmpty()) {
      return Set.of();
    }
    String input = String.join("\0", byName.keySet()) + "\0";
    Program git = run(root, input, "check-ignore", "--no-index", "-z", "--stdin");
    Failure.refuse(
        git.exitCode() > 1,
        FileNames.textOf(root) + ": git cannot tell what is ignored: " + git.errors().strip());
    byName.keySet().retainAll(new HashSet<>(List.of(names(git))));
    return new HashSet<>(byName.values());
  }

  private Optional<Program> list(String... arguments) {
    try {
      return FileNames.canBePassed(folder)
          ? Optional.of(run(folder, "", arguments)).filter(git -> git.exitCode() == 0)
          : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  private static String[] names(Program git) {
    return git.output().split("\0");
  }

  private Program run(Path where, String input, String... arguments) throws IOException {
    // A repository's settings can name a program as its monitor, and walking it must not run that.
    List<String> words = new ArrayList<>(List.of("git", "-c", "core.fsmonitor="));
    words.addAll(List.of(arguments));
    ProcessBuilder git = new ProcessBuilder(words).directory(where.toFile());
    Map<String, String> environment = git.environment();
    // Only git's settings bear on what is ignored. Its other variables choose a hook's repository,
    // change how a path is read, or add to the output.
    environment
        .keySet()
        .removeIf(name -> name.startsWith("GIT_") && !name.startsWith("GIT_CONFIG_"));
    environment.putAll(ENVIRONMENT);
    // If .git is no repository after all, git must not answer for one further up.
    environment.put("GIT_CEILING_DIRECTORIES", root.resolveSibling("").toString());
    return Program.run(git, input);
  }
}
