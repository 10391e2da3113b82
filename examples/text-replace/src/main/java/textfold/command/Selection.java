package textfold.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import textfold.command.arguments.Plan;
import textfold.command.arguments.RulePlan.Mode;
import textfold.command.files.Source;
import textfold.command.folders.LeftOut;
import textfold.command.folders.Walk;
import textfold.command.renames.Renames;
import textfold.command.rules.LoadedRules;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.list.Orders;

/**
 * What a job works on.
 *
 * @param folders those among the arguments
 * @param notes what the user must be told at the end about the files that were left out
 */
record Selection(List<Source> sources, List<Source> folders, List<String> notes) {

  /** What cannot be listed goes to {@code trouble}, and the rest go on. */
  static Selection of(Plan plan, Consumer<Failure> trouble) throws Failure {
    List<Source> sources = new ArrayList<>();
    List<Source> folders = new ArrayList<>();
    boolean apart = plan.action().treatsFilesApart();
    for (String argument : plan.inputs()) {
      try {
        Source source = Source.named(argument);
        if (plan.filter().excludes(source)) {
          continue;
        }
        boolean isFolder = source.isFolder();
        Failure.refuse(
            isFolder && !apart, argument + ": a folder needs --in-place, --diff or --check");
        (isFolder ? folders : sources).add(source);
      } catch (Failure e) {
        trouble.accept(e);
      }
    }
    if (folders.isEmpty()) {
      return new Selection(
          apart ? withoutRuleFiles(onceEach(sources), plan) : sources, folders, List.of());
    }
    // A secret is likeliest to be in just the files that a walk leaves out.
    LeftOut leftOut = plan.rules().mode() == Mode.MASK ? new LeftOut() : null;
    // The named files come first, so that one that is also in a folder counts as named.
    sources.addAll(Walk.filesUnder(folders, plan.filter(), leftOut, trouble));
    List<Source> chosen =
        Orders.sortOn(Source::name, withoutRuleFiles(onceEach(sources), plan)).toJavaList();
    return new Selection(chosen, folders, leftOut == null ? List.of() : leftOut.notes());
  }

  /**
   * The new names that {@code rules} give. Prose leaves a file's name alone, so it is shown the
   * parts.
   */
  Renames renames(LoadedRules rules, Mode mode) {
    UnaryOperator<String> byParts =
        name -> String.join(".", Arrays.stream(name.split("\\.", -1)).map(rules::replace).toList());
    return new Renames(
        sources,
        new HashSet<>(folders.stream().map(Source::realPath).toList()),
        mode == Mode.PROSE ? byParts : rules::replace);
  }

  /** A file that is named twice, or also through a link, must not be changed twice. */
  private static List<Source> onceEach(List<Source> sources) {
    Set<Path> seen = new HashSet<>();
    return sources.stream().filter(source -> seen.add(source.realPath())).toList();
  }

  private static List<Source> withoutRuleFiles(List<Source> sources, Plan plan) throws Failure {
    Set<Path> ruleFiles = new HashSet<>();
    for (String file : plan.rules().files()) {
      ruleFiles.add(Source.named(file).realPath());
    }
    List<Source> kept = new ArrayList<>();
    for (Source source : sources) {
      if (!source.isStandardInput() && ruleFiles.contains(source.realPath())) {
        Terminal.report(source.name() + ": skipped, as the rules come from it");
      } else {
        kept.add(source);
      }
    }
    return kept;
  }
}
