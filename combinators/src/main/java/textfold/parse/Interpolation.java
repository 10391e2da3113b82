package textfold.parse;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.List;
import io.vavr.control.Either;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.internal.Utf16;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.parsers.Framing;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.StringEscapes;

/** Reads a string that has holes. */
final class Interpolation {
  private final char quote;
  private final String open;

  private Interpolation(char quote, String open) {
    this.quote = quote;
    this.open = open;
  }

  static <A> Parser<List<Either<String, A>>> parser(char quote, String open, Parser<A> hole) {
    Interpolation string = new Interpolation(quote, open);
    Parser<String> text = Steps.reader("", string::read);
    String mark = String.valueOf(quote);
    return Framing.within(
        new Frame.Brackets(mark, mark, false),
        "a string",
        string::start,
        Combinators.many(Alternatives.eitherP(text, hole)),
        "",
        string::close);
  }

  private int start(@Nullable Run run, CharSequence text, int at, int end) {
    if (run != null) {
      run.meetQuote(quote);
    }
    return at < end && text.charAt(at) == quote ? at + 1 : NONE;
  }

  private int close(@Nullable Run run, CharSequence text, int at, int end) {
    if (at == end || Matchers.isLineEnd(text.charAt(at))) {
      Frame own = run == null ? null : run.frames();
      throw Abort.unclosedQuote(own == null ? at : own.start(), String.valueOf(quote));
    }
    return text.charAt(at) == quote ? at + 1 : NONE;
  }

  /** The text up to the next hole, quote or line end. */
  private int read(Out<String> out, @Nullable Run run, CharSequence text, int from, int end) {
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
    throw new Abort(backslash, Math.min(at + 1, text.length()), "this is not a valid escape");
  }

  private static int copy(CharSequence text, int at, StringBuilder decoded) {
    int c = Character.codePointAt(text, at);
    if (Utf16.isSurrogate(c)) {
      throw new Abort(at, at + 1, "this is half a surrogate pair");
    }
    decoded.appendCodePoint(c);
    return at + Character.charCount(c);
  }
}
