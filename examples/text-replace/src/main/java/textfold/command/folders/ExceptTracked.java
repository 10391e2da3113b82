package textfold.command.folders;

import java.io.IOException;
import java.nio.file.Path;

/** What the {@code patterns} ignore, except that a tracked file is never ignored. */
record ExceptTracked(Ignores patterns, GitListing tracked) implements Ignores {
  @Override
  public boolean ignores(Path entry, boolean isFolder) throws IOException {
    return patterns.ignores(entry, isFolder) && !tracked.lists(entry);
  }

  /** An ignored folder that is entered for its tracked files gives only those. */
  @Override
  public Ignores inside(Path folder) throws IOException {
    return tracked.lists(folder) && patterns.ignores(folder, true)
        ? tracked.inside(folder)
        : new ExceptTracked(patterns.inside(folder), tracked.inside(folder));
  }
}
