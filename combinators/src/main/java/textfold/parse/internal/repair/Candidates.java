package textfold.parse.internal.repair;

import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.repair.Probe.Offer;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.OffsetMap;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** The edits that are worth trying for one mistake, the likeliest first. They are made lazily. */
final class Candidates {
  /** How many tokens before the mistake may be the wrong one, and how many if there is time. */
  private static final int NEAR = 4;

  private static final int TOKENS_BACK = 32;

  /** In a text under this length, a probe costs next to nothing. */
  private static final int SMALL_TEXT = 20_000;

  private static final int MOST_DELETED = 12;
  private static final int MOST_SKIPPED = 50;
  private static final int MOST_INSERTED = 4;
  private static final int MOST_AT_THE_END = 100;

  /** So many insertions are tried before a deletion. */
  private static final int LIKELY = 3;

  private static final String OPENERS = "([{";

  private final SubParse<?> parser;
  private final String text;
  private final OffsetMap offsets;
  private final Problem mistake;

  /** No edit may start before this, where the last one ended. */
  private final int floor;

  /** At the mistake, and then at each token before it. */
  private final Stream<Probe> probes;

  private final Lazy<Stream<Probe>> atTheStop;

  Candidates(SubParse<?> parser, Input input, Problem mistake, int reach, int floor) {
    this.parser = parser;
    this.mistake = mistake;
    this.floor = floor;
    text = input.text().toString();
    offsets = input.offsets();
    probes = backFrom(Math.max(mistake.start(), floor), TOKENS_BACK);
    // A message of the grammar's own may blame a place far before the one where the parse stopped.
    atTheStop =
        Lazy.of(
            () ->
                reach > mistake.start() && mistake.aborted() ? backFrom(reach, 1) : Stream.empty());
  }

  private Stream<Probe> backFrom(int offset, int tokens) {
    Probe here = Probe.at(offset, parser, text, offsets);
    Probe probe =
        here.inComment() && here.gapStart() >= floor
            ? Probe.at(here.gapStart(), parser, text, offsets)
            : here;
    boolean goesOn = tokens > 0 && probe.previous() >= floor && probe.previous() < probe.offset();
    return Stream.cons(
        probe, () -> goesOn ? backFrom(probe.previous(), tokens - 1) : Stream.empty());
  }

  /** Edits for the usual {@link Slips}. */
  Iterator<Candidate> slips() {
    Slips slips = new Slips(text, mistake);
    Probe here = probes.head();

    return inTurn(
        Iterator.of(
            slips::unclosedString,
            () -> probes.take(2).flatMap(slips::foreignComment),
            () -> probes.take(2).iterator().concat(onTheSameLine()).flatMap(slips::misspeltKeyword),
            () -> slips.wrongQuotes(here),
            () -> slips.straySeparator(here),
            () -> slips.foreignOperator(here),
            () -> slips.wrongIndentation(here),
            slips::unclosedBlock));
  }

  /** Edits of one token. */
  Iterator<Candidate> small(BooleanSupplier hasTime) {
    return inTurn(
        Iterator.of(
            () -> probes.take(NEAR).iterator().flatMap(this::ofOneToken),
            () -> atTheStop.get().iterator().flatMap(this::ofOneToken),
            () ->
                probes
                    .iterator()
                    .drop(NEAR)
                    .takeWhile(probe -> hasTime.getAsBoolean())
                    .flatMap(this::ofOneToken)));
  }

  private Iterator<Candidate> inTurn(Iterator<Supplier<Iterable<Candidate>>> kinds) {
    return kinds.flatMap(Supplier::get).filter(edit -> edit.start() >= floor).distinct();
  }

  private Iterator<Probe> onTheSameLine() {
    int lineStart = Matchers.startOfLine(text, mistake.start());
    return probes
        .iterator()
        .take(text.length() < SMALL_TEXT ? TOKENS_BACK : NEAR)
        .takeWhile(probe -> probe.offset() >= lineStart);
  }

