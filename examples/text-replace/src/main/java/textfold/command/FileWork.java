package textfold.command;

import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.List;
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
import textfold.replace.Match;
import textfold.replace.Replacer;

/** What a job does with one file: copy it, describe its matches, or rewrite it. */
final class FileWork {
  private final Options options;
  private final LoadedRules rules;
  private final Replacer replacer;
  private final MissWatch misses;
  private final Encoding.Request request;
  private final Progress progress;
  private final Tally tally;
  private final @Nullable Stats stats;

  FileWork(Options options, LoadedRules rules, Progress progress, Tally tally) throws Failure {
    this.options = options;
    this.rules = rules;
    replacer = rules.replacer();
    misses = new MissWatch(options.hasMode() ? List.of() : replacer.rules());
    this.progress = progress;
    this.tally = tally;
    request = Encoding.Request.forInputs(options.encoding, options.keepsBytes());
    stats = options.stats ? new Stats(rules) : null;
  }

  void printStats() {
    if (stats != null) {
      Terminal.print(stats.table());
    }
  }

  /** Writes the replaced text of {@code source}, or the report that stands in for it. */
  void send(Source source, OutputStream out) throws IOException {
    try (Input in = Input.open(source, request, progress)) {
      if (!options.treatsFilesApart()) {
        tally.addFile(copy(in, out));
      } else if (!skips(in)) {
        tally.addFile(
            options.check ? describe(in, new Locations(source.name(), rules, out)) : diff(in, out));
      }
    }
  }

  /** Replaces the file by its new text, if that differs. */
  void rewrite(Source source) throws IOException {
    if (Files.exists(source.path()) && !Files.isRegularFile(source.path())) {
      throw new Failure(source.name() + ": not a regular file");
    }
    if (!wouldChange(source)) {
      return;
    }
    try (Output out = Output.open(source.name(), source.path())) {
      long matches;
      // Windows cannot replace a file that is open.
      try (Input in = Input.open(source, request, progress)) {
        matches = copy(in, out);
      }
      out.commit();
      tally.addFile(matches);
    }
  }

  /** Reads only as far as the first match that changes something. */
  private boolean wouldChange(Source source) throws IOException {
    AtomicBoolean changed = new AtomicBoolean();
    AtomicLong size = new AtomicLong();
    try (Input in = Input.open(source, request, size::addAndGet)) {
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
      progress.accept(size.get());
      tally.addFile(0);
    }
    return changed.get();
  }

  private long copy(Input in, OutputStream out) throws IOException {
    Encoding encoding = in.encoding();
    out.write(encoding.mark());
    try (Writer writer = new EncodingWriter(out, encoding)) {
      return stats == null && encoding.isLossless()
          ? replacer.replace(textOf(in), writer)
          : replace(in, writer, Match::replacement);
    } catch (CharacterCodingException e) {
      throw unwritable(in);
    }
  }

  /** Half a patch would apply cleanly, so a file's is held back until all of it is known. */
  private long diff(Input in, OutputStream out) throws IOException {
    try (Spool spool = new Spool()) {
      long matches = describe(in, new Diff(in, in.isRegular() ? spool : out));
      spool.release(out);
      return matches;
    } catch (CharacterCodingException e) {
      throw unwritable(in);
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
    boolean certain = options.check || encoding.isLossless();
    try {
      return replacer.replace(
          textOf(in),
          out,
          match -> {
            if (!certain && !encoding.holds(match.replacement())) {
              throw new UncheckedIOException(unwritable(in));
            }
            return rewrite.apply(stats == null ? match : stats.count(match));
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Reader textOf(Input in) throws Failure {
    return misses.watching(in.source().name(), in.text());
  }

  private static boolean changesText(Match match) {
    return !match.replacement().equals(match.text());
  }

  private static boolean skips(Input in) throws Failure {
    boolean binary = in.isBinary();
    if (binary && in.source().origin() != Source.Origin.FOLDER) {
      in.encoding(); // Text in UTF-16 without a mark is told apart, with the flag that reads it.
      Terminal.report(in.source().name() + ": skipped, as it is a binary file");
    }
    return binary;
  }

  private static Failure unwritable(Input in) {
    return new Failure(
        in.source().name()
            + ": a replacement has a character that this file's encoding cannot hold");
  }
}
