package textfold.command.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import textfold.command.input.Source;
import textfold.command.markup.Document;
import textfold.command.markup.Markup;
import textfold.command.reports.Place;
import textfold.command.rules.Exceptions;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Phrases;
import textfold.replace.Match;

/**
 * Decides, during one reading of one file, which matches are spared and which places get a note.
 */
public final class Review {
  private record Span(long start, long end, String name) {}

  private record Ahead(long start, Findings.Miss miss) {}

  private final Policy policy;
  private final Source source;

  /** Is given each note about a place in the file. */
  private final Consumer<String> notes;

  private final Markers markers = new Markers();
  private final Queue<Span> spared = new PriorityQueue<>(Comparator.comparingLong(Span::start));
  private final Queue<Span> anchors = new PriorityQueue<>(Comparator.comparingLong(Span::start));
  private final Queue<Ahead> misses = new PriorityQueue<>(Comparator.comparingLong(Ahead::start));
  private final Map<Leftovers.Kind, Long> counts = new HashMap<>();
  private final Place place = new Place();
  private final Findings findings = new Found();

  /** How much of the text has been passed. */
  private long passed;

  private long lastMatch = -1;
  private Document document = Document.PLAIN;
  private boolean tooLong;

  public Review(Policy policy, Source source, Consumer<String> notes) {
    this.policy = policy;
    this.source = source;
    this.notes = notes;
  }

  /** Whether some UTF-8 may hold a marker. */
  public static boolean mayHaveMarker(InputStream bytes) throws IOException {
    return Markers.mayBeIn(bytes);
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
    SplitPhrases phrases = policy.phrases();
    return new Blocks(
        start,
        text,
        this::inspect,
        (lines, end) -> phrases == null || !phrases.mayGoOn(lines, end));
  }

  private void parse(Markup format, String text) throws Failure {
    if (policy.mayMissIn(text) || !policy.rules().replacer().matches(text).isEmpty()) {
      Document read = format.read(source.name(), text, policy.skipsCode());
      document = policy.isProse() ? read : Document.PLAIN;
      read.headings()
          .forEach(heading -> findings.anchor(heading.start(), heading.end(), heading.text()));
    }
    if (source.isStandardInput()) {
      requireNonNull(policy.links()).keep(text);
    }
  }

  private void inspect(String block, long offset, boolean startsLine) {
    reaches(spared, passed);
    reaches(anchors, passed);
    if (policy.markers()) {
      markers.inspect(block, offset, startsLine, findings);
    }
    Exceptions exceptions = policy.rules().exceptions();
    if (exceptions != null) {
      exceptions
          .in(block)
          .forEach(match -> findings.spare(offset + match.start(), offset + match.end()));
    }
    if (policy.phrases() != null) {
      policy.phrases().inspect(block, offset, findings);
    }
    if (policy.leftovers() != null) {
      policy.leftovers().inspect(block, offset, findings);
    }
    if (policy.links() != null) {
      Links.findAnchors(block, offset, findings);
      if (source.isStandardInput() && policy.isProse() && !policy.skipsCode()) {
        spareTargets(block, offset, "]:");
        spareTargets(block, offset, "]( ");
      }
    }
  }

  /** A pipe may be Markdown but cannot be held, so each line with a {@code sign} is read alone. */
  private void spareTargets(String block, long offset, String sign) {
    for (int at = block.indexOf(sign); at >= 0; at = block.indexOf(sign, at)) {
      int start = Markers.startOfLine(block, at);
      at = Markers.endOfLine(block, at);
      BitSet kept = Markup.targetsIn(block.substring(start, at));
      for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(kept.nextClearBit(i))) {
        findings.spare(offset + start + i, offset + start + kept.nextClearBit(i));
      }
    }
  }

  /** Stands before {@code out}, and must be given the text between the matches. */
  public Writer passing(Writer out) {
    boolean needsPlace = policy.needsMoreThanMarkers(source);
    // Not a FilterWriter, which would let a string pass uncounted.
    return new Writer() {
      @Override
      public void write(char[] text, int from, int count) throws IOException {
        if (needsPlace) {
          for (int i = from; i < from + count; i++) {
            pass(text[i]);
          }
        } else {
          passed += count;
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

  private void pass(char c) {
    while (!misses.isEmpty() && misses.element().start() <= passed) {
      Findings.Miss miss = misses.remove().miss();
      if (!isSpared(passed, passed + 1)) {
        if (miss.note() != null) {
          note(miss.note());
        }
        if (miss.countedAs() != null) {
          counts.merge(miss.countedAs(), 1L, Long::sum);
        }
      }
    }
    place.pass(c);
    passed++;
  }

  /** Whether {@code match} is to be made. It must be told of every match, in order. */
  public boolean allows(Match match) throws Failure {
    refuseIfTooLong();
    lastMatch = match.start();
    boolean isSpared = isSpared(match.start(), match.end());
    String doubt =
        document.isInLabel(match.start(), match.end())
            ? "it is also the label of a link"
            : policy.rules().doubts().about(match);
    if (doubt != null && !isSpared) {
      note(Phrases.quote(match.text()) + " is left, as " + doubt);
    }
    boolean allowed = !isSpared && doubt == null;
    if (allowed && reaches(anchors, match.start()) && anchors.element().start() < match.end()) {
      requireNonNull(policy.links()).change(source, anchors.element().name(), match);
    }
    // A name that is changed, or has had its note, was not missed.
    while (!isSpared
        && policy.leftovers() != null
        && !misses.isEmpty()
        && misses.element().start() < match.end()) {
      misses.remove();
    }
    if (allowed && policy.rewrites()) {
      match.replacement().chars().forEach(c -> place.pass((char) c));
      passed = match.end();
    } else {
      match.text().chars().forEach(c -> pass((char) c));
    }
    return allowed;
  }

  /** Markdown without {@code --skip-code} has little to protect, so its length is no error. */
  private void refuseIfTooLong() throws Failure {
    String limit = "is over the limit of 16,000,000 characters for TeX and Markdown";
    Failure.refuse(
        tooLong && (policy.skipsCode() || policy.formatOf(source) == Markup.TEX),
        source.name() + ": this file has a match, and " + limit);
    if (tooLong) {
      tooLong = false;
      notes.accept(" note: this file " + limit + ", so its links are not checked");
    }
  }

  private boolean isSpared(long start, long end) {
    return (reaches(spared, start) && spared.element().start() < end) || document.keeps(start, end);
  }

  /** Drops the spans that end by {@code offset}, and returns whether any is left. */
  private static boolean reaches(Queue<Span> spans, long offset) {
    while (!spans.isEmpty() && spans.element().end() <= offset) {
      spans.remove();
    }
    return !spans.isEmpty();
  }

  private void note(String message) {
    notes.accept(place + ": note: " + message);
  }

  /** To be called once for a file, when all of it has been read. */
  public void finish() {
    if (markers.isOpenBefore(lastMatch)) {
      notes.accept(" note: an ignore-begin has no ignore-end, so the rest of the file is left");
    }
    Leftovers leftovers = policy.leftovers();
    if (leftovers != null) {
      counts.forEach(leftovers::add);
    }
  }

  private final class Found implements Findings {
    @Override
    public void spare(long start, long end) {
      spared.add(new Span(start, end, ""));
    }

    @Override
    public void miss(long start, Miss miss) {
      misses.add(new Ahead(start, miss));
    }

    @Override
    public void anchor(long start, long end, String name) {
      anchors.add(new Span(start, end, name));
    }
  }
}
