package textfold.command.folders;

import java.io.IOException;
import java.nio.file.Path;

/** What git ignores in one folder. */
interface Ignores {
  /** Whether {@code entry}, which is in this folder, is ignored. */
  boolean ignores(Path entry, boolean isFolder) throws IOException;

  /** What is ignored in {@code folder}, which is in this one and is no repository's root. */
  Ignores inside(Path folder) throws IOException;

  /** The ignores of {@code --no-ignore}. */
  enum None implements Ignores {
    INSTANCE;

    @Override
    public boolean ignores(Path entry, boolean isFolder) {
      return false;
    }

    @Override
    public Ignores inside(Path folder) {
      return this;
    }
  }
}
