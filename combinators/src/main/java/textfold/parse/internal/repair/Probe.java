package textfold.parse.internal.repair;

import io.vavr.collection.List;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.messages.Expected;
import textfold.parse.internal.messages.Wording;
import textfold.parse.internal.passes.Passes;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.OffsetMap;
import textfold.parse.internal.state.PassMode;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;

/**
 * What a grammar would take at one offset of a text. To find out, it parses the text up to there,
 * followed by something that nothing matches, and watches what the scanners try.
 *
 * @param offers the tokens that were tried, in that order
 * @param gapStart where the space and comments before the offset start
 * @param previous where the token before those starts
 * @param allowsSpace whether a lexeme was ready to skip space here
 * @param inComment whether the offset is in a comment, which then starts after {@code gapStart}
 */
record Probe(
    int offset,
    List<Offer> offers,
    Expected expected,
    int gapStart,
    int previous,
    boolean allowsSpace,
    boolean inComment) {

  /**
   * A token that could come.
   *
   * @param standsFor for a placeholder, what errors call such a token; otherwise empty
   * @param isGuess whether it comes from one of jparsec's own scanners, whose name may not be its
   *     text
   */
  record Offer(String text, String standsFor, boolean isGuess) {
    boolean isPlaceholder() {
      return !standsFor.isEmpty();
    }
  }

  /** Half a surrogate pair, which passes no test of a character. */
  private static final String NOTHING = "\udfff";

  private static final List<String> PLACEHOLDERS =
      List.of("missing", "0", "\"\"", "''", "``", "x", "X", "1", "'x'");
  private static final List<String> BLANKS = List.of("\n", " ");

  static Probe at(int offset, SubParse<?> parser, String text, OffsetMap offsets) {
    Trail trail = new Trail(offset);
    String asked = text.substring(0, offset) + NOTHING;
    PassMode exact = new PassMode(false, false, Math.max(offset - 1, 0));
    Passes.Result<?> result = Passes.plain(parser, new Input(asked, offsets, trail), 0, exact);
    List<String> named =
        result
            .outcome()
            .swap()
            .toList()
            .filter(problem -> problem.start() == offset)
            .flatMap(Problem::names);
    // What fails in a look ahead counts only if it is committed, and so is named by the error.
    List<Trail.Wanted> wanted =
        trail.wanted().filter(each -> !each.quiet() || named.contains(each.name()));
    List<String> ours = wanted.map(Trail.Wanted::name);
    List<String> theirs = named.removeAll(ours);
    boolean inComment = trail.startOfGap(asked.length()) < offset;
    int gapStart =
        inComment
            ? trail.startOfGap(asked.length())
            : trail.allowsSpace(offset)
                ? trail.startOfGap(offset)
                : Tokens.startOfBlanks(text, offset);
    return new Probe(
        offset,
        wanted
            .flatMap(Probe::offersOf)
            .appendAll(theirs.flatMap(Probe::guessesAt))
            .distinctByKeepLast(Offer::text),
        Expected.of(ours),
        gapStart,
        trail.startOfToken(gapStart, offset).getOrElse(() -> Tokens.startOfLast(text, gapStart)),
        trail.allowsSpace(offset) || gapStart < offset,
        inComment);
  }

  private static List<Offer> offersOf(Trail.Wanted scanner) {
    Expectation known = Expectations.named(scanner.name());
    if (known instanceof Expectation.AnyOf any) {
      return any.items()
          .flatMap(
              item ->
                  item.kind() == Expectation.Kind.DESCRIBED
                      ? sample(item.text(), scanner)
                      : List.of(new Offer(item.text(), "", false)));
    }
    return known != null
        ? List.empty()
        : MessageQuotes.unquote(scanner.name())
            .map(text -> new Offer(text, "", false))
            .toList()
            .orElse(() -> sample(scanner.name(), scanner));
  }

  /**
   * A text that the scanner takes: whole if it can, or else in part, as that of an opening quote
   * does.
   */
  private static List<Offer> sample(String name, Trail.Wanted scanner) {
    List<String> all = PLACEHOLDERS.appendAll(BLANKS);
    return all.find(text -> lengthRead(scanner, text) == text.length())
        .orElse(() -> all.find(text -> lengthRead(scanner, text) > 0))
        .map(text -> new Offer(text, text.isBlank() ? "" : name, false))
        .toList();
  }

  private static int lengthRead(Trail.Wanted scanner, String text) {
    try {
      return scanner.matcher().endOfMatch(text, 0, text.length());
    } catch (RuntimeException refusal) {
      return Matchers.NONE; // It aborts on this text, so another must be found.
    }
  }

  /** jparsec names a scanner by its text, or by a word such as "integer". */
  private static List<Offer> guessesAt(String name) {
    if (name.isEmpty() || name.equals("EOF") || Expectations.named(name) != null) {
      return List.empty();
    }
    String text = MessageQuotes.unquote(name).getOrElse(name);
    List<Offer> placeholders =
        PLACEHOLDERS
            .take(name.length() > 2 ? 3 : 0)
            .map(each -> new Offer(each, Expected.readable(name), true));
    return Wording.isObjectName(name) || name.contains(" ")
        ? placeholders
        : placeholders.append(new Offer(text, "", true));
  }

  List<Offer> placeholders() {
    return offers.filter(Offer::isPlaceholder);
  }

  boolean expects(String kindOfToken) {
    return offers.exists(offer -> offer.standsFor().equals(kindOfToken));
  }

  /** The end of the token at the offset. */
  int endOfToken(String text) {
    int known = expected.endOfToken(text, offset);
    // Where no lexer has a minus, it is the sign of a number.
    boolean isSign =
        known == Matchers.NONE
            && text.startsWith("-", offset)
            && !offers.exists(offer -> offer.text().equals("-"));
    return Math.max(
        Math.max(known, Tokens.endOf(text, offset)),
        isSign ? Digits.real(text, offset + 1, text.length()) : offset);
  }
}
