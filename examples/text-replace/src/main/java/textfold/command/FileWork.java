package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import textfold.command.encodings.Encoding;
import textfold.command.input.Input;
import textfold.command.input.Source;
import textfold.command.markup.Markup;
import textfold.command.output.Output;
import textfold.command.output.Spool;
import textfold.command.renames.Renames;
import textfold.command.reports.Diff;
import textfold.command.reports.Locations;
import textfold.command.reports.Progress;
import textfold.command.reports.Stats;
import textfold.command.reports.Tally;
import textfold.command.review.Policy;
import textfold.command.review.Review;
import textfold.command.rules.LoadedRules;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.command.threads.Chunking;
import textfold.command.warnings.NearMisses;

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
   * @param knowsOfUnreadMarkup whether the user needs no warning that code there is not skipped
   */
  record Shared(
      Terminal terminal,
      Policy policy,
      Encoding.Request request,
      NearMisses misses,
      Progress progress,
      Tally tally,
      @Nullable Stats stats,
      @Nullable Renames renames,
      Consumer<String> changed,
      AtomicBoolean knowsOfUnreadMarkup) {
    LoadedRules rules() {
      return policy.rules();
    }

    /** What a note calls a file: the name by which the user will find it afterwards. */
    String nameOf(Source source) {
      return renames != null && policy.rewrites()
          ? renames.renamed(source.realPath(), source.name())
          : source.name();
    }
  }

  void print(OutputStream out) throws IOException {
    try (Input in = open()) {
      if (job.rules().areSecret()) {
        noteIfCompressed(in);
      }
      Pass pass = pass(in, this::note, null);
      finish(pass, pass.copy(out, chunking));
    }
  }

  void check(OutputStream out) throws IOException {
    try (Input in = open()) {
      Pass pass = skips(in) ? null : passIfNeeded(in, this::note);
      if (pass != null) {
        finish(pass, pass.describe(new Locations(source.name(), job.rules(), out)));
      }
    }
  }

  /** Half a patch would apply cleanly, so a file's is held back until all of it is known. */
  void diff(OutputStream out) throws IOException {
    try (Input in = open();
        Spool spool = new Spool()) {
      Pass pass = skips(in) ? null : passIfNeeded(in, this::note);
      if (pass != null) {
        long matches =
            pass.describe(
                new Diff(
                    in,
                    namesInPatch(),
                    job.terminal().wantsColour(),
                    in.isRegular() ? spool : out));
        spool.release(out);
        finish(pass, matches);
      } else if (job.renames() != null) {
        namesInPatch().writeIfMoved(out);
      }
    }
  }

  private Diff.Names namesInPatch() throws IOException {
    String name = source.nameInPatch(job.terminal().folder());
    Renames renames = job.renames();
    return renames == null
        ? new Diff.Names(name, name, false)
        : new Diff.Names(name, renames.renamed(source.realPath(), name), renames.count() > 0);
  }

  /** Gives the notes about a file that the job leaves as it is. */
  void search() throws IOException {
    Encoding.Request lenient = new Encoding.Request("--encoding", null, true, false);
    try (Input in = Input.open(source, job.terminal(), lenient, bytes -> {})) {
      String text = in.smallText();
      if (!in.isBinary() && (text == null || job.policy().mayMissIn(text))) {
        Review review = new Review(job.policy(), source, this::note);
        review.reading(in.text()).transferTo(review.passing(Writer.nullWriter()));
        review.finish();
      }
    } catch (Failure e) {
      job.terminal().remark("note: not checked: " + e.getMessage());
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
      Pass pass;
      long matches;
      // Windows cannot replace a file that is open.
      try (Input in = open()) {
        pass = pass(in, this::note, null);
        matches = pass.copy(out, chunking);
      }
      out.commit();
      finish(pass, matches);
      inTurn.execute(() -> job.changed().accept(source.name()));
    }
  }

  private boolean needsRewriting(boolean evenIfBinary) throws IOException {
    AtomicLong size = new AtomicLong();
    List<String> notes = new ArrayList<>();
    try (Input in = Input.open(source, job.terminal(), job.request(), size::addAndGet)) {
      if (!evenIfBinary && skips(in)) {
        return false;
      }
      Pass pass = passIfNeeded(in, notes::add);
      if (pass == null) {
        job.progress().accept(size.get());
        return false;
      }
      if (pass.wouldChange()) {
        Failure.refuse(
            !evenIfBinary && in.isBinary(),
            source.name()
                + ": it holds a secret, and is left as it is because it has NUL bytes; to mask it anyway, name it as both input and -o");
        return true;
      }
      job.progress().accept(size.get());
      notes.forEach(this::note);
      finish(pass, 0);
      return false;
    }
  }

  /**
   * Null for a small file without a match. Most files are such, and they are counted here, before a
   * decoder or a report is set up.
   */
  private @Nullable Pass passIfNeeded(Input in, Consumer<String> notes) throws IOException {
    String text = job.misses().areImpossible() ? in.smallText() : null;
    SearchedText searched =
        text == null ? null : new SearchedText(text, job.rules().replacer().matches(text));
    if (searched != null
        && searched.matches().isEmpty()
        && !job.policy().mayMissIn(searched.text())) {
      inTurn.execute(() -> job.tally().addFile(0));
      return null;
    }
    return pass(in, notes, searched);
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
      note(" warning: this file is compressed, so a secret in it cannot be seen; unpack it first");
    }
  }

  private Input open() throws IOException {
    return Input.open(source, job.terminal(), job.request(), job.progress());
  }

  private Pass pass(Input in, Consumer<String> notes, @Nullable SearchedText searched)
      throws IOException {
    Review review = needsReview(in) ? new Review(job.policy(), source, notes) : null;
    return new Pass(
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

  private void finish(Pass pass, long matches) {
    if (pass.review() != null) {
      pass.review().finish();
    }
    inTurn.execute(
        () -> {
          job.tally().addFile(matches);
          if (matches > 0
              && Markup.isUnread(source.name())
              && !job.knowsOfUnreadMarkup().getAndSet(true)) {
            job.terminal()
                .remark(
                    source.name()
                        + ": warning: --skip-code knows only Markdown and TeX, so all of this file counts as prose, as does any other source code or markup");
          }
        });
  }

  /** {@code message} starts with a line and a column, or with a blank. */
  private void note(String message) {
    inTurn.execute(() -> job.terminal().remark(job.nameOf(source) + ":" + message));
  }

  private void say(String message) {
    inTurn.execute(() -> job.terminal().report(source.name() + ": " + message));
  }
}
