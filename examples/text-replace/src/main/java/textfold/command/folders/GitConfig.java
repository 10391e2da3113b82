package textfold.command.folders;

import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.string;

import io.vavr.collection.List;
import java.util.Locale;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import textfold.combinators.Parsec;
import textfold.command.terminal.Failure;
import textfold.parse.Parse;

/** The syntax of git's configuration files. JGit's reader misses settings that git takes. */
final class GitConfig {
  /** A setting. Its section and name are in lower case, and a key alone has the value true. */
  record Entry(String section, String subsection, String name, String value) {}

  private static final Parser<String> BLANKS = Scanners.among(" \t\r").skipMany().source();
  private static final Parser<String> NAME =
      Parsec.takeWhile1("a name", c -> c == '-' || c == '.' || Character.isLetterOrDigit(c))
          .map(name -> name.toLowerCase(Locale.ROOT));
  private static final Parser<?> GAP =
      choice(
              Scanners.among(" \t\r\n\ufeff"),
              Scanners.among("#;").next(Scanners.notChar('\n').skipMany()))
          .skipMany();

  private static final Parser<String> ESCAPE =
      string("\\")
          .next(
              choice(
                  choice(string("\n"), string("\r\n")).retn(""),
                  string("n").retn("\n"),
                  string("t").retn("\t"),
                  Scanners.ANY_CHAR.source()));
  private static final Parser<String> QUOTED =
      many(choice(ESCAPE, Scanners.notAmong("\"\n").source()))
          .between(string("\""), string("\""))
          .map(List::mkString);
  private static final Parser<String> PIECE =
      choice(QUOTED, ESCAPE, Scanners.notAmong("\"#; \t\r\n").source());

  /** Blanks count only between the pieces of a value. */
  private static final Parser<String> VALUE =
      BLANKS.next(many(Parsers.sequence(BLANKS, PIECE, String::concat))).map(List::mkString);

  private static final Parser<List<Entry>> SECTION =
      Parsers.sequence(
          string("[").next(NAME),
          BLANKS.next(option("", QUOTED)).followedBy(string("]")).followedBy(GAP),
          many(
              Parsec.inTurn(NAME, option("true", BLANKS.next(string("=")).next(VALUE)))
                  .followedBy(GAP)),
          (section, subsection, keys) ->
              keys.map(key -> new Entry(section, subsection, key._1(), key._2())));

  private GitConfig() {}

  /** The settings of {@code text} in order. */
  static List<Entry> parse(String file, String text) throws Failure {
    return Parse.all(GAP.next(many(SECTION)), text)
        .getOrElseThrow(
            error ->
                new Failure(file + ":" + error.line() + ": git's settings cannot be read here"))
        .flatMap(section -> section);
  }
}
