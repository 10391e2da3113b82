package textfold.parse.internal.repair;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import textfold.internal.Utf16;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.lexing.Spacing;
import textfold.parse.internal.messages.Spelling;
import textfold.parse.internal.messages.Wording;
import textfold.parse.internal.repair.Probe.Offer;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;
import textfold.text.Splits;

/**
 * Edits for the slips that people often make. They keep more of the text than other edits that
 * parse.
 */
record Slips(String text, Problem mistake) {
  /** How many characters at the end of a line may lie outside a string that lacks its quote. */
  private static final int AFTER_A_STRING = 4;

  private static final int WORDS_TO_ALIGN_WITH = 4;
  private static final int LINES_BACK = 50;

  /** The ways in which languages write one operator. */
  private static final List<List<String>> SYNONYMS =
      List.of("&& and", "|| or", "! not", "!= ~= <> /= !==", "= :=").map(Splits::words);

  private static final String INDENT = "    ";
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String QUOTES = "\"'`";

  /**
   * The closer of a string or a comment goes at the end of its line, or a few characters before.
   */
  List<Candidate> unclosedString() {
    if (!(mistake.fault() instanceof Problem.Stated stated)) {
      return List.empty();
    } else if (stated.missing().isEmpty()) {
      return List.of(mistake.start())
          .filter(at -> text.startsWith("\\", at))
          .map(at -> Candidate.of(at, at, "\\", Cost.SLIP));
    }
    int last = Matchers.startOfBlanks(text, Matchers.endOfLine(text, mistake.end(), text.length()));
    return List.rangeClosedBy(last, Math.max(mistake.end(), last - AFTER_A_STRING), -1)
        .appendAll(Option.when(stated.missing().length() > 1, text.length()))
        .filter(at -> !Utf16.splitsPair(text, at))
        .map(at -> Candidate.of(at, at, stated.missing(), Cost.SLIP));
  }

  /** A comment in another language's syntax. */
  Option<Candidate> foreignComment(Probe probe) {
    int at = probe.offset();
    if (text.startsWith("/*", at)) {
      return Option.of(text.indexOf("*/", at + 2))
          .filter(end -> end >= 0)
          .map(end -> Candidate.deleting(at, end + 2, text, Cost.SLIP));
    }
    return Option.when(
        text.startsWith("//", at) || text.startsWith("# ", at),
        () -> Candidate.deleting(at, Matchers.endOfLine(text, at, text.length()), text, Cost.SLIP));
  }

  /** The token at the probe, alone or with the next, becomes one that is spelt much like it. */
  List<Candidate> respelt(Probe probe, int extra) {
    int at = probe.offset();
    int end = Math.max(probe.endOfToken(text), Tokens.endOfOperator(text, at));
    int second = Matchers.endOfBlanks(text, end);
    int both =
        Math.max(
            Tokens.endOfOperator(text, second),
            Matchers.skipWhile(Matchers::isWordCharacter, text, second, text.length()));
    boolean joins =
        both > second
            && (Tokens.endOfOperator(text, second) > second
                ? Tokens.endOfOperator(text, at) > at
                : Matchers.isWordCharacter(text.codePointAt(at)));
    return respelt(text.substring(at, end), end, probe, extra)
        .appendAll(
            joins
                ? respelt(
                    text.substring(at, end) + text.substring(second, both), both, probe, extra + 1)
                : List.empty());
  }

  private List<Candidate> respelt(String typed, int end, Probe probe, int extra) {
    int at = probe.offset();
    if (Tokens.endOfOperator(text, at) == at) {
      List<String> keywords = probe.expected().keywords();
      return keywords
          .find(typed::equals)
          .orElse(() -> Spelling.closest(typed, keywords))
          .filter(keyword -> !isPartOf(keyword, at, end))
          .map(keyword -> Candidate.of(at, end, keyword, Cost.SLIP + extra))
          .toList();
    }
    List<String> synonyms = SYNONYMS.find(row -> row.contains(typed)).getOrElse(List.empty());
    return probe
        .offers()
        .filter(offer -> !offer.isPlaceholder() && !offer.text().equals(text.substring(at, end)))
        .flatMap(
            offer ->
                (synonyms.contains(offer.text()) || typed.equals(offer.text())
                        ? Option.some(Cost.SLIP)
                        : costOfNearMiss(typed, offer.text()))
                    .map(cost -> Candidate.writing(offer, at, end, probe, text, cost + extra)));
  }

  /**
   * One slip must leave a character to know the operator by. A character that is new costs more.
   */
  private static Option<Integer> costOfNearMiss(String typed, String operator) {
    long known = operator.chars().filter(c -> typed.indexOf(c) >= 0).count();
    return Option.when(
        known > 0
            && typed.length() <= operator.length() + 1
            && Spelling.slips(typed, operator) == 1,
        Cost.NEAR_MISS + operator.length() - (int) known);
  }

  /**
   * Whether {@code word} is one of the words of {@code [at, end)}, so that to write it is only to
   * delete.
   */
  private boolean isPartOf(String word, int at, int end) {
    return Splits.words(text.substring(at, end)).contains(word);
  }

