package textfold.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import textfold.command.arguments.Options;
import textfold.command.files.Source;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;

/** Turns the arguments into the list of sources that a job works on. */
final class Selection {
  private Selection() {}

  /** The sources in order. What cannot be listed goes to {@code trouble}, and the rest go on. */
  static List<Source> of(Options options, Consumer<Failure> trouble) throws Failure {
    List<Source> sources = new ArrayList<>();
    for (String argument : options.inputs()) {
      try {
        sources.add(Source.named(argument));
      } catch (Failure e) {
        trouble.accept(e);
      }
    }
    return options.treatsFilesApart() ? withoutRuleFiles(onceEach(sources), options) : sources;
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
