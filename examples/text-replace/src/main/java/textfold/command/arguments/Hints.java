package textfold.command.arguments;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import textfold.command.input.Source;
import textfold.command.terminal.Phrases;
import textfold.parse.Suggestions;

/** What to tell somebody who has typed what another tool would take. */
public final class Hints {
  public static final String SHORT_USAGE =
      """
      usage: text-replace --from OLD --to NEW [FILE...]
             text-replace --rules FILE [--prose | --identifiers] [--check | --diff | --in-place] [FILE | FOLDER...]
             text-replace --mask SECRETS [FILE...]
      Without a FILE it reads standard input. Try text-replace --help.
      """;

  private static final String FOLDERS =
      "A folder needs no flag: name it, with --check, --diff or --in-place.";
  private static final String PREVIEW =
      "To see the changes without making them, pass --diff or --check.";
  private static final String REWRITE = "Did you mean --in-place?";
  private static final Map<String, String> ELSEWHERE =
      Map.of(
          "-r",
          FOLDERS,
          "-R",
          FOLDERS,
          "--recursive",
          FOLDERS,
          "--dry-run",
          PREVIEW,
          "--dryrun",
          PREVIEW,
          "--preview",
          PREVIEW,
          "--write",
          REWRITE,
          "--write-changes",
          REWRITE,
          "--fix",
          REWRITE,
          "--skip",
          "Did you mean --exclude?");

  private Hints() {}

  /** A line to follow the complaint about an unknown flag, or nothing. */
  static String forUnknown(String name, Iterable<String> known) {
    if (ELSEWHERE.containsKey(name)) {
      return "\n" + ELSEWHERE.get(name);
    }
    return Suggestions.closest(
            name.replace("-", ""),
            io.vavr.collection.List.ofAll(known)
                .filter(each -> each.startsWith("--"))
                .map(each -> each.substring(2))
                .sorted())
        .fold(() -> "", flag -> "\nDid you mean --" + flag + "?");
  }

  /** The line that was meant, if the arguments start with two strings as those of sd do. */
  public static Optional<String> forTwoStrings(String[] args, Plan plan, Path workingFolder) {
    List<String> inputs = plan.inputs();
    File here = workingFolder.toAbsolutePath().toFile();
    Function<String, File> named =
        name -> new File(name).isAbsolute() ? new File(name) : new File(here, name);
    if (plan.rules().areGiven()
        || inputs.size() < 2
        || inputs.subList(0, 2).stream()
            .allMatch(name -> name.equals(Source.DASH) || named.apply(name).exists())
        || named.apply(inputs.get(0)).isFile()) {
      return Optional.empty();
    }
    List<String> rest = new ArrayList<>(List.of(args));
    rest.remove(inputs.get(0));
    rest.remove(inputs.get(1));
    rest.addAll(0, List.of("text-replace", "--from", inputs.get(0), "--to", inputs.get(1)));
    return Optional.of(
        "did you mean: " + String.join(" ", rest.stream().map(Phrases::forShell).toList()));
  }
}
