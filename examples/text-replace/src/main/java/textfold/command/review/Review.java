package textfold.command.review;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import textfold.command.input.Source;
import textfold.command.markup.Markup;
import textfold.command.reports.Place;
import textfold.command.rules.Exceptions;
import textfold.command.rules.LoadedRules;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Phrases;
import textfold.replace.Match;
import textfold.replace.Replacer;
import textfold.replace.Rule;
import textfold.scan.Scanning;

/** Decides, during one reading of one file, which matches are spared. */
public final class Review {
  private static final String MARK = ":ignore";
  private static final List<String> MARKERS = List.of("text-replace" + MARK, "codespell" + MARK);

  /**
   * What can spare a match in any file of a job.
   *
   * @param markers whether a line with a marker is left alone
   */
  public record Policy(
      LoadedRules rules, boolean markers, Set<Markup> formats, @Nullable Leftovers leftovers) {
    /** Standard input has no ending, so it is Markdown if that format was asked for. */
    @Nullable Markup formatOf(Source source) {
      Markup format = source.isStandardInput() ? Markup.MARKDOWN : Markup.of(source.name());
      return format != null && formats.contains(format) ? format : null;
    }

    /** Whether a match in {@code source} could be spared by anything but a marker. */
    public boolean needsMoreThanMarkers(Source source) {
      return rules.exceptions() != null
          || !rules.doubts().isEmpty()
          || leftovers != null
          || formatOf(source) != null;
    }
  }

  private record Span(long start, long end) {}

  private final Policy policy;
  private final Source source;

  /** Is given each note about a place in the file. */
  private final Consumer<String> notes;

  private final PriorityQueue<Span> spared =
      new PriorityQueue<>(Comparator.comparingLong(Span::start));
  private final Map<Rule, Long> left = new HashMap<>();
  private final Place place = new Place();

  /** How much of the text has been passed. */
  private long passed;

  /** Where the matches start that are outside markup; null if there is no markup. */
  private @Nullable Set<Long> inProse;

  private boolean tooLong;

  public Review(Policy policy, Source source, Consumer<String> notes) {
    this.policy = policy;
    this.source = source;
    this.notes = notes;
  }

  /** Whether some UTF-8 may hold a marker. */
  public static boolean mayHaveMarker(InputStream bytes) throws IOException {
    return Replacer.of(Rule.of(MARK, "")).replaceUtf8(bytes, OutputStream.nullOutputStream()) > 0;
  }

  /** The same text, which must be read through this. */
  public Reader reading(Reader text) throws IOException {
    StringBuilder start = new StringBuilder();
    Markup format = policy.formatOf(source);
    if (format != null) {
      char[] buffer = new char[1 << 13];
      for (int read = 0; read >= 0 && !tooLong; ) {
        read = text.read(buffer);
        start.append(buffer, 0, Math.max(read, 0));
        tooLong = start.length() > Markup.LONGEST;
      }
      parse(format, tooLong ? "" : start.toString());
    }
    return new Blocks(start, text, this::inspect);
  }

  private void parse(Markup format, String text) throws Failure {
    inProse =
        new HashSet<>(
            Scanning.matchesOutside(format.notProse(), policy.rules().replacer(), text)
                .getOrElseThrow(error -> new Failure(source.name() + ":" + error))
                .map(Match::start)
                .toJavaList());
  }

  private void inspect(String block, long offset, boolean startsLine) {
    while (!spared.isEmpty() && spared.element().end() <= passed) {
      spared.remove();
    }
    BitSet inBlock = new BitSet();
    if (policy.markers()) {
      markLines(block, startsLine, inBlock);
    }
    Exceptions exceptions = policy.rules().exceptions();
    if (exceptions != null) {
      exceptions.in(block).forEach(match -> inBlock.set((int) match.start(), (int) match.end()));
    }
    for (int at = inBlock.nextSetBit(0);
        at >= 0;
        at = inBlock.nextSetBit(inBlock.nextClearBit(at))) {
      spared.add(new Span(offset + at, offset + inBlock.nextClearBit(at)));
    }
    if (policy.leftovers() != null) {
      policy
          .leftovers()
          .in(block)
          .filter(match -> !inBlock.get((int) match.start()))
          .forEach(match -> left.merge(match.rule(), 1L, Long::sum));
    }
  }

  private static void markLines(String block, boolean startsLine, BitSet marked) {
    for (int at = block.indexOf(MARK); at >= 0; at = block.indexOf(MARK, at + 1)) {
      int markerEnd = at + MARK.length();
      if (MARKERS.exists(marker -> block.startsWith(marker, markerEnd - marker.length()))) {
        int start = at;
        while (start > 0 && !Blocks.isLineEnd(block.charAt(start - 1))) {
          start--;
        }
        while (at < block.length() && !Blocks.isLineEnd(block.charAt(at))) {
          at++;
        }
        marked.set(start, at, (start > 0 || startsLine) && at - start <= Blocks.LONGEST_LINE);
      }
    }
  }

  /** Stands before {@code out}, and must be given the text between the matches. */
  public Writer passing(Writer out) {
    boolean needsPlace = !policy.rules().doubts().isEmpty();
    // Not a FilterWriter, which would let a string pass uncounted.
    return new Writer() {
      @Override
      public void write(char[] text, int from, int count) throws IOException {
        passed += count;
        for (int i = from; needsPlace && i < from + count; i++) {
          place.pass(text[i]);
        }
        out.write(text, from, count);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  /** Whether {@code match} is to be made. It must be told of every match, in order. */
  public boolean allows(Match match) throws Failure {
    Failure.refuse(
        tooLong,
        source.name()
            + ": this file has a match, and is over the limit of 16,000,000 characters for TeX and Markdown");
    while (!spared.isEmpty() && spared.element().end() <= match.start()) {
      spared.remove();
    }
    boolean isSpared =
        (!spared.isEmpty() && spared.element().start() < match.end())
            || (inProse != null && !inProse.contains(match.start()));
    boolean isDoubt = policy.rules().doubts().contains(match.rule());
    if (isDoubt && !isSpared) {
      notes.accept(
          place
              + ": note: "
              + Phrases.quote(match.text())
              + " is left, as the rules give a choice: "
              + match.rule().replacement());
    }
    match.text().chars().forEach(c -> place.pass((char) c));
    passed = match.end();
    return !isSpared && !isDoubt;
  }

  /** To be called once for a file, when all of it has been read. */
  public void finish() {
    Leftovers leftovers = policy.leftovers();
    if (leftovers != null) {
      left.forEach(leftovers::add);
    }
  }
}