  /** A string in the wrong quotes, or a word in none. */
  List<Candidate> wrongQuotes(Probe probe) {
    int end = probe.endOfToken(text);
    String token = text.substring(probe.offset(), end);
    boolean isQuoted = token.length() > 1 && QUOTES.indexOf(token.charAt(0)) >= 0;
    String inside = isQuoted ? token.substring(1, token.length() - 1) : token;
    return probe
        .placeholders()
        .map(offer -> offer.text().substring(0, 1))
        .filter(quote -> QUOTES.contains(quote) && !inside.contains(quote))
        .filter(
            quote ->
                isQuoted
                    || (!token.isEmpty()
                        && Chars.isAlpha(token.codePointAt(0))
                        && !probe.expects(Expectation.IDENTIFIER)))
        .map(
            quote ->
                Candidate.of(
                    probe.offset(), end, quote + inside + quote, Cost.SLIP + (isQuoted ? 0 : 1)));
  }

  /** A comma or semicolon that stands twice, or before a closing bracket. */
  Option<Candidate> straySeparator(Probe probe) {
    String last = text.substring(probe.previous(), probe.gapStart());
    boolean isStray =
        (last.equals(",") || last.equals(";"))
            && probe.offset() < text.length()
            && (last + CLOSERS).indexOf(text.charAt(probe.offset())) >= 0;
    return Option.when(
        isStray, () -> Candidate.of(probe.previous(), probe.gapStart(), "", Cost.SLIP));
  }

  /** A mistake with a message of its own at the start of a line may be one of indentation. */
  List<Candidate> wrongIndentation(Probe probe) {
    int at = probe.offset();
    int start = Matchers.startOfBlanks(text, at);
    if (!(mistake.fault() instanceof Problem.Stated)
        || start != Matchers.startOfLine(text, at)
        || at == text.length()) {
      return List.empty();
    }
    String present = text.substring(start, at);
    int above = Tokens.firstOfLine(text, probe.gapStart());
    List<String> earlier =
        Stream.iterate(
                above,
                line ->
                    Matchers.startOfLine(text, Math.max(Matchers.startOfLine(text, line) - 1, 0)))
            .take(LINES_BACK)
            .map(line -> Tokens.indentation(text, line))
            .distinct()
            .toList();
    List<String> said =
        Wording.indentationWantedBy(mistake)
            .map(
                width ->
                    earlier
                        .find(each -> Spacing.levelAt(each, each.length()) == width + 1)
                        .getOrElse(" ".repeat(width)))
            .toList();
    // A line that is set off by a blank one is seldom meant to go on from the line above.
    boolean isSetOff =
        Tokens.firstOfLine(text, Math.max(start - Tokens.lineEnd(text, at).length(), 0))
            > probe.gapStart();
    int deeper = isSetOff ? Cost.JOINING_LINES : 0;
    return said.map(each -> Candidate.of(start, at, each, Cost.SLIP))
        .append(Candidate.of(Matchers.startOfLine(text, above), above, present, Cost.SLIP + 1))
        .appendAll(earlier.map(each -> Candidate.of(start, at, each, Cost.NEAR_MISS)))
        .appendAll(
            underWordsOf(Matchers.startOfLine(text, above))
                .prepend(earlier.head() + INDENT)
                .map(each -> Candidate.of(start, at, each, Cost.NEAR_MISS + deeper)))
        .filter(edit -> !edit.replacement().equals(text.substring(edit.start(), edit.end())));
  }

  /**
   * The indentations that align with the first few words of a line, as a block after "- " needs.
   */
  private List<String> underWordsOf(int line) {
    return Stream.range(line + 1, Matchers.endOfLine(text, line, text.length()))
        .filter(at -> text.charAt(at - 1) == ' ' && text.charAt(at) != ' ')
        .take(WORDS_TO_ALIGN_WITH)
        .map(at -> " ".repeat(Spacing.columnAt(text, at) - 1))
        .toList();
  }

  /** Where no token can start a line, a block may be missing. This indents past the line before. */
  static Option<Offer> missingBlock(String before) {
    int blanks = Matchers.startOfBlanks(before, before.length());
    String wanted = Tokens.indentation(before, before.stripTrailing().length()) + INDENT;
    int present = before.length() - blanks;
    return Option.when(
        blanks == Matchers.startOfLine(before, blanks) && present < wanted.length(),
        () -> new Offer(wanted.substring(present), "", false));
  }

  /** A line that ends in an opening bracket, and is followed by one that is indented past it. */
  private record Block(int start, int depth, char closer) {}

  /** The last closing bracket before the mistake that the indentation shows to be missing. */
  List<Candidate> unclosedBlock() {
    List<Candidate> found = List.empty();
    List<Block> open = List.empty();
    Block opening = null;
    for (int start = 0, end; start <= mistake.start() && start < text.length(); start = end + 1) {
      int first = Matchers.endOfBlanks(text, start);
      end = Matchers.endOfLine(text, first, text.length());
      if (first == end) {
        continue;
      }
      int depth = first - start;
      open = opening != null && depth > opening.depth() ? open.prepend(opening) : open;
      for (; !open.isEmpty() && depth <= open.head().depth(); open = open.tail()) {
        boolean closes = depth == open.head().depth() && text.charAt(first) == open.head().closer();
        found = closes ? found : closing(open.head(), start);
      }
      int bracket = OPENERS.indexOf(text.charAt(Matchers.startOfBlanks(text, end) - 1));
      opening = bracket < 0 ? null : new Block(start, depth, CLOSERS.charAt(bracket));
    }
    return found;
  }

  private List<Candidate> closing(Block block, int at) {
    String closer = Tokens.indentation(text, block.start()) + block.closer();
    return List.of("", ",")
        .map(
            comma ->
                Candidate.of(
                    at, at, closer + comma + Tokens.lineEnd(text, at), Cost.NEAR_MISS + 1));
  }
}
