package textfold.command.markup;

import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.decimal;
import static textfold.combinators.Parsec.eof;
import static textfold.combinators.Parsec.eol;
import static textfold.combinators.Parsec.hspace;
import static textfold.combinators.Parsec.hspace1;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.lookAhead;
import static textfold.combinators.Parsec.notFollowedBy;
import static textfold.combinators.Parsec.oneOf;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.pure;
import static textfold.combinators.Parsec.restOfLine;
import static textfold.combinators.Parsec.skipMany;
import static textfold.combinators.Parsec.string;
import static textfold.combinators.Parsec.takeWhile;
import static textfold.combinators.Parsec.takeWhile1;

import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Code in Markdown, as CommonMark has it: spans and fenced blocks. */
final class Markdown {
  private static final int SHORTEST_FENCE = 3;

  /** From this indentation, a fence can only be inside a list. */
  private static final int INSIDE_A_LIST = 4;

  private static final Parser<?> LINE_START =
      Markup.where(
          (text, at) -> at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r');
  private static final Parser<?> BULLET =
      choice(oneOf("-+*"), decimal().next(oneOf(".)"))).followedBy(hspace1());

  /** The indentation, quote marks and bullets before the content of a line. */
  private static final Parser<String> MARGIN =
      skipMany(choice(hspace1(), string(">"), BULLET)).source();

  private static final Parser<String> TICKS = takeWhile1("", c -> c == '`');
  private static final Parser<?> LINE_END = choice(eol(), eof());
  private static final Parser<String> OPENING_FENCE =
      choice(
              fence('`', SHORTEST_FENCE)
                  .followedBy(takeWhile(c -> c != '`' && c != '\n' && c != '\r')),
              fence('~', SHORTEST_FENCE).followedBy(restOfLine()))
          .followedBy(lookAhead(LINE_END));

  private static final Parser<?> BLOCK =
      LINE_START
          .next(inTurn(MARGIN, OPENING_FENCE))
          .next(opening -> opening.apply(Markdown::restOfBlock));

  /** A span ends with its paragraph. Backticks without a partner there are text. */
  private static final Parser<?> NEW_PARAGRAPH =
      takeWhile(c -> c == ' ' || c == '\t' || c == '>')
          .next(choice(LINE_END, OPENING_FENCE, BULLET, string("#"), string("|")));

  private static final Parser<?> SPAN = TICKS.next(ticks -> optionMaybe(restOfSpan(ticks)));

  static final Parser<?> NOT_PROSE = choice(BLOCK, string("\\").next(oneOf("\\`")), SPAN);

  private Markdown() {}

  private static Parser<String> fence(char mark, int least) {
    return takeWhile1("", c -> c == mark)
        .next(run -> run.length() >= least ? pure(run) : Parsers.never());
  }

  /**
   * A block that is never closed ends with the quotation or list item that holds it, or with the
   * text.
   */
  private static Parser<?> restOfBlock(String margin, String opening) {
    Parser<?> closing =
        takeWhile(c -> c == ' ' || c == '\t' || c == '>')
            .next(
                indent ->
                    indent.length() < margin.length() + INSIDE_A_LIST
                        ? fence(opening.charAt(0), opening.length())
                        : Parsers.<String>never())
            .next(hspace())
            .next(lookAhead(LINE_END));
    Parser<?> inside = pure("");
    if (margin.contains(">")) {
      inside = hspace().next(string(">"));
    } else if (!margin.isBlank() || margin.length() >= INSIDE_A_LIST) {
      inside = choice(hspace1(), lookAhead(eol()));
    }
    return skipMany(eol().next(notFollowedBy(closing)).next(inside).next(restOfLine()))
        .next(optionMaybe(eol().next(closing)));
  }

  private static Parser<?> restOfSpan(String opening) {
    Parser<?> others = TICKS.next(run -> run.equals(opening) ? Parsers.never() : pure(run));
    return skipMany(
            choice(
                takeWhile1("", c -> c != '`' && c != '\n' && c != '\r'),
                others,
                eol().next(notFollowedBy(NEW_PARAGRAPH))))
        .next(TICKS);
  }
}
