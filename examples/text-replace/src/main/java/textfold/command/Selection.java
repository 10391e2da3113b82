package textfold.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import textfold.command.arguments.Plan;
import textfold.command.arguments.RulePlan.Mode;
import textfold.command.files.Source;
import textfold.command.folders.LeftOut;
import textfold.command.folders.Walk;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.list.Orders;

/**
 * What a job works on.
 *
 * @param walked whether a folder was among the arguments
 * @param notes what the user must be told at the end about the files that were left out
 */
record Selection(List<Source> sources, boolean walked, List<String> notes) {

  /** What cannot be listed goes to {@code trouble}, and the rest go on. */
  static Selection of(Plan plan, Consumer<Failure> trouble) throws Failure {
    List<Source> sources = new ArrayList<>();
    List<Source> folders = new ArrayList<>();
    boolean apart = plan.action().treatsFilesApart();
    for (String argument : plan.inputs()) {
      try {
        Source source = Source.named(argument);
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
          apart ? withoutRuleFiles(onceEach(sources), plan) : sources, false, List.of());
    }
    // A secret is likeliest to be in just the files that a walk leaves out.
    LeftOut leftOut = plan.rules().mode() == Mode.MASK ? new LeftOut() : null;
    // The named files come first, so that one that is also in a folder counts as named.
    sources.addAll(Walk.filesUnder(folders, plan.filter(), leftOut, trouble));
    List<Source> chosen =
        Orders.sortOn(Source::name, withoutRuleFiles(onceEach(sources), plan)).toJavaList();
    return new Selection(chosen, true, leftOut == null ? List.of() : leftOut.notes());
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