  /** Edits of several tokens, for when no small one helps. */
  Iterator<Candidate> large() {
    Probe probe = probes.head();
    Iterator<Candidate> deletions =
        endsOfTokens(probe)
            .take(MOST_DELETED)
            .iterator()
            .flatMap(
                end ->
                    probe
                        .placeholders()
                        .take(1)
                        .map(offer -> Candidate.writing(offer, probe.offset(), end, probe, text))
                        .prepend(Candidate.deleting(probe.offset(), end, text)));
    Candidate nothing = Candidate.of(probe.offset(), probe.offset(), "");
    return Iterator.of(false, true)
        .flatMap(
            wary ->
                finishing(nothing, probe, List.empty(), wary)
                    .iterator()
                    .take(
                        probe.endOfToken(text) == probe.offset() ? MOST_AT_THE_END : MOST_INSERTED))
        .concat(deletions)
        .distinct();
  }

  /** The last resort: the rest of the line goes. There is none at the end of the text. */
  Option<Candidate> skipping() {
    Probe probe = probes.head();
    int lineEnd = Matchers.endOfLine(text, probe.offset(), text.length());
    Stream<Integer> ends = endsOfTokens(probe).take(MOST_SKIPPED);
    return ends.takeWhile(end -> end <= lineEnd)
        .lastOption()
        .orElse(ends.headOption())
        .map(end -> Candidate.deleting(probe.offset(), end, text));
  }

  private Stream<Integer> endsOfTokens(Probe probe) {
    int first = probe.endOfToken(text);
    return first == probe.offset()
        ? Stream.empty()
        : Stream.unfoldRight(
            first, end -> Option.when(end >= 0, () -> Tuple.of(end, endOfNext(end))));
  }

  private int endOfNext(int from) {
    int start = Matchers.skipWhile(Chars::isSpace, text, from, text.length());
    return start == text.length() ? Matchers.NONE : Tokens.endOf(text, start);
  }

  /** A sequence tries what is optional before what it needs, so the last offer is the likeliest. */
  private Iterator<Candidate> ofOneToken(Probe probe) {
    List<Offer> offers = probe.offers().reverse().sortBy(offer -> rank(offer, probe));
    List<Candidate> insertions = offers.map(offer -> Candidate.inserting(offer, probe, text));
    int end = probe.endOfToken(text);
    if (end == probe.offset()) {
      return insertions.iterator();
    }
    return Iterator.concat(
        insertions.take(LIKELY),
        List.of(Candidate.deleting(probe.offset(), end, text)),
        insertions.drop(LIKELY),
        offers.map(offer -> Candidate.writing(offer, probe.offset(), end, probe, text)));
  }

  /** Closers come first, but a statement seldom ends in the middle of a line. */
  private int rank(Offer offer, Probe probe) {
    boolean midLine =
        Matchers.endOfLine(text, probe.gapStart(), text.length()) > probe.offset()
            && !text.startsWith("}", probe.offset());
    if (offer.text().equals(";") && midLine) {
      return 3;
    }
    return isCloser(offer) ? 0 : offer.isPlaceholder() ? 1 : 2;
  }

  private static boolean isCloser(Offer offer) {
    return ";,:)]}".contains(offer.text());
  }

  /**
   * Ever longer insertions that finish whatever is unfinished, as text that is cut short needs. The
   * last offer is the one that the grammar needs, unless it opens something.
   *
   * @param wary whether a token that comes round again is taken to open something, as "while" does
   */
  private Stream<Candidate> finishing(
      Candidate sofar, Probe probe, List<Offer> written, boolean wary) {
    String before = sofar.applyTo(text).substring(0, sofar.newEnd());
    Option<Offer> last = probe.offers().lastOption();
    boolean opens =
        last.exists(
            offer ->
                OPENERS.contains(offer.text())
                    || (wary && !isCloser(offer) && written.contains(offer)));
    Option<Offer> next =
        (opens ? probe.placeholders().headOption().orElse(last) : last)
            .orElse(() -> Slips.missingBlock(before));
    if (next.isEmpty()) {
      return Stream.empty();
    }
    Candidate longer =
        sofar.then(Candidate.writing(next.get(), before.length(), before.length(), probe, before));
    boolean runsOn = Matchers.isInsideWord(longer.applyTo(text), longer.newEnd());
    return Stream.cons(
        runsOn ? longer.then(Candidate.of(0, 0, " ")) : longer,
        () ->
            finishing(
                longer,
                Probe.at(longer.newEnd(), parser, longer.applyTo(text), longer.after(offsets)),
                written.prepend(next.get()),
                wary));
  }
}
