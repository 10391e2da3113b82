package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import java.util.function.IntConsumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.internal.Utf16;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.StopMemo;

/** Reads text between quotes on one line. Any fault after the opening quote aborts. */
public final class QuotedLiteral {
  /** One language's escapes. */
  @FunctionalInterface
  public interface Escape {
    /** Decodes the escape after a backslash to {@code out}, and returns its end; or NONE. */
    int decode(CharSequence text, int at, IntConsumer out);
  }

  private final char quote;
  private final Escape escape;
  private final StopMemo stops = new StopMemo((text, from) -> read(text, from, c -> {}));

  private QuotedLiteral(char quote, Escape escape) {
    this.quote = quote;
    this.escape = escape;
  }

  /** The parser, which is called {@code name} in errors and gives the decoded text. */
  public static Parser<String> parser(String name, char quote, Escape escape) {
    QuotedLiteral quoted = new QuotedLiteral(quote, escape);
    return Steps.step(name, quoted::endOfLiteral).source().map(quoted::decode);
  }

  private int endOfLiteral(@Nullable Run run, CharSequence text, int at, int end) {
    if (run != null) {
      run.meetQuote(quote);
    }
    if (at == end || text.charAt(at) != quote) {
      return NONE;
    }
    int stop = stops.next(text, at + 1, end);
    if (stop == end || Matchers.isLineEnd(text.charAt(stop))) {
      throw Abort.unclosedQuote(at, String.valueOf(quote));
    } else if (text.charAt(stop) == '\\') {
      throw new Abort(stop, Math.min(stop + 2, end), "this is not a valid escape");
    } else if (text.charAt(stop) != quote) {
      throw new Abort(stop, stop + 1, "this is half a surrogate pair");
    }
    return stop + 1;
  }

  private String decode(String literal) {
    StringBuilder out = new StringBuilder(literal.length());
    read(literal, 1, out::appendCodePoint);
    return out.toString();
  }

  /** Decodes as far as the closing quote or the first fault, and returns that position. */
  private int read(CharSequence text, int from, IntConsumer out) {
    int at = from;
    while (at < text.length()) {
      int c = Character.codePointAt(text, at);
      if (c == '\\') {
        int next = at + 1 < text.length() ? escape.decode(text, at + 1, out) : NONE;
        if (next == NONE) {
          break;
        }
        at = next;
      } else if (c == quote || Matchers.isLineEnd(c) || Utf16.isSurrogate(c)) {
        break;
      } else {
        out.accept(c);
        at += Character.charCount(c);
      }
    }
    return at;
  }
}
