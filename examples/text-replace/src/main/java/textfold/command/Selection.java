package textfold.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import textfold.command.arguments.Plan;
import textfold.command.files.Source;
import textfold.command.folders.Walk;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.list.Orders;

/** What a job works on: the sources in order, and whether a folder was among the arguments. */
record Selection(List<Source> sources, boolean walked) {

  /** What cannot be listed goes to {@code trouble}, and the rest go on. */
  static Selection of(Plan plan, Consumer<Failure> trouble) throws Failure {
    List<Source> sources = new ArrayList<>();
    List<Source> folders = new ArrayList<>();
    for (String argument : plan.inputs()) {
      try {
        Source source = Source.named(argument);
        (source.isFolder() ? folders : sources).add(source);
      } catch (Failure e) {
        trouble.accept(e);
      }
    }
    if (!folders.isEmpty()) {
      // The named files come first, so that one that is also in a folder counts as named.
      sources.addAll(filesUnder(folders, plan, trouble));
    }
    if (!plan.action().treatsFilesApart()) {
      return new Selection(sources, false);
    }
    List<Source> chosen = withoutRuleFiles(onceEach(sources), plan);
    if (!folders.isEmpty()) {
      chosen = Orders.sortOn(Source::name, io.vavr.collection.List.ofAll(chosen)).asJava();
    }
    return new Selection(chosen, !folders.isEmpty());
  }

  private static List<Source> filesUnder(List<Source> folders, Plan plan, Consumer<Failure> trouble)
      throws Failure {
    Walk walk =
        new Walk(plan.filter().globs(), plan.filter().hidden(), plan.filter().ignoring(), trouble);
    List<Source> files = new ArrayList<>();
    for (Source folder : folders) {
      try {
        if (!plan.action().treatsFilesApart()) {
          throw new Failure(folder.name() + ": a folder needs --in-place, --diff or --check");
        }
        files.addAll(walk.filesUnder(folder));
      } catch (Failure e) {
        trouble.accept(e);
      }
    }
    return files;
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
