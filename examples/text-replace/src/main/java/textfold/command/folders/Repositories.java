package textfold.command.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what is ignored in a folder: from git if it answers, and else from the ignore files.
 */
final class Repositories {
  private final List<Path> tops;
  private final boolean exact;

  /**
   * What git says of one repository.
   *
   * @param complete whether {@code listing} has the untracked files too
   * @param ignoredTops the named folders that git ignores, in which it lists only tracked files
   */
  private record Answer(GitListing listing, boolean complete, Set<Path> ignoredTops) {}

  /** Git is asked once for each root, however many of its folders are named. */
  private final Map<Path, Answer> answers = new HashMap<>();

  /**
   * Prepares for a walk of the folders {@code tops}.
   *
   * @param exact whether a glob may take an ignored file
   */
  Repositories(List<Path> tops, boolean exact) {
    this.tops = tops;
    this.exact = exact;
  }

  static boolean isRoot(Path folder) {
    return Files.exists(folder.resolve(Walk.GIT));
  }

  /** The root of the repository that holds {@code folder}, if one does. */
  static @Nullable Path rootOf(Path folder) {
    Path root = folder;
    while (root != null && !isRoot(root)) {
      root = root.getParent();
    }
    return root;
  }

  /** What is ignored in {@code folder}. If git ignores the folder itself, that does not count. */
  Ignores at(Path root, Path folder) throws IOException {
    Answer answer = answers.get(root);
    if (answer == null) {
      answer = ask(root);
      answers.put(root, answer);
    }
    GitListing listing = answer.listing().at(folder);
    return answer.complete() && !answer.ignoredTops().contains(folder)
        ? listing
        : new ExceptTracked(IgnoreFiles.of(root, folder), listing);
  }

  private Answer ask(Path root) throws IOException {
    Git git = new Git(root, scope(root));
    Optional<String[]> files = git.files();
    if (files.isEmpty()) {
      String[] tracked = git.trackedFiles().orElse(new String[0]);
      return new Answer(GitListing.of(git, false, tracked), false, Set.of());
    }
    List<Path> below =
        tops.stream()
            .filter(top -> top.startsWith(root) && !top.equals(root) && root.equals(rootOf(top)))
            .toList();
    return new Answer(GitListing.of(git, exact, files.get()), true, git.ignored(below));
  }

  /** The folder that git has to list: the only one that is walked, or else the whole repository. */
  private Path scope(Path root) {
    return tops.size() == 1 && tops.get(0).startsWith(root) ? tops.get(0) : root;
  }
}
