package textfold;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import org.jparsec.Parser;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.text.Splits;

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

  /** The lines of a golden file, split at tabs. */
  public static List<List<String>> golden(String name) throws IOException {
    try (InputStream in = Outcomes.class.getResourceAsStream(name)) {
      return Splits.lines(new String(in.readAllBytes(), UTF_8))
          .map(line -> Splits.splitOn("\t", line));
    }
  }
}
