package textfold.command.folders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import textfold.command.terminal.Failure;

/** The patterns of {@code --glob}: those of {@code .gitignore}, and alternatives in braces. */
public final class Globs {
  private static final int MOST_ALTERNATIVES = 10_000;

  private final List<String> patterns = new ArrayList<>();

  public Globs(List<String> globs) throws Failure {
    for (String glob : globs) {
      expand(glob.startsWith("#") ? "\\" + glob : glob);
    }
  }

  private void expand(String glob) throws Failure {
    int open = indexOf('{', glob, 0);
    int close = open < 0 ? -1 : indexOf('}', glob, open);
    if (open >= 0 && (close < 0 || glob.lastIndexOf('{', close) != open)) {
      throw new Failure(
          "--glob " + glob + ": each { needs a } before the next; a literal one is \\{");
    } else if (patterns.size() == MOST_ALTERNATIVES) {
      throw new Failure("--glob: the patterns are over the limit of 10,000 alternatives");
    } else if (open < 0) {
      patterns.add(glob);
      return;
    }
    for (String alternative : glob.substring(open + 1, close).split(",", -1)) {
      expand(glob.substring(0, open) + alternative + glob.substring(close + 1));
    }
  }

  /** The first {@code brace} that no backslash escapes, or -1. */
  private static int indexOf(char brace, String glob, int from) {
    for (int i = from; i < glob.length(); i += glob.charAt(i) == '\\' ? 2 : 1) {
      if (glob.charAt(i) == brace) {
        return i;
      }
    }
    return -1;
  }

  /** Whether some pattern includes, so that a file is taken only if one does. */
  boolean areExclusive() {
    return patterns.stream().anyMatch(pattern -> !pattern.startsWith("!"));
  }

  Patterns below(Path folder) {
    return new Patterns(folder, patterns);
  }
}
