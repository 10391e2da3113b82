package textfold.command.folders;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import textfold.command.input.FileNames;
import textfold.command.terminal.Failure;

/**
 * Reads git's ignore files as git does, for the folders that git cannot be asked about.
 *
 * @param nearestFirst every file that applies in the folder
 * @param ignoreCase git's {@code core.ignoreCase}, which is about ASCII letters alone
 */
record IgnoreFiles(List<IgnoreFile> nearestFirst, boolean ignoreCase) implements Ignores {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
  private static final char PRIVATE_USE = '\ue000';

  /** The patterns of one file, which are about the paths below {@code folder}. */
  record IgnoreFile(Path folder, Patterns patterns) {}

  /** What applies in a folder that is in no repository: only its own {@code .gitignore}. */
  static Ignores outsideRepository(Path folder) throws Failure {
    return new IgnoreFiles(List.empty(), false).inside(folder);
  }

  /** What applies in {@code folder}, from there up to the {@code root} of its repository. */
  static Ignores of(Path root, Path folder) throws Failure {
    GitSettings settings = GitSettings.of(root);
    IgnoreFiles ignores = new IgnoreFiles(List.empty(), settings.ignoreCase());
    for (Path excludes : settings.excludeFiles()) {
      ignores = ignores.with(root, excludes);
    }
    ignores = ignores.inside(root);
    for (int depth = root.getNameCount() + 1; depth <= folder.getNameCount(); depth++) {
      ignores = ignores.inside(folder.getRoot().resolve(folder.subpath(0, depth)));
    }
    return ignores;
  }

  @Override
  public IgnoreFiles inside(Path folder) throws Failure {
    return with(folder, folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS);
  }

  private IgnoreFiles with(Path folder, Path file, LinkOption... links) throws Failure {
    if (!Files.isRegularFile(file, links)) {
      return this;
    }
    try {
      String text = Files.readString(file, ISO_8859_1) + "\n";
      // A line ends at LF, and loses one CR. The pattern Icon\r is written with two.
      String[] lines =
          text.substring(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0)
              .split("\r?\n", -1);
      Patterns patterns = new Patterns(List.of(lines).map(this::spell).toJavaList());
      return new IgnoreFiles(nearestFirst.prepend(new IgnoreFile(folder, patterns)), ignoreCase);
    } catch (IOException e) {
      throw Failure.about(FileNames.textOf(file), e);
    }
  }

  @Override
  public boolean ignores(Path entry, boolean isFolder) {
    for (IgnoreFile file : nearestFirst) {
      String below = spell(FileNames.bytesOf(file.folder().relativize(entry)));
      Patterns.Verdict verdict = file.patterns().on(isFolder, below);
      if (verdict != Patterns.Verdict.UNMATCHED) {
        return verdict == Patterns.Verdict.MATCHED;
      }
    }
    return false;
  }

  /**
   * Git compares bytes. JGit compares characters, and takes some for spaces or line ends, so all
   * but printable ASCII is moved to where no character has a meaning.
   */
  private String spell(String bytes) {
    char[] chars = bytes.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] < ' ' || chars[i] > '~') {
        chars[i] += PRIVATE_USE;
      } else if (ignoreCase) {
        chars[i] = Character.toLowerCase(chars[i]);
      }
    }
    return new String(chars);
  }
}
