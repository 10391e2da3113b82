package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import textfold.command.files.Encoding;
import textfold.command.files.Input;
import textfold.command.files.Output;
import textfold.command.files.Source;
import textfold.command.files.Spool;
import textfold.command.renames.Renames;
import textfold.command.reports.Diff;
import textfold.command.reports.Locations;
import textfold.command.reports.Progress;
import textfold.command.reports.Stats;
import textfold.command.reports.Tally;
import textfold.command.review.Review;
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

  /**
   * What all the files of a job share. Only {@code tally} is not safe for other threads.
   *
   * @param renames null unless files are renamed
   * @param changed is told the name of each file that is rewritten
   */
  record Shared(
      Review.Policy policy,
      Encoding.Request request,
      NearMisses misses,
      Progress progress,
      Tally tally,
      @Nullable Stats stats,
      @Nullable Renames renames,
      Consumer<String> changed) {
    LoadedRules rules() {
      return policy.rules();
    }
  }

  void print(OutputStream out) throws IOException {
    try (Input in = open()) {
      if (job.rules().areSecret()) {
        noteIfCompressed(in);
      }
      FileReplacer replacer = replacer(in, this::note, null);
      finish(replacer, replacer.copy(out, chunking));
    }
  }

  void check(OutputStream out) throws IOException {
    try (Input in = open()) {
      FileReplacer replacer = skips(in) ? null : replacerIfNeeded(in, this::note);
      if (replacer != null) {
        finish(replacer, replacer.describe(new Locations(source.name(), job.rules(), out)));
      }
    }
  }

  /** Half a patch would apply cleanly, so a file's is held back until all of it is known. */
  void diff(OutputStream out) throws IOException {
    try (Input in = open();
        Spool spool = new Spool()) {
      FileReplacer replacer = skips(in) ? null : replacerIfNeeded(in, this::note);
      if (replacer != null) {
        long matches =
            replacer.describe(new Diff(in, namesInPatch(), in.isRegular() ? spool : out));
        spool.release(out);
        finish(replacer, matches);
      } else if (job.renames() != null) {
        namesInPatch().writeIfMoved(out);
      }
    }
  }

  private Diff.Names namesInPatch() throws IOException {
    String name = source.nameInPatch();
    Renames renames = job.renames();
    return renames == null
        ? new Diff.Names(name, name, false)
        : new Diff.Names(name, renames.renamed(source.realPath(), name), renames.count() > 0);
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
      FileReplacer replacer;
      long matches;
      // Windows cannot replace a file that is open.
      try (Input in = open()) {
        replacer = replacer(in, this::note, null);
        matches = replacer.copy(out, chunking);
      }
      out.commit();
      finish(replacer, matches);
      inTurn.execute(() -> job.changed().accept(source.name()));
    }
  }

  private boolean needsRewriting(boolean evenIfBinary) throws IOException {
    AtomicLong size = new AtomicLong();
    List<String> notes = new ArrayList<>();
    try (Input in = Input.open(source, job.request(), size::addAndGet)) {
      if (!evenIfBinary && skips(in)) {
        return false;
      }
      FileReplacer replacer = replacerIfNeeded(in, notes::add);
      if (replacer == null) {
        job.progress().accept(size.get());
        return false;
      }
      if (replacer.wouldChange()) {
        Failure.refuse(
            !evenIfBinary && in.isBinary(),
            source.name()
                + ": it holds a secret, and is left as it is because it has NUL bytes; to mask it anyway, name it as both input and -o");
        return true;
      }
      job.progress().accept(size.get());
      notes.forEach(this::note);
      finish(replacer, 0);
      return false;
    }
  }

  /**
   * Null for a small file without a match. Most files are such, and they are counted here, before a
   * decoder or a report is set up.
   */
  private @Nullable FileReplacer replacerIfNeeded(Input in, Consumer<String> notes)
      throws IOException {
    String text =
        job.policy().leftovers() == null && job.misses().areImpossible() ? in.smallText() : null;
    SearchedText searched =
        text == null ? null : new SearchedText(text, job.rules().replacer().matches(text));
    if (searched != null && searched.matches().isEmpty()) {
      inTurn.execute(() -> job.tally().addFile(0));
      return null;
    }
    return replacer(in, notes, searched);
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

  private FileReplacer replacer(Input in, Consumer<String> notes, @Nullable SearchedText searched)
      throws IOException {
    Review review = needsReview(in) ? new Review(job.policy(), source, notes) : null;
    return new FileReplacer(
        job.rules(),
        in,
        job.misses().watching(source.name(), inTurn),
        job.stats(),
        review,
        searched);
  }

  /**
   * Only a file without a review can be shared among threads, so a large one is searched for
   * markers first.
   */
  private boolean needsReview(Input in) throws IOException {
    if (job.policy().needsMoreThanMarkers(source)) {
      return true;
    } else if (!job.policy().markers()
        || chunking == null
        || !in.encoding().charset().equals(UTF_8)) {
      return job.policy().markers();
    }
    try (InputStream bytes = Files.newInputStream(source.path())) {
      return Review.mayHaveMarker(bytes);
    } catch (IOException e) {
      throw Failure.about(source.name(), e);
    }
  }

  private void finish(FileReplacer replacer, long matches) {
    if (replacer.review() != null) {
      replacer.review().finish();
    }
    inTurn.execute(() -> job.tally().addFile(matches));
  }

  /** {@code message} starts with a line and a column. */
  private void note(String message) {
    inTurn.execute(() -> Terminal.report(source.name() + ":" + message));
  }

  private void say(String message) {
    inTurn.execute(() -> Terminal.report(source.name() + ": " + message));
  }
}
