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
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import textfold.command.folders.LeftOut.Reason;
import textfold.command.folders.Patterns.Verdict;
import textfold.command.input.FileNames;
import textfold.command.input.Source;
import textfold.command.terminal.Failure;

/** Lists the regular files under some folders. It follows no link and never enters {@code .git}. */
public final class Walk {
  static final String GIT = ".git";

  /**
   * A folder that the user named. Each of its paths is ready for a name to be added.
   *
   * @param shown its path as it was typed
   * @param spellings the paths by which a glob may know it
   */
  private record Top(String shown, List<String> spellings) {}

  /**
   * A folder that is yet to be listed.
   *
   * @param below its path from {@code top}, ready for a name to be added
   * @param leftOut why nothing in it is taken; such a folder is entered only to count its files
   */
  private record Folder(
      Top top,
      String below,
      Path real,
      Ignores ignores,
      boolean inRepository,
      Set<Reason> leftOut) {
    String shown() {
      return top.shown() + below;
    }
  }

  private final Path here;
  private final Filter filter;
  private final Repositories repositories;
  private final @Nullable LeftOut leftOut;
  private final Consumer<Failure> trouble;
  private final Deque<Folder> waiting = new ArrayDeque<>();
  private final List<Source> files = new ArrayList<>();

  private Walk(
      List<Source> tops,
      Path workingFolder,
      Filter filter,
      @Nullable LeftOut leftOut,
      Consumer<Failure> trouble) {
    here = workingFolder.toAbsolutePath();
    this.filter = filter;
    this.leftOut = leftOut;
    this.trouble = trouble;
    repositories =
        new Repositories(
            tops.stream().map(Source::realPath).toList(), filter.globs().areExclusive());
  }

  /**
   * The files under {@code tops}, in no order.
   *
   * @param leftOut counts the other files, if it is not null
   * @param trouble is told of each folder that cannot be listed, and the walk goes on
   */
  public static List<Source> filesUnder(
      List<Source> tops,
      Path workingFolder,
      Filter filter,
      @Nullable LeftOut leftOut,
      Consumer<Failure> trouble) {
    Walk walk = new Walk(tops, workingFolder, filter, leftOut, trouble);
    for (Source top : tops) {
      try {
        walk.waiting.push(walk.start(top));
      } catch (IOException e) {
        trouble.accept(Failure.about(top.name(), e));
      }
      while (!walk.waiting.isEmpty()) {
        walk.list(walk.waiting.pop());
      }
    }
    return walk.files;
  }

  private Folder start(Source top) throws IOException {
    Path real = top.realPath();
    for (Path name : real) {
      Failure.refuse(
          name.toString().equals(GIT),
          top.name() + ": git's own folder is never entered; name a file in it");
    }

    Path root = Repositories.rootOf(real);
    Ignores ignores = Ignores.None.INSTANCE;
    if (filter.ignoring()) {
      ignores = root == null ? IgnoreFiles.outsideRepository(real) : repositories.at(root, real);
    }
    Path typed = Path.of(top.name()).normalize();
    List<String> spellings =
        Stream.of(
                typed.startsWith(here) ? here.relativize(typed) : typed,
                real.startsWith(here) ? here.relativize(real) : Path.of(""))
            .map(Walk::prefix)
            .distinct()
            .toList();
    return new Folder(
        new Top(prefix(Path.of(top.name())), spellings), "", real, ignores, root != null, Set.of());
  }

  private static String prefix(Path folder) {
    String text = FileNames.textOf(folder);
    if (text.isEmpty() || text.equals(".")) {
      return "";
    }
    return text.endsWith("/") ? text : text + "/";
  }

  private void list(Folder folder) {
    String name = folder.shown().isEmpty() ? "." : folder.shown().replaceFirst("(?<=.)/$", "");
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder.real())) {
      for (Path entry : listing) {
        String entryName = FileNames.textOf(entry.getFileName());
        try {
          visit(folder, entry, entryName);
        } catch (IOException e) {
          report(folder, folder.shown() + entryName, e);
        }
      }
    } catch (IOException e) {
      report(folder, name, e);
    } catch (DirectoryIteratorException e) {
      report(folder, name, requireNonNull(e.getCause()));
    }
  }

  /** What cannot be read is no trouble if it is left out anyway, and counts as one file. */
  private void report(Folder folder, String name, IOException e) {
    if (leftOut != null && !folder.leftOut().isEmpty()) {
      leftOut.addFile(folder.leftOut());
    } else {
      trouble.accept(Failure.about(name, e));
    }
  }

  /** As in ripgrep, a glob that matches has the last word. */
  private void visit(Folder folder, Path entry, String name) throws IOException {
    var kind = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    boolean isFolder = kind.isDirectory();
    String below = folder.below() + name;
    Verdict glob = filter.globs().on(isFolder, folder.top().spellings(), below);
    if (name.equals(GIT)
        || filter.excludes().on(isFolder, folder.top().spellings(), below) == Verdict.MATCHED
        || (!isFolder && !filter.generated() && Generated.isOne(name))
        || glob == Verdict.NEGATED
        || (glob == Verdict.UNMATCHED && !isFolder && filter.globs().areExclusive())) {
      return;
    }
    Set<Reason> why = EnumSet.noneOf(Reason.class);
    why.addAll(folder.leftOut());
    if (glob == Verdict.UNMATCHED && !filter.hidden() && name.startsWith(".")) {
      why.add(Reason.HIDDEN);
    }
    // A repository inside another is not part of it, and so counts as ignored.
    boolean isRoot = isFolder && filter.ignoring() && Repositories.isRoot(entry);
    if (glob == Verdict.UNMATCHED
        && ((isRoot && folder.inRepository()) || folder.ignores().ignores(entry, isFolder))) {
      why.add(Reason.IGNORED);
    }
    if (isFolder && (why.isEmpty() || leftOut != null)) {
      Ignores ignores =
          why.contains(Reason.IGNORED) ? Ignores.None.INSTANCE : inside(folder, entry, isRoot);
      waiting.push(
          new Folder(
              folder.top(), below + "/", entry, ignores, folder.inRepository() || isRoot, why));
    } else if (kind.isRegularFile() && why.isEmpty()) {
      files.add(new Source(folder.shown() + name, entry, Source.Origin.FOLDER));
    } else if (leftOut != null && kind.isRegularFile()) {
      leftOut.addFile(why);
    } else if (leftOut != null && kind.isSymbolicLink()) {
      leftOut.addLink();
    }
  }

  private Ignores inside(Folder folder, Path entry, boolean isRoot) throws IOException {
    return isRoot ? repositories.at(entry, entry) : folder.ignores().inside(entry);
  }
}
