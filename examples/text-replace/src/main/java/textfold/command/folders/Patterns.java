package textfold.command.folders;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import textfold.command.terminal.Failure;

/** Patterns in the syntax of {@code .gitignore}, about the paths below one folder. */
final class Patterns {
  enum Verdict {
    MATCHED,
    /** Matched by a pattern that starts with {@code !}. */
    NEGATED,
    UNMATCHED
  }

  private final Path folder;
  private final List<FastIgnoreRule> rules;

  Patterns(Path folder, List<String> lines) {
    this.folder = folder;
    rules = lines.stream().filter(line -> !line.isBlank()).map(FastIgnoreRule::new).toList();
  }

  /** The patterns in {@code file}; none if there is no such file. */
  static Patterns read(Path folder, Path file, LinkOption... links) throws Failure {
    try {
      String text =
          Files.isRegularFile(file, links) ? new String(Files.readAllBytes(file), UTF_8) : "";
      return new Patterns(
          folder, text.substring(text.startsWith("\ufeff") ? 1 : 0).lines().toList());
    } catch (IOException e) {
      throw Failure.about(file.toString(), e);
    }
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** What the last pattern that matches {@code path} itself says. */
  Verdict on(Path path, boolean isFolder) {
    String below =
        folder.relativize(path).toString().replace(path.getFileSystem().getSeparator(), "/");
    for (int i = rules.size() - 1; i >= 0; i--) {
      if (rules.get(i).isMatch(below, isFolder, /* pathMatch= */ true)) {
        return rules.get(i).getNegation() ? Verdict.NEGATED : Verdict.MATCHED;
      }
    }
    return Verdict.UNMATCHED;
  }
}
