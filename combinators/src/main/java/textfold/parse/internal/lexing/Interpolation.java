package textfold.parse.internal.lexing;

import static textfold.parse.internal.text.Matchers.NONE;

import java.util.function.Function;
import org.jparsec.Parser;
import textfold.internal.Utf16;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.parsers.Framing;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.parsers.Watching;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.StringEscapes;

/** Reads a string that has holes. */
public final class Interpolation {
  private final char quote;
  private final String open;

  private Interpolation(char quote, String open) {
    this.quote = quote;
    this.open = open;
  }

  /** A string whose inside {@code pieces} reads, given the parser of a piece of plain text. */
  public static <A> Parser<A> parser(
      char quote, String open, Function<Parser<String>, Parser<A>> pieces) {
    Interpolation string = new Interpolation(quote, open);
    String mark = String.valueOf(quote);
    return Framing.within(
        new Frame.Brackets(mark, mark, false),
        new Framing.Edge("a string", FirstCharacters.ANY, string::start),
        pieces.apply(Watching.marked("string", Steps.reader("", string::read))),
        new Framing.Edge("", FirstCharacters.ANY, string::close));
  }

  private int start(Run run, CharSequence text, int at, int end) {
    run.meetQuote(quote);
    return at < end && text.charAt(at) == quote ? at + 1 : NONE;
  }

  private int close(Run run, CharSequence text, int at, int end) {
    if (at == end || Matchers.isLineEnd(text.charAt(at))) {
      Frame own = run.frames();
      throw Abort.unclosedQuote(own == null ? at : own.start(), String.valueOf(quote));
    }
    return text.charAt(at) == quote ? at + 1 : NONE;
  }

  /** The text up to the next hole, quote or line end. */
  private int read(Out<String> out, Run run, CharSequence text, int from, int end) {
    StringBuilder decoded = new StringBuilder();
    int at = from;
    while (at < end
        && text.charAt(at) != quote
        && !Matchers.isLineEnd(text.charAt(at))
        && !Matchers.hasAt(open, text, at)) {
      at = text.charAt(at) == '\\' ? escape(text, at, decoded) : copy(text, at, decoded);
    }
    return at == from ? NONE : out.give(decoded.toString(), at);
  }

  private int escape(CharSequence text, int backslash, StringBuilder decoded) {
    int at = backslash + 1;
    int end = at < text.length() ? StringEscapes.decode(text, at, decoded::appendCodePoint) : NONE;
    if (end != NONE) {
      return end;
    } else if (at < text.length()
        && (text.charAt(at) == open.charAt(0) || text.charAt(at) == quote)) {
      return copy(text, at, decoded);
    }
    throw QuotedLiteral.fault(text, backslash);
  }

  private static int copy(CharSequence text, int at, StringBuilder decoded) {
    int c = Character.codePointAt(text, at);
    if (Utf16.isSurrogate(c)) {
      throw QuotedLiteral.fault(text, at);
    }
    decoded.appendCodePoint(c);
    return at + Character.charCount(c);
  }
}
