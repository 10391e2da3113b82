package textfold.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import textfold.command.arguments.Options;
import textfold.command.files.Source;
import textfold.command.folders.Globs;
import textfold.command.folders.Walk;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.list.Orders;

/** What a job works on: the sources in order, and whether a folder was among the arguments. */
record Selection(List<Source> sources, boolean walked) {

  /** What cannot be listed goes to {@code trouble}, and the rest go on. */
  static Selection of(Options options, Consumer<Failure> trouble) throws Failure {
    List<Source> sources = new ArrayList<>();
    List<Source> folders = new ArrayList<>();
    for (String argument : options.inputs()) {
      try {
        Source source = Source.named(argument);
        (source.isFolder() ? folders : sources).add(source);
      } catch (Failure e) {
        trouble.accept(e);
      }
    }
    if (!folders.isEmpty()) {
      // The named files come first, so that one that is also in a folder counts as named.
      sources.addAll(filesUnder(folders, options, trouble));
    }
    if (!options.treatsFilesApart()) {
      return new Selection(sources, false);
    }
    List<Source> chosen = withoutRuleFiles(onceEach(sources), options);
    if (!folders.isEmpty()) {
      chosen = Orders.sortOn(Source::name, io.vavr.collection.List.ofAll(chosen)).asJava();
    }
    return new Selection(chosen, !folders.isEmpty());
  }

  private static List<Source> filesUnder(
      List<Source> folders, Options options, Consumer<Failure> trouble) throws Failure {
    Walk walk = new Walk(new Globs(options.globs), options.hidden, !options.noIgnore, trouble);
    List<Source> files = new ArrayList<>();
    for (Source folder : folders) {
      try {
        if (!options.treatsFilesApart()) {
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

  private static List<Source> withoutRuleFiles(List<Source> sources, Options options)
      throws Failure {
    Set<Path> ruleFiles = new HashSet<>();
    for (String file : options.ruleSources()) {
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
