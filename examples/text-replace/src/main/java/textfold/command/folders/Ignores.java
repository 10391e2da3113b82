package textfold.command.folders;

import io.vavr.collection.List;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import textfold.command.terminal.Failure;

/** What git ignores in one folder: the patterns of every file that applies, the nearest first. */
record Ignores(List<Patterns> nearestFirst, boolean inRepository) {
  static final Ignores NONE = new Ignores(List.empty(), false);

  /** What applies inside {@code folder}, a real path, from there up to its repository's root. */
  static Ignores at(Path folder) throws Failure {
    List<Path> fromRoot = List.empty();
    for (Path above = folder; above != null; above = above.getParent()) {
      fromRoot = fromRoot.prepend(above);
      if (Repository.isRoot(above)) {
        break;
      }
    }
    Ignores ignores = NONE;
    for (Path step : Repository.isRoot(fromRoot.head()) ? fromRoot : List.of(folder)) {
      ignores = ignores.inside(step);
    }
    return ignores;
  }

  /** What applies inside {@code folder}, which stands where these do. */
  Ignores inside(Path folder) throws Failure {
    boolean isRoot = Repository.isRoot(folder);
    List<Patterns> outer = isRoot ? Repository.excludes(folder) : nearestFirst;
    Patterns own = Patterns.read(folder, folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS);
    return new Ignores(outer.prepend(own).filter(file -> !file.isEmpty()), inRepository || isRoot);
  }

  /** A repository inside another is not part of it, and so counts as ignored. */
  boolean ignores(Path path, boolean isFolder) {
    if (isFolder && inRepository && Repository.isRoot(path)) {
      return true;
    }
    for (Patterns file : nearestFirst) {
      Patterns.Verdict verdict = file.on(path, isFolder);
      if (verdict != Patterns.Verdict.UNMATCHED) {
        return verdict == Patterns.Verdict.MATCHED;
      }
    }
    return false;
  }
}
