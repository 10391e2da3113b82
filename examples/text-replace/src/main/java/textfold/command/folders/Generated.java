package textfold.command.folders;

import java.util.List;

/** Files that a tool writes, in which no word or name is a person's. */
final class Generated {
  private static final List<String> NAMES =
      List.of(
          "package-lock.json",
          "npm-shrinkwrap.json",
          "pnpm-lock.yaml",
          "go.sum",
          "go.work.sum",
          "Package.resolved");
  private static final List<String> ENDINGS =
      List.of(
          ".lock",
          ".lockfile",
          ".lock.json",
          ".lock.hcl",
          ".min.js",
          ".min.mjs",
          ".min.cjs",
          ".min.css",
          ".map");

  private Generated() {}

  /** Whether this is the name of a lock file, a minified file or a source map. */
  static boolean isOne(String name) {
    for (String ending : ENDINGS) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return NAMES.contains(name);
  }
}
