package textfold.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import textfold.command.arguments.Options;
import textfold.command.files.Output;
import textfold.command.files.Source;
import textfold.command.reports.Progress;
import textfold.command.reports.Tally;
import textfold.command.rules.LoadedRules;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;

/** Takes each input in turn to where the options send it. */
final class Job {
  enum Outcome {
    DONE,
    /** {@code --check} found a match. */
    FOUND,
    TROUBLE
  }

  private interface Step {
    void run(Source source) throws IOException;
  }

  private final Options options;
  private final List<Source> sources;
  private final boolean walked;
  private final Progress progress;
  private final Tally tally;
  private final FileWork work;
  private boolean troubled;

  Job(Options options, LoadedRules rules) throws Failure {
    this.options = options;
    Selection selection = Selection.of(options, this::report);
    sources = selection.sources();
    walked = selection.walked();
    progress = new Progress(sources, !options.inPlace && Output.isStandard(options.outFile));
    tally = new Tally();
    work = new FileWork(options, rules, progress, tally);
  }

  Outcome run() throws IOException {
    try (progress) {
      if (options.inPlace || writesOverItsInput()) {
        forEach(work::rewrite);
      } else {
        toOutput();
      }
    }
    work.printStats();
    if (walked && Terminal.isTerminal(Terminal.STDERR)) {
      Terminal.report(tally.summary());
    }
    if (troubled) {
      return Outcome.TROUBLE;
    }
    return options.check && tally.matches() > 0 ? Outcome.FOUND : Outcome.DONE;
  }

  private boolean writesOverItsInput() throws Failure {
    String outFile = options.outFile;
    if (outFile == null || troubled || sources.size() != 1 || sources.get(0).isStandardInput()) {
      return false;
    }
    Path target = Source.named(outFile).realPath();
    return sources.get(0).isSameFile(target) && sources.get(0).realPath().equals(target);
  }

  private void toOutput() throws IOException {
    try (Output out = Output.open(options.outFile)) {
      forEach(
          source -> {
            if (out.isWrittenInto(source)) {
              throw new Failure(
                  source.name() + ": standard output is this same file; use --in-place or -o");
            }
            work.send(source, out);
            out.flush();
          });
      if (!troubled) {
        out.commit();
      }
    }
  }

  /** A bad file does not stop the others, unless they share its output. */
  private void forEach(Step step) throws IOException {
    for (Source source : sources) {
      try {
        step.run(source);
      } catch (Failure | Output.Broken e) {
        if (e instanceof Output.Broken && !options.inPlace) {
          throw e;
        }
        report(e);
      }
    }
  }

  private void report(IOException trouble) {
    Terminal.report(Failure.reason(trouble));
    troubled = true;
  }
}
