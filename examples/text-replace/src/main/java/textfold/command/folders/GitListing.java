package textfold.command.folders;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import textfold.command.input.FileNames;

/** One folder of git's own list of files. What is not in the list is ignored. */
final class GitListing implements Ignores {
  private final Git git;

  /**
   * Whether a folder with no listed file needs a closer look. It may be ignored itself, or hold
   * only ignored files, and a glob can take those.
   */
  private final boolean exact;

  /** The listed names as bytes. A file leads to null. */
  private final Map<String, @Nullable GitListing> entries = new HashMap<>();

  /** The same names by their {@link #loosely loose} form, once one is needed. */
  private final Map<String, String> loose = new HashMap<>();

  private GitListing(Git git, boolean exact) {
    this.git = git;
    this.exact = exact;
  }

  static GitListing of(Git git, boolean exact, String[] files) {
    GitListing top = new GitListing(git, exact);
    for (String file : files) {
      GitListing folder = top;
      int from = 0;
      for (int slash; (slash = file.indexOf('/', from)) >= 0; from = slash + 1) {
        folder =
            folder.entries.computeIfAbsent(
                file.substring(from, slash), name -> new GitListing(git, exact));
      }
      if (from < file.length()) {
        folder.entries.putIfAbsent(file.substring(from), null);
      }
    }
    return top;
  }

  /** The part of this list that is about {@code folder}, at any depth. */
  GitListing at(Path folder) throws IOException {
    GitListing listing = this;
    for (int depth = git.folder().getNameCount() + 1; depth <= folder.getNameCount(); depth++) {
      listing = listing.inside(folder.getRoot().resolve(folder.subpath(0, depth)));
    }
    return listing;
  }

  /** Whether {@code entry} is a listed file, or a folder that holds one. */
  boolean lists(Path entry) throws IOException {
    return listedName(entry) != null;
  }

  @Override
  public boolean ignores(Path entry, boolean isFolder) throws IOException {
    return !lists(entry) && (!isFolder || !exact || !git.ignored(List.of(entry)).isEmpty());
  }

  @Override
  public GitListing inside(Path folder) throws IOException {
    GitListing listing = entries.get(listedName(folder));
    return listing == null ? new GitListing(git, exact) : listing;
  }

  /** On macOS and Windows, git may list a file in another case, or with its accents composed. */
  private @Nullable String listedName(Path entry) throws IOException {
    String name = FileNames.bytesOf(entry.getFileName());
    if (entries.containsKey(name)) {
      return name;
    } else if (loose.isEmpty()) {
      entries.keySet().forEach(listed -> loose.put(loosely(listed), listed));
    }
    String twin = loose.get(loosely(name));
    return twin != null && isSameFile(entry, textOf(twin)) ? twin : null;
  }

  private static boolean isSameFile(Path entry, String otherName) throws IOException {
    try {
      Path other = entry.resolveSibling(otherName);
      return Files.exists(other) && Files.isSameFile(entry, other);
    } catch (InvalidPathException e) {
      return false; // A system that takes two names for one file can also spell them.
    }
  }

  private static String loosely(String bytes) {
    return Normalizer.normalize(textOf(bytes), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static String textOf(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }
}
