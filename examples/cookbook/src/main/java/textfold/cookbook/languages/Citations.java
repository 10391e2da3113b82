package textfold.cookbook.languages;

import static textfold.list.Keys.classesOn;
import static textfold.parse.CodePoints.string;
import static textfold.parse.CodePoints.takeWhile1;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.many;
import static textfold.parse.Recovery.report;
import static textfold.parse.Suggestions.didYouMean;
import static textfold.text.Cases.toTitle;
import static textfold.text.Cuts.drop;
import static textfold.text.Cuts.take;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.Recovered;
import textfold.text.Chars;

/**
 * Numbers works by author. {@code #author/title/key/} defines one, and {@code #see/key/} cites it,
 * before or after. A {@code #} that is not followed by a word and a slash is plain text.
 */
public final class Citations {
  private Citations() {}

  private sealed interface Piece {}

  private record Plain(String text) implements Piece {}

  private record Citation(Located<String> key) implements Piece {}

  private record Work(String author, String title, Located<String> key) implements Piece {}

  private static final Parser<String> SLASH = string("/");
  private static final Parser<String> AUTHOR =
      takeWhile1("an author", c -> Chars.isAlpha(c) || Chars.isMark(c) || c == '-' || c == '\'');
  private static final Parser<Piece> PIECE =
      Parsers.or(
          string("#see/").next(field("key", key -> Parsers.constant(new Citation(key)))),
          AUTHOR.between(string("#"), SLASH).next(Citations::work),
          string("#").or(takeWhile1("text", c -> c != '#')).map(Plain::new));

  /** {@code text} with every definition and citation written out, or all its mistakes. */
  public static Either<List<ParseError>, String> resolve(String text) {
    Recovered<List<Piece>> read = Parse.recovering(many(PIECE), text);
    List<Piece> pieces = read.value().getOrElse(List.empty());
    List<Work> works = pieces.filter(Work.class::isInstance).map(Work.class::cast);
    Map<String, String> labels = labels(works);
    List<Located<String>> unknown =
        pieces
            .filter(Citation.class::isInstance)
            .map(citation -> ((Citation) citation).key())
            .filter(key -> !labels.containsKey(key.value()))
            .map(
                key ->
                    Mistakes.at(
                        key,
                        "no work has this key" + didYouMean(key.value(), labels.keysIterator())));
    List<Located<String>> repeats =
        Mistakes.repeated(works.map(Work::key), "another work has this key");
    return Mistakes.orElse(
        text,
        read.errors(),
        unknown.appendAll(repeats),
        () -> pieces.map(piece -> written(piece, labels)).mkString());
  }

  /** Each key's label, such as {@code Ada 2}. */
  private static Map<String, String> labels(List<Work> works) {
    return TreeMap.ofEntries(
        classesOn(Work::author, works)
            .flatMap(
                own ->
                    own.zipWithIndex(
                        (work, i) -> Tuple.of(work.key().value(), work.author() + " " + (i + 1)))));
  }

  private static String written(Piece piece, Map<String, String> labels) {
    if (piece instanceof Work work) {
      return labels.get(work.key().value()).get() + ": " + work.title();
    }
    return piece instanceof Citation citation
        ? labels.get(citation.key().value()).get()
        : ((Plain) piece).text();
  }

  private static Parser<Piece> work(String author) {
    return field(
        "title",
        title ->
            field(
                "key",
                key ->
                    Parsers.constant(
                        new Work(capitalise(author), capitalise(title.value()), key))));
  }

  /** A field and then the {@code rest} of its mark. After a mistake in it, plain text goes on. */
  private static Parser<Piece> field(String name, Function<Located<String>, Parser<Piece>> rest) {
    return located(takeWhile1(name, c -> "/#\r\n".indexOf(c) < 0))
        .next(text -> SLASH.next(rest.apply(text)).or(giveUp("expecting \"/\" after the " + name)))
        .or(giveUp("the " + name + " is missing"));
  }

  private static Parser<Piece> giveUp(String message) {
    return report(Parsers.constant(new Plain("")), nothing -> Option.some(message));
  }

  private static String capitalise(String text) {
    return toTitle(take(1, text)) + drop(1, text);
  }
}
