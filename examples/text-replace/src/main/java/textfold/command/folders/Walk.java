package textfold.command.folders;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import textfold.command.files.Source;
import textfold.command.terminal.Failure;

/**
 * Lists the regular files under a folder. It follows no link and never enters {@code .git}.
 *
 * @param hidden whether names that start with a dot are taken
 * @param ignoring whether what git ignores is left out
 * @param trouble is told of each folder that cannot be listed, and the walk goes on
 */
public record Walk(Globs globs, boolean hidden, boolean ignoring, Consumer<Failure> trouble) {

  /**
   * A folder by the name that the user will see and by its real one, with what is ignored in it.
   */
  private record Folder(Path shown, Path real, Ignores ignores) {}

  /** The files under {@code top}, in no order. */
  public List<Source> filesUnder(Source top) throws Failure {
    Path real = top.realPath();
    for (Path name : real) {
      if (name.toString().equals(Repository.GIT)) {
        throw new Failure(top.name() + ": git's own folder is never entered; name a file in it");
      }
    }
    Path here = Source.named(".").realPath();
    Patterns chosen = globs.below(real.startsWith(here) ? here : real);
    Path shown = top.path().equals(Path.of(".")) ? Path.of("") : top.path();
    List<Source> files = new ArrayList<>();
    Deque<Folder> waiting = new ArrayDeque<>();
    waiting.push(new Folder(shown, real, ignoring ? Ignores.at(real) : Ignores.NONE));
    while (!waiting.isEmpty()) {
      Folder folder = waiting.pop();
      for (Path entry : entries(folder)) {
        Path name = folder.shown().resolve(entry.getFileName());
        try {
          var kind =
              Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
          if (kind.isDirectory() && takes(entry, true, chosen, folder.ignores())) {
            waiting.push(
                new Folder(name, entry, ignoring ? folder.ignores().inside(entry) : Ignores.NONE));
          } else if (kind.isRegularFile() && takes(entry, false, chosen, folder.ignores())) {
            files.add(new Source(name.toString(), entry, Source.Origin.FOLDER));
          }
        } catch (IOException e) {
          trouble.accept(Failure.about(name.toString(), e));
        }
      }
    }
    return files;
  }

  private List<Path> entries(Folder folder) {
    List<Path> entries = new ArrayList<>();
    String name = folder.shown().toString().isEmpty() ? "." : folder.shown().toString();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder.real())) {
      listing.forEach(entries::add);
    } catch (IOException e) {
      trouble.accept(Failure.about(name, e));
    } catch (DirectoryIteratorException e) {
      trouble.accept(Failure.about(name, requireNonNull(e.getCause())));
    }
    return entries;
  }

  /** As in ripgrep, a glob that matches has the last word. */
  private boolean takes(Path entry, boolean isFolder, Patterns chosen, Ignores ignores) {
    String name = entry.getFileName().toString();
    if (name.equals(Repository.GIT)) {
      return false;
    }
    return switch (chosen.isEmpty() ? Patterns.Verdict.UNMATCHED : chosen.on(entry, isFolder)) {
      case MATCHED -> true;
      case NEGATED -> false;
      case UNMATCHED ->
          (isFolder || !globs.areExclusive())
              && (hidden || !name.startsWith("."))
              && !ignores.ignores(entry, isFolder);
    };
  }
}
