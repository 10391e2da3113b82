package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import textfold.command.arguments.Plan;
import textfold.command.arguments.Plan.Action;
import textfold.command.arguments.RulePlan.Mode;
import textfold.command.input.Source;
import textfold.command.output.Output;
import textfold.command.output.Spool;
import textfold.command.renames.Renames;
import textfold.command.reports.Progress;
import textfold.command.reports.Stats;
import textfold.command.reports.Tally;
import textfold.command.review.Policy;
import textfold.command.rules.LoadedRules;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.command.threads.Chunking;
import textfold.command.threads.Workers;
import textfold.command.warnings.NearMisses;

/** Takes each input in turn to where the plan sends it. */
final class Job {
  enum Outcome {
    DONE,
    /** {@code --check} found a match. */
    FOUND,
    TROUBLE
  }

  private interface Step {
    void run(FileWork work, OutputStream out) throws IOException;
  }

  private static final int FILES_FOR_A_THREAD = 64;

  private final Plan plan;
  private final Terminal terminal;
  private final List<Source> sources;
  private final Selection selection;
  private final FileWork.Shared shared;

  private final Aftermath aftermath;

  private boolean troubled;

  Job(Plan plan, LoadedRules rules, Selection selection, Terminal terminal) throws Failure {
    this.terminal = terminal;
    this.plan = plan;
    this.selection = selection;
    selection.troubles().forEach(this::report);
    selection
        .ruleFiles()
        .forEach(file -> terminal.report(file.name() + ": skipped, as the rules come from it"));
    sources = selection.sources();
    Mode mode = plan.rules().mode();
    boolean countsLeftovers = mode == Mode.IDENTIFIERS && plan.action().treatsFilesApart();
    Renames renames =
        plan.renamesFiles() || countsLeftovers ? selection.renames(rules, mode) : null;
    boolean namesFiles = plan.action() == Action.REWRITE && terminal.isInteractive(Terminal.STDERR);
    shared =
        new FileWork.Shared(
            terminal,
            Policy.of(plan, rules),
            rules.matchStrayBytes() ? plan.encoding().escapingBytes() : plan.encoding(),
            new NearMisses(mode == Mode.PLAIN ? rules.replacer().rules() : List.of(), terminal),
            new Progress(
                sources,
                terminal,
                plan.action() != Action.REWRITE && Output.isStandard(plan.outFile())),
            new Tally(),
            plan.stats() ? new Stats(rules) : null,
            plan.renamesFiles() ? renames : null,
            namesFiles ? name -> terminal.print(Progress.ERASE_LINE + name + "\n") : name -> {},
            new AtomicBoolean(!plan.skipsCode()));
    aftermath = new Aftermath(plan, selection, shared, renames);
  }

  Outcome run() throws IOException {
    if (shared.renames() != null) {
      shared.renames().check(plan.action() == Action.REWRITE);
    }
    try {
      switch (plan.action()) {
        case CHECK -> toOutput(FileWork::check);
        case DIFF -> toOutput(FileWork::diff);
        case REWRITE -> rewrite(false);
        case PRINT -> {
          if (writesOverItsInput()) {
            rewrite(true);
          } else {
            toOutput(FileWork::print);
          }
        }
      }
    } catch (Output.Closed e) {
      // Nobody is listening. Under --check, what was being written is a match.
      return outcome(true);
    } finally {
      shared.progress().close();
    }
    if (shared.stats() != null) {
      terminal.print(shared.stats().table());
    }
    aftermath.check();
    if (plan.action() == Action.REWRITE) {
      move();
    }
    Tally tally = shared.tally();

    if (!selection.folders().isEmpty() && terminal.isInteractive(Terminal.STDERR)) {
      terminal.report(tally.summary());
    }
    return outcome(
        tally.matches() > 0 || (shared.renames() != null && shared.renames().count() > 0));
  }

  private Outcome outcome(boolean matched) {
    if (troubled) {
      return Outcome.TROUBLE;
    }
    return plan.action() == Action.CHECK && matched ? Outcome.FOUND : Outcome.DONE;
  }

  private boolean writesOverItsInput() throws Failure {
    String outFile = plan.outFile();
    if (outFile == null || troubled || sources.size() != 1 || sources.get(0).isStandardInput()) {
      return false;
    }
    Path target = Source.named(outFile, terminal).realPath();
    return sources.get(0).isSameFile(target) && sources.get(0).realPath().equals(target);
  }

  private void rewrite(boolean evenIfBinary) throws IOException {
    forEach((work, out) -> work.rewrite(evenIfBinary), OutputStream.nullOutputStream());
  }

  private void move() throws Failure {
    Renames moves = shared.renames();
    if (moves != null && moves.count() > 0) {
      Failure.refuse(
          troubled,
          "no file was renamed, because of the trouble above; mend it and run the command again");
      moves.apply(shared.changed());
    }
  }

  private void toOutput(Step step) throws IOException {
    try (Output output = Output.open(plan.outFile(), terminal)) {
      forEach(
          (work, out) -> {
            if (output.isWrittenInto(work.source())) {
              throw new Failure(
                  work.source().name()
                      + ": standard output is this same file; use --in-place or -o");
            }
            step.run(work, out);
          },
          output);
      if (plan.action() == Action.CHECK && shared.renames() != null) {
        for (String move : shared.renames().described()) {
          output.write((move + "\n").getBytes(UTF_8));
        }
        output.flush();
      }
      if (!troubled) {
        output.commit();
      }
    }
  }

  /** Files go to the workers whole, but for a pipe, and a large file that they can share. */
  private void forEach(Step step, OutputStream out) throws IOException {
    try (Workers workers = new Workers(plan.threads())) {
      Workers.Line line = workers.line(FILES_FOR_A_THREAD);
      for (Source source : sources) {
        // A walk finds only regular files, and under a report their size does not matter.
        boolean known = source.origin() == Source.Origin.FOLDER && plan.action().reports();
        OptionalLong size = workers.areMany() && !known ? source.size() : OptionalLong.empty();
        boolean large = size.orElse(0) >= Chunking.LARGE_FILE && !plan.action().reports();
        if (workers.areMany() && (known || size.isPresent()) && !large && sources.size() > 1) {
          line.add(() -> aside(step, source, out));
        } else {
          line.finishAll();
          Chunking chunking = large ? new Chunking(shared.rules().replacer(), workers) : null;
          Optional<IOException> trouble =
              attempt(step, new FileWork(shared, source, Runnable::run, chunking), out);
          out.flush();
          trouble.ifPresent(this::report);
        }
      }
      line.finishAll();
    }
  }

  /** Does a file's work, and holds back all that it has to write and say. */
  private Workers.Finish aside(Step step, Source source, OutputStream out) throws IOException {
    List<Runnable> remarks = new ArrayList<>();
    Spool spool = new Spool();
    Optional<IOException> trouble =
        attempt(step, new FileWork(shared, source, remarks::add, null), spool);
    return () -> {
      remarks.forEach(Runnable::run);
      spool.release(out);
      out.flush();
      trouble.ifPresent(this::report);
    };
  }

  /** A bad file does not stop the others, unless they share its output. */
  private Optional<IOException> attempt(Step step, FileWork work, OutputStream out)
      throws IOException {
    try {
      step.run(work, out);
      return Optional.empty();
    } catch (Failure | Output.Broken e) {
      if (e instanceof Output.Broken && plan.action() != Action.REWRITE) {
        throw e;
      }
      return Optional.of(e);
    }
  }

  private void report(IOException trouble) {
    terminal.report(Failure.reason(trouble));
    troubled = true;
  }
}
