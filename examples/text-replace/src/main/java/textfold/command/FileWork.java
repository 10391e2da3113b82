package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import textfold.command.arguments.Options;
import textfold.command.files.Encoding;
import textfold.command.files.EncodingWriter;
import textfold.command.files.Input;
import textfold.command.files.Output;
import textfold.command.files.Source;
import textfold.command.files.Spool;
import textfold.command.reports.Diff;
import textfold.command.reports.Locations;
import textfold.command.reports.Progress;
import textfold.command.reports.Report;
import textfold.command.reports.Stats;
import textfold.command.reports.Tally;
import textfold.command.rules.LoadedRules;
import textfold.command.rules.MissWatch;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.command.threads.Chunking;
import textfold.replace.Match;
import textfold.replace.Replacer;

/** What a job does with one file: copy it, describe its matches, or rewrite it. */
final class FileWork {
  /** What all the files of a job share. Only {@code tally} is not safe for other threads. */
  record Shared(
      Options options,
      LoadedRules rules,
      Encoding.Request request,
      MissWatch misses,
      Progress progress,
      Tally tally,
      @Nullable Stats stats,
      boolean fitsUtf8) {

    static Shared of(Options options, LoadedRules rules, Progress progress) throws Failure {
      Replacer replacer = rules.replacer();
      CharsetEncoder utf8 = UTF_8.newEncoder();
      return new Shared(
          options,
          rules,
          Encoding.Request.forInputs(options.encoding, options.keepsBytes()),
          new MissWatch(options.hasMode() ? List.of() : replacer.rules()),
          progress,
          new Tally(),
          options.stats ? new Stats(rules) : null,
          !options.check && replacer.rules().forAll(rule -> utf8.canEncode(rule.replacement())));
    }
  }

  private final Shared job;
  private final Options options;
  private final Replacer replacer;
  private final Source source;

  /** Runs what must happen in the order of the files. */
  private final Executor inTurn;

  /** Null if this file is to stay on one thread. */
  private final @Nullable Chunking chunking;

  FileWork(Shared job, Source source, Executor inTurn, @Nullable Chunking chunking) {
    this.job = job;
    this.source = source;
    this.inTurn = inTurn;
    this.chunking = chunking;
    options = job.options();
    replacer = job.rules().replacer();
  }

  Source source() {
    return source;
  }

  /** Writes the replaced text of the file, or the report that stands in for it. */
  void send(OutputStream out) throws IOException {
    try (Input in = Input.open(source, job.request(), job.progress())) {
      if (!options.treatsFilesApart()) {
        count(copy(in, out));
      } else if (!skips(in)) {
        count(
            options.check
                ? describe(in, new Locations(source.name(), job.rules(), out))
                : diff(in, out));
      }
    }
  }

  /** Replaces the file by its new text, if that differs. */
  void rewrite() throws IOException {
    if (Files.exists(source.path()) && !Files.isRegularFile(source.path())) {
      throw new Failure(source.name() + ": not a regular file");
    }
    if (!wouldChange()) {
      return;
    }
    try (Output out = Output.open(source.name(), source.path())) {
      long matches;
      // Windows cannot replace a file that is open.
      try (Input in = Input.open(source, job.request(), job.progress())) {
        matches = copy(in, out);
      }
      out.commit();
      count(matches);
    }
  }

  /** Reads only as far as the first match that changes something. */
  private boolean wouldChange() throws IOException {
    AtomicBoolean changed = new AtomicBoolean();
    AtomicLong size = new AtomicLong();
    try (Input in = Input.open(source, job.request(), size::addAndGet)) {
      if (options.inPlace && skips(in)) {
        return false;
      }
      Reader untilChanged =
          new FilterReader(textOf(in)) {
            @Override
            public int read(char[] into, int from, int room) throws IOException {
              return changed.get() ? -1 : super.read(into, from, room);
            }
          };
      replacer.replace(
          untilChanged,
          Writer.nullWriter(),
          match -> {
            changed.compareAndSet(false, changesText(match));
            return "";
          });
    }
    if (!changed.get()) {
      job.progress().accept(size.get());
      count(0);
    }
    return changed.get();
  }

  private long copy(Input in, OutputStream out) throws IOException {
    Encoding encoding = in.encoding();
    out.write(encoding.mark());
    if (job.stats() == null && job.fitsUtf8() && encoding.charset().equals(UTF_8)) {
      InputStream bytes = in.checkedBytes(job.misses().watching(source.name(), inTurn));
      return chunking == null ? replacer.replaceUtf8(bytes, out) : chunking.replace(bytes, out);
    }
    try (Writer writer = new EncodingWriter(out, encoding)) {
      return job.stats() == null && encoding.isLossless()
          ? replacer.replace(textOf(in), writer)
          : replace(in, writer, Match::replacement);
    } catch (CharacterCodingException e) {
      throw unwritable();
    }
  }

  /** Half a patch would apply cleanly, so a file's is held back until all of it is known. */
  private long diff(Input in, OutputStream out) throws IOException {
    try (Spool spool = new Spool()) {
      long matches = describe(in, new Diff(in, in.isRegular() ? spool : out));
      spool.release(out);
      return matches;
    } catch (CharacterCodingException e) {
      throw unwritable();
    }
  }

  private long describe(Input in, Report report) throws IOException {
    AtomicLong described = new AtomicLong();
    try (report) {
      replace(
          in,
          report,
          match -> {
            // A rule with equal sides is a way to search for something.
            if (!changesText(match)
                && !match.rule().search().value().equals(match.rule().replacement())) {
              return match.text();
            }
            described.incrementAndGet();
            return report.take(match);
          });
      report.finish();
    }
    return described.get();
  }

  private long replace(Input in, Writer out, Function<Match, String> rewrite) throws IOException {
    Encoding encoding = in.encoding();
    Stats stats = job.stats();
    boolean certain = options.check || encoding.isLossless();
    try {
      return replacer.replace(
          textOf(in),
          out,
          match -> {
            if (!certain && !encoding.holds(match.replacement())) {
              throw new UncheckedIOException(unwritable());
            }
            return rewrite.apply(stats == null ? match : stats.count(match));
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Reader textOf(Input in) throws Failure {
    return in.text(job.misses().watching(source.name(), inTurn));
  }

  private void count(long matches) {
    inTurn.execute(() -> job.tally().addFile(matches));
  }

  private static boolean changesText(Match match) {
    return !match.replacement().equals(match.text());
  }

  private boolean skips(Input in) throws Failure {
    boolean binary = in.isBinary();
    if (binary && source.origin() != Source.Origin.FOLDER) {
      in.encoding(); // Text in UTF-16 without a mark is told apart, with the flag that reads it.
      inTurn.execute(() -> Terminal.report(source.name() + ": skipped, as it is a binary file"));
    }
    return binary;
  }

  private Failure unwritable() {
    return new Failure(
        source.name() + ": a replacement has a character that this file's encoding cannot hold");
  }
}
