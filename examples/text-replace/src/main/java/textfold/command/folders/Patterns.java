package textfold.command.folders;

import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** Patterns in the syntax of {@code .gitignore}. The last one that matches decides. */
final class Patterns {
  enum Verdict {
    MATCHED,
    /** Matched by a pattern that starts with {@code !}. */
    NEGATED,
    UNMATCHED
  }

  private final List<FastIgnoreRule> rules;

  Patterns(List<String> lines) {
    rules = lines.stream().filter(line -> !line.isBlank()).map(FastIgnoreRule::new).toList();
  }

  /** The verdict on one file or folder, which may have several {@code paths}. */
  Verdict on(boolean isFolder, String... paths) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      for (String path : paths) {
        if (rules.get(i).isMatch(path, isFolder, /* pathMatch= */ true)) {
          return rules.get(i).getNegation() ? Verdict.NEGATED : Verdict.MATCHED;
        }
      }
    }
    return Verdict.UNMATCHED;
  }
}
