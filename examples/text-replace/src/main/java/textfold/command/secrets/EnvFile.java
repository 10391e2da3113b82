package textfold.command.secrets;

import static textfold.combinators.Parsec.between;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.endBy;
import static textfold.combinators.Parsec.eof;
import static textfold.combinators.Parsec.eol;
import static textfold.combinators.Parsec.hspace;
import static textfold.combinators.Parsec.hspace1;
import static textfold.combinators.Parsec.located;
import static textfold.combinators.Parsec.lookAhead;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.match;
import static textfold.combinators.Parsec.noneOf;
import static textfold.combinators.Parsec.notFollowedBy;
import static textfold.combinators.Parsec.oneOf;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.pure;
import static textfold.combinators.Parsec.restOfLine;
import static textfold.combinators.Parsec.single;
import static textfold.combinators.Parsec.skipMany;
import static textfold.combinators.Parsec.space1;
import static textfold.combinators.Parsec.string;
import static textfold.combinators.Parsec.takeWhile;
import static textfold.combinators.Parsec.takeWhile1;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import textfold.command.formats.RuleSink;
import textfold.command.terminal.Failure;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.text.Chars;

/**
 * Reads the file of {@code --mask-env}: lines of {@code NAME=value}, as dotenv and shells have
 * them.
 */
public final class EnvFile {
  private static final Parser<?> COMMENT = string("#").next(restOfLine());
  private static final Parser<?> BLANK_LINES =
      skipMany(choice(space1(), COMMENT, string("\ufeff")));
  private static final Parser<?> NAME =
      optionMaybe(string("export").next(hspace1()))
          .next(takeWhile1("a name", c -> Chars.isAlphaNum(c) || "_.-".indexOf(c) >= 0))
          .next(hspace());

  private static final Parser<String> ESCAPE =
      string("\\")
          .next(
              choice(
                  string("n").retn("\n"),
                  string("r").retn("\r"),
                  string("t").retn("\t"),
                  oneOf("\"\\$`").source(),
                  pure("\\")));

  /** Each piece is given as it is meant, and as it is written. */
  private static final Parser<Tuple2<String, String>> QUOTED =
      choice(
          enclosed(
              '"',
              match(many(choice(ESCAPE, noneOf("\"").source())).map(List::mkString))
                  .map(Tuple2::swap)),
          enclosed('\'', takeWhile(c -> c != '\'').map(text -> Tuple.of(text, text))),
          enclosed('`', takeWhile(c -> c != '`').map(text -> Tuple.of(text, text))));

  private static final Parser<List<String>> VALUE =
      choice(
          QUOTED
              .followedBy(hspace())
              .followedBy(optionMaybe(COMMENT))
              .followedBy(lookAhead(choice(eol(), eof())))
              .map(value -> List.of(value._1(), value._2())),
          notFollowedBy(oneOf("\"'`")).next(restOfLine()).map(EnvFile::readingsOf));

  private static final Parser<List<String>> ONLY_A_COMMENT =
      hspace1().next(COMMENT).retn(List.empty());

  private static final Parser<List<Located<List<String>>>> FILE =
      BLANK_LINES.next(
          endBy(
              NAME.next(string("=")).next(located(choice(ONLY_A_COMMENT, hspace().next(VALUE)))),
              BLANK_LINES));

  private static final Pattern LIKELY_LINE =
      Pattern.compile("(?m)^(?:export +)?[A-Z][A-Z0-9_]*=[^=\\s]");

  private EnvFile() {}

  public static void read(String file, String text, String mask, RuleSink sink) throws Failure {
    // The error's own words would quote the line.
    List<Located<List<String>>> values =
        Parse.all(FILE, text)
            .getOrElseThrow(
                error ->
                    new Failure(
                        file
                            + ":"
                            + error.line()
                            + ": expecting NAME=value, with any quote around the value closed"));
    List<ParseError> places =
        ParseError.allAt(
            text, values.map(value -> new Located<>("", value.start(), value.start())));
    for (Tuple2<Located<List<String>>, ParseError> each : values.zip(places)) {
      String place = file + ":" + each._2().line();
      List<String> readings = each._1().value();
      if (readings.exists(value -> value.contains("${"))) {
        sink.warn(place, "a ${...} in this value is not expanded");
      }
      // A value of several lines may be logged a line at a time.
      for (String secret :
          readings
              .appendAll(readings.flatMap(value -> List.ofAll(value.lines().map(String::strip))))
              .distinct()
              .filter(value -> !value.isBlank())) {
        sink.add(secret, mask, place);
      }
    }
  }

  /** Whether a file of secrets seems to be such a file instead. */
  public static boolean resembles(String file, String text) {
    return LIKELY_LINE.matcher(text).find() || (file.contains(".env") && text.contains("="));
  }

  /** Some programs end a value at a comment, and others take the whole line. */
  private static List<String> readingsOf(String line) {
    return List.of(line.replaceFirst("[ \t]#.*", "").strip(), line.strip());
  }

  private static <A> Parser<A> enclosed(char quote, Parser<A> inside) {
    // Asking first keeps the error on the line of a quote that is never closed.
    Parser<A> whole = between(single(quote), single(quote), inside);
    return notFollowedBy(notFollowedBy(whole)).next(whole);
  }
}
