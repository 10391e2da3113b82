package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.control.Either;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.SourceLocation;
import org.jparsec.error.ParseErrorDetails;
import org.jparsec.error.ParserException;
import textfold.internal.Utf16;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Matching;
import textfold.text.Chars;
import textfold.text.Slice;

/**
 * Runs parsers. Bad input always comes back as a {@link ParseError}, also when it makes a function
 * in the grammar throw or the stack overflow.
 */
public final class Parse {
  private static final Parser<Integer> OFFSET_THEN_SKIP_THE_REST =
      Parsers.SOURCE_LOCATION
          .map(SourceLocation::getIndex)
          .followedBy(Matching.scanner("", (text, at, end) -> end));

  private Parse() {}

  /**
   * Reads the whole of {@code text}.
   *
   * <pre>{@code
   * Parse.all(decimal(), "42")    // Right(42)
   * Parse.all(decimal(), "42x")   // Left(1:3: unexpected "x", expecting end of input)
   * }</pre>
   */
  public static <A> Either<ParseError, A> all(Parser<A> parser, CharSequence text) {
    notNull("Parse.all", "parser", parser, "text", text);
    try {
      return Either.right(parser.parse(text instanceof Slice ? text : text.toString()));
    } catch (ParserException e) {
      return Either.left(explain(e, text));
    } catch (StackOverflowError e) {
      return Either.left(ParseError.at(text, 0, 0, "the input is nested too deeply for the stack"));
    }
  }

  /**
   * Reads the start of {@code text}. The rest is a view, so a loop of prefix reads is linear. An
   * error's position counts from the start of {@code text}, even if that is such a rest.
   *
   * <pre>{@code
   * Parse.prefix(decimal(), "42x")   // Right(Parsed(42, "x"))
   * }</pre>
   */
  public static <A> Either<ParseError, Parsed<A>> prefix(Parser<A> parser, CharSequence text) {
    notNull("Parse.prefix", "parser", parser, "text", text);
    Slice input = Slice.of(text);
    return all(
        Parsers.sequence(
            parser,
            OFFSET_THEN_SKIP_THE_REST,
            (value, end) -> new Parsed<>(value, input.subSequence(end, input.length()))),
        input);
  }

  private static ParseError explain(ParserException e, CharSequence text) {
    if (e.getCause() instanceof Abort abort) {
      int end = abort.end; // A lexeme's space is no part of what is at fault.
      while (end > abort.start + 1 && Chars.isSpace(text.charAt(end - 1))) {
        end--;
      }
      return ParseError.at(
          text, abort.start, Utf16.splitsPair(text, end) ? end + 1 : end, abort.reason);
    }
    ParseErrorDetails details = e.getErrorDetails();
    if (details == null) {
      int offset = offsetOf(e.getLine(), e.getColumn(), text);
      return ParseError.at(text, offset, offset, Wording.ofException(e));
    }
    int offset = details.getIndex();
    return details.getFailureMessage() == null
        ? ParseError.unexpected(text, offset, Wording.tidy(details.getExpected()))
        : ParseError.at(text, offset, offset, details.getFailureMessage());
  }

  /** Undoes jparsec's own position, in which only LF ends a line and a column is a UTF-16 unit. */
  private static int offsetOf(int line, int column, CharSequence text) {
    int at = 0;
    for (int seen = 1; seen < line && at < text.length(); at++) {
      seen += text.charAt(at) == '\n' ? 1 : 0;
    }
    return Math.min(at + column - 1, text.length());
  }
}
