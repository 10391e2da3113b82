package textfold.parse.internal.repair;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import textfold.internal.Utf16;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.lexing.Spacing;
import textfold.parse.internal.messages.Spelling;
import textfold.parse.internal.repair.Probe.Offer;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/**
 * Edits for the slips that people often make. Another edit of one token would often parse as well,
 * but would lose what they wrote, so these are tried first.
 */
record Slips(String text, Problem mistake) {
  /** How many characters at the end of a line may lie outside a string that lacks its quote. */
  private static final int AFTER_A_STRING = 4;

  private static final int WORDS_TO_ALIGN_WITH = 4;
  private static final int LINES_BACK = 50;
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
          .map(at -> Candidate.of(at, at, "\\"));
    }
    int last = Tokens.startOfBlanks(text, Matchers.endOfLine(text, mistake.end(), text.length()));
    return List.rangeClosedBy(last, Math.max(mistake.end(), last - AFTER_A_STRING), -1)
        .append(text.length())
        .filter(at -> !Utf16.splitsPair(text, at))
        .map(at -> Candidate.of(at, at, stated.missing()));
  }

  /** A comment in another language's syntax. */
  Option<Candidate> foreignComment(Probe probe) {
    int at = probe.offset();
    if (text.startsWith("/*", at)) {
      return Option.of(text.indexOf("*/", at + 2))
          .filter(end -> end >= 0)
          .map(end -> Candidate.deleting(at, end + 2, text));
    }
    return Option.when(
        text.startsWith("//", at) || text.startsWith("# ", at),
        () -> Candidate.deleting(at, Matchers.endOfLine(text, at, text.length()), text));
  }

  Option<Candidate> misspeltKeyword(Probe probe) {
    int end = probe.endOfToken(text);
    return Spelling.closest(text.substring(probe.offset(), end), probe.expected().keywords())
        .map(keyword -> Candidate.of(probe.offset(), end, keyword));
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
        .map(quote -> Candidate.of(probe.offset(), end, quote + inside + quote));
  }

  /** A comma or semicolon that stands twice, or before a closing bracket. */
  Option<Candidate> straySeparator(Probe probe) {
    String last = text.substring(probe.previous(), probe.gapStart());
    boolean isStray =
        (last.equals(",") || last.equals(";"))
            && probe.offset() < text.length()
            && (last + CLOSERS).indexOf(text.charAt(probe.offset())) >= 0;
    return Option.when(isStray, () -> Candidate.of(probe.previous(), probe.gapStart(), ""));
  }

  /** An operator that the language lacks, such as {@code &&}, is replaced as a whole. */
  List<Candidate> foreignOperator(Probe probe) {
    int end =
        Matchers.skipWhile(
            c -> "!%&*+-/<=>^|~".indexOf(c) >= 0, text, probe.offset(), text.length());
    String operator = text.substring(probe.offset(), end);
    String word = operator.equals("&&") ? "and" : operator.equals("||") ? "or" : "";
    return end <= probe.endOfToken(text)
        ? List.empty()
        : probe
            .offers()
            .filter(
                offer ->
                    offer.text().equals(word)
                        || (!offer.isPlaceholder() && operator.contains(offer.text())))
            .sortBy(offer -> -offer.text().length())
            .map(offer -> Candidate.writing(offer, probe.offset(), end, probe, text));
  }

  /** A mistake with a message of its own at the start of a line may be one of indentation. */
  List<Candidate> wrongIndentation(Probe probe) {
    int at = probe.offset();
    int start = Tokens.startOfBlanks(text, at);
    if (!(mistake.fault() instanceof Problem.Stated) || start != Matchers.startOfLine(text, at)) {
      return List.empty();
    }
    List<String> earlier =
        Stream.iterate(start, line -> Matchers.startOfLine(text, Math.max(line - 1, 0)))
            .tail()
            .take(LINES_BACK)
            .map(line -> Tokens.indentation(text, line))
            .distinct()
            .toList();
    return earlier
        .append(earlier.head() + INDENT)
        .appendAll(underWordsOf(Matchers.startOfLine(text, Math.max(start - 1, 0))))
        .distinct()
        .remove(text.substring(start, at))
        .map(indentation -> Candidate.of(start, at, indentation));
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
    int blanks = Tokens.startOfBlanks(before, before.length());
    String wanted = Tokens.indentation(before, before.stripTrailing().length()) + INDENT;
    int present = before.length() - blanks;
    return Option.when(
        blanks == Matchers.startOfLine(before, blanks) && present < wanted.length(),
        () -> new Offer(wanted.substring(present), "", false));
  }

  /** A line that ends in an opening bracket, and is followed by one that is indented past it. */
  private record Block(String indentation, char closer) {}

  /** The last closing bracket before the mistake that the indentation shows to be missing. */
  List<Candidate> unclosedBlock() {
    List<Candidate> found = List.empty();
    List<Block> open = List.empty();
    Option<Block> opening = Option.none();
    for (int start = 0, end; start <= mistake.start() && start < text.length(); start = end + 1) {
      end = Matchers.endOfLine(text, start, text.length());
      String line = text.substring(start, end).strip();
      int depth = Tokens.endOfBlanks(text, start) - start;
      if (line.isEmpty()) {
        continue;
      }
      open = open.prependAll(opening.filter(block -> depth > block.indentation().length()));
      for (; !open.isEmpty() && depth <= open.head().indentation().length(); open = open.tail()) {
        String closing = open.head().indentation() + open.head().closer();
        int at = start;
        found =
            text.startsWith(closing, at)
                ? found
                : List.of("\n", ",\n").map(rest -> Candidate.of(at, at, closing + rest));
      }
      int bracket = OPENERS.indexOf(line.charAt(line.length() - 1));
      opening =
          bracket < 0
              ? Option.none()
              : Option.some(new Block(Tokens.indentation(text, start), CLOSERS.charAt(bracket)));
    }
    return found;
  }
}
