package textfold;

import org.jparsec.Parser;
import textfold.parse.Parse;
import textfold.parse.ParseError;

/** What a parser makes of some text, written so that one string pins value, rest or error. */
public final class Outcomes {
  private Outcomes() {}

  /** {@code value|rest}, or {@code line:column: message}. */
  public static String read(Parser<?> parser, String text) {
    return Parse.prefix(parser, text)
        .fold(ParseError::toString, parsed -> parsed.value() + "|" + parsed.rest());
  }

  /** The value of the whole text, or {@code line:column: message}. */
  public static String readAll(Parser<?> parser, String text) {
    return Parse.all(parser, text).fold(ParseError::toString, String::valueOf);
  }
}
