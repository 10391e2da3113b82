package textfold.command.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what is ignored in a folder: from git if it answers, and else from the ignore files.
 */
final class Repositories {
  private final List<Path> tops;
  private final boolean exact;

  /** Git is asked once for each root, however many of its folders are named. */
  private final Map<Path, Optional<GitListing>> listings = new HashMap<>();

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
    Optional<GitListing> listing =
        listings.computeIfAbsent(root, key -> GitListing.of(new Git(root, scope(root)), exact));
    Optional<Ignores> ignores = listing.isPresent() ? listing.get().at(folder) : Optional.empty();
    return ignores.isPresent() ? ignores.get() : IgnoreFiles.of(root, folder);
  }

  /** The folder that git has to list: the only one that is walked, or else the whole repository. */
  private Path scope(Path root) {
    return tops.size() == 1 && tops.get(0).startsWith(root) ? tops.get(0) : root;
  }
}
