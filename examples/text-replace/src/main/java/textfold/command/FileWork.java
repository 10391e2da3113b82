package textfold.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import textfold.command.files.Encoding;
import textfold.command.files.Input;
import textfold.command.files.Output;
import textfold.command.files.Source;
import textfold.command.files.Spool;
import textfold.command.reports.Diff;
import textfold.command.reports.Locations;
import textfold.command.reports.Progress;
import textfold.command.reports.Stats;
import textfold.command.reports.Tally;
import textfold.command.rules.LoadedRules;
import textfold.command.rules.NearMisses;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.command.threads.Chunking;

/**
 * The things that a job can do with one file: print it, check it, show its diff or rewrite it.
 *
 * @param inTurn runs what must happen in the order of the files
 * @param chunking null if this file is to stay on one thread
 */
record FileWork(Shared job, Source source, Executor inTurn, @Nullable Chunking chunking) {

  /** What all the files of a job share. Only {@code tally} is not safe for other threads. */
  record Shared(
      LoadedRules rules,
      Encoding.Request request,
      NearMisses misses,
      Progress progress,
      Tally tally,
      @Nullable Stats stats) {}

  void print(OutputStream out) throws IOException {
    try (Input in = open()) {
      if (job.rules().areSecret()) {
        noteIfCompressed(in);
      }
      count(replacer(in).copy(out, chunking));
    }
  }

  void check(OutputStream out) throws IOException {
    try (Input in = open()) {
      if (!skips(in)) {
        count(replacer(in).describe(new Locations(source.name(), job.rules(), out)));
      }
    }
  }

  /** Half a patch would apply cleanly, so a file's is held back until all of it is known. */
  void diff(OutputStream out) throws IOException {
    try (Input in = open();
        Spool spool = new Spool()) {
      if (!skips(in)) {
        long matches = replacer(in).describe(new Diff(in, in.isRegular() ? spool : out));
        spool.release(out);
        count(matches);
      }
    }
  }

  /** Replaces the file by its new text, if that differs. */
  void rewrite(boolean evenIfBinary) throws IOException {
    if (Files.exists(source.path()) && !Files.isRegularFile(source.path())) {
      throw new Failure(source.name() + ": not a regular file");
    }
    if (!needsRewriting(evenIfBinary)) {
      return;
    }
    try (Output out = Output.open(source.name(), source.path())) {
      long matches;
      // Windows cannot replace a file that is open.
      try (Input in = open()) {
        matches = replacer(in).copy(out, chunking);
      }
      out.commit();
      count(matches);
    }
  }

  private boolean needsRewriting(boolean evenIfBinary) throws IOException {
    AtomicLong size = new AtomicLong();
    try (Input in = Input.open(source, job.request(), size::addAndGet)) {
      if (!evenIfBinary && skips(in)) {
        return false;
      } else if (replacer(in).wouldChange()) {
        Failure.refuse(
            !evenIfBinary && in.isBinary(),
            source.name()
                + ": it holds a secret, and is left as it is because it has NUL bytes; to mask it anyway, name it as both input and -o");
        return true;
      }
    }
    job.progress().accept(size.get());
    count(0);
    return false;
  }

  /** No file is skipped in a search for secrets. A rotated log often starts with NUL bytes. */
  private boolean skips(Input in) throws Failure {
    if (job.rules().areSecret()) {
      noteIfCompressed(in);
      return false;
    }
    boolean binary = in.isBinary();
    if (binary && source.origin() != Source.Origin.FOLDER) {
      in.encoding(); // Text in UTF-16 without a mark is told apart, with the flag that reads it.
      say("skipped, as it is a binary file");
    }
    return binary;
  }

  private void noteIfCompressed(Input in) {
    if (in.isCompressed()) {
      say("warning: this file is compressed, so a secret in it cannot be seen; unpack it first");
    }
  }

  private Input open() throws IOException {
    return Input.open(source, job.request(), job.progress());
  }

  private FileReplacer replacer(Input in) {
    return new FileReplacer(
        job.rules(), in, job.misses().watching(source.name(), inTurn), job.stats());
  }

  private void count(long matches) {
    inTurn.execute(() -> job.tally().addFile(matches));
  }

  private void say(String message) {
    inTurn.execute(() -> Terminal.report(source.name() + ": " + message));
  }
}
