package textfold.command;

import java.io.BufferedWriter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import textfold.command.arguments.Options;
import textfold.command.files.Encoding;
import textfold.command.files.Input;
import textfold.command.files.Output;
import textfold.command.reports.Diff;
import textfold.command.reports.Locations;
import textfold.command.reports.Progress;
import textfold.command.reports.Report;
import textfold.command.reports.Stats;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.replace.Match;
import textfold.replace.Replacer;

/** Runs a replacer over the inputs in the way the options ask. */
final class Job {
  enum Outcome {
    DONE,
    /** {@code --check} found a match. */
    FOUND,
    TROUBLE
  }

  private interface Step {
    void run(String file) throws IOException;
  }

  private final Options options;
  private final Replacer replacer;
  private final Encoding.Request encoding;
  private final @Nullable Stats stats;
  private final Progress progress;
  private long matches;

  Job(Options options, Replacer replacer) throws Failure {
    this.options = options;
    this.replacer = replacer;
    encoding = Encoding.Request.of("--encoding", options.encoding);
    stats = options.stats ? new Stats(replacer.rules()) : null;
    progress =
        new Progress(options.inputs(), !options.inPlace && Output.isStandard(options.outFile));
  }

  Outcome run() throws IOException {
    boolean clean;
    try (progress) {
      clean = options.inPlace ? forEach(distinctFiles(), this::rewrite) : toOutput();
    }
    if (stats != null) {
      Terminal.print(stats.table());
    }
    if (!clean) {
      return Outcome.TROUBLE;
    }
    return options.check && matches > 0 ? Outcome.FOUND : Outcome.DONE;
  }

  private boolean toOutput() throws IOException {
    List<String> inputs = options.inputs();
    String outFile = options.outFile;
    if (outFile != null
        && inputs.size() == 1
        && isSameRegularFile(Input.pathOf(inputs.get(0)), Path.of(outFile))
        && !inputs.contains(Input.STANDARD)) {
      return forEach(inputs, this::rewrite);
    }
    try (Output out = Output.open(outFile)) {
      boolean clean = forEach(inputs, file -> send(file, out));
      if (clean) {
        out.commit();
      }
      return clean;
    }
  }

  /** Whether all went well. A bad file does not stop the others, unless they share its output. */
  private boolean forEach(List<String> files, Step step) throws IOException {
    boolean clean = true;
    for (String file : files) {
      try {
        step.run(file);
      } catch (Failure | Output.Broken e) {
        if (e instanceof Output.Broken && !options.inPlace) {
          throw e;
        }
        Terminal.report(Failure.reason(e));
        clean = false;
      }
    }
    return clean;
  }

  private void send(String file, Output out) throws IOException {
    if (Output.isStandard(options.outFile)
        && isSameRegularFile(Input.pathOf(file), Path.of("/dev/stdout"))) {
      throw new Failure(file + ": standard output is this same file; use --in-place or -o");
    }
    try (Input in = Input.open(file, encoding, progress)) {
      if (!options.check && !options.diff) {
        copy(in, out);
      } else if (!skips(in)) {
        try (Report report = options.check ? new Locations(in.name, out) : new Diff(in, out)) {
          replace(in, report, report::take);
          report.finish();
        } catch (UncheckedIOException e) {
          throw e.getCause();
        }
      }
    } catch (CharacterCodingException e) {
      throw unwritable(file);
    }
  }

  private void rewrite(String file) throws IOException {
    if (Files.exists(Path.of(file)) && !Files.isRegularFile(Path.of(file))) {
      throw new Failure(file + ": not a regular file");
    }
    if (wouldChange(file)) {
      try (Input in = Input.open(file, encoding, progress);
          Output out = Output.open(file)) {
        copy(in, out);
        out.commit();
      } catch (CharacterCodingException e) {
        throw unwritable(file);
      }
    }
  }

  /**
   * Reads as far as the first match that changes something, so a file without one is not touched.
   */
  private boolean wouldChange(String file) throws IOException {
    AtomicBoolean changed = new AtomicBoolean();
    AtomicLong size = new AtomicLong();
    try (Input in = Input.open(file, encoding, size::addAndGet)) {
      if (options.inPlace && skips(in)) {
        return false;
      }
      Reader untilChanged =
          new FilterReader(in) {
            @Override
            public int read(char[] into, int from, int room) throws IOException {
              return changed.get() ? -1 : super.read(into, from, room);
            }
          };
      replacer.replace(
          untilChanged,
          Writer.nullWriter(),
          match -> {
            changed.compareAndSet(false, !match.replacement().equals(match.text()));
            return "";
          });
    }
    if (!changed.get()) {
      progress.accept(size.get());
    }
    return changed.get();
  }

  private void copy(Input in, Output out) throws IOException {
    try (Writer writer = out.writer(in.encoding)) {
      if (stats == null) {
        matches += replacer.replace(in, writer);
      } else {
        replace(in, new BufferedWriter(writer), Match::replacement);
      }
    }
  }

  private void replace(Input in, Writer out, Function<Match, String> rewrite) throws IOException {
    matches += replacer.replace(in, out, stats == null ? rewrite : rewrite.compose(stats::count));
  }

  private static boolean skips(Input in) {
    if (in.binary) {
      Terminal.report(in.name + ": skipped, as it is a binary file");
    }
    return in.binary;
  }

  private static Failure unwritable(String file) {
    return new Failure(
        file + ": a replacement has a character that this file's encoding cannot hold");
  }

  /** A file named twice, or also through a link, must not be rewritten twice. */
  private List<String> distinctFiles() {
    Set<Path> seen = new HashSet<>();
    return options.inputs().stream().filter(file -> seen.add(realPath(Path.of(file)))).toList();
  }

  private static boolean isSameRegularFile(Path a, Path b) {
    return Files.isRegularFile(a) && realPath(a).equals(realPath(b));
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path; // Whoever opens it will say what is wrong.
    }
  }
}
