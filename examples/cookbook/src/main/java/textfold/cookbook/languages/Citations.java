package textfold.cookbook.languages;

import static textfold.list.Keys.classesOn;
import static textfold.list.Keys.firstRepeatedKey;
import static textfold.parse.CodePoints.string;
import static textfold.parse.CodePoints.takeWhile1;
import static textfold.parse.Combinators.abortAt;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.orAbort;
import static textfold.scan.Scanning.findAll;
import static textfold.scan.Scanning.rewrite;
import static textfold.text.Cases.toTitle;
import static textfold.text.Cuts.drop;
import static textfold.text.Cuts.take;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Located;
import textfold.parse.ParseError;
import textfold.text.Chars;

/**
 * Numbers works by author. {@code #author/title/key/} defines one, and {@code #see/key/} cites it,
 * before or after. A {@code #} that is not followed by a word and a slash is plain text.
 */
public final class Citations {
  private Citations() {}

  private record Work(String author, String title, Located<String> key) {}

  private static final Parser<String> SLASH = string("/");
  private static final Parser<Located<String>> CITATION = string("#see/").next(field("key"));
  private static final Parser<Work> WORK =
      Parsers.sequence(
          string("#see/")
              .not()
              .next(
                  takeWhile1(
                          "an author",
                          c -> Chars.isAlpha(c) || Chars.isMark(c) || c == '-' || c == '\'')
                      .between(string("#"), SLASH)),
          field("title"),
          field("key"),
          (author, title, key) -> new Work(capitalise(author), capitalise(title.value()), key));

  /** {@code text} with every definition and citation written out. */
  public static Either<ParseError, String> resolve(String text) {
    return findAll(WORK, text)
        .flatMap(found -> labels(found.map(Located::value), text))
        .flatMap(labels -> rewrite(written(labels), label -> label, text));
  }

  /** Each key's label, such as {@code Ada 2}. */
  private static Either<ParseError, Map<String, String>> labels(List<Work> works, String text) {
    var repeated = firstRepeatedKey(works.map(work -> Tuple.of(work.key().value(), work.key())));
    if (repeated.isDefined()) {
      Located<String> key = repeated.get()._3();
      return Either.left(ParseError.at(text, key.start(), key.end(), "another work has this key"));
    }
    return Either.right(
        TreeMap.ofEntries(
            classesOn(Work::author, works)
                .flatMap(
                    own ->
                        own.zipWithIndex(
                            (work, i) ->
                                Tuple.of(work.key().value(), work.author() + " " + (i + 1))))));
  }

  private static Parser<String> written(Map<String, String> labels) {
    return Parsers.or(
        CITATION.next(
            key ->
                labels
                    .get(key.value())
                    .map(Parsers::constant)
                    .getOrElse(() -> abortAt(key, "no work has this key"))),
        WORK.map(work -> labels.get(work.key().value()).get() + ": " + work.title()));
  }

  private static Parser<Located<String>> field(String name) {
    Parser<String> text = takeWhile1(name, c -> "/#\r\n".indexOf(c) < 0);
    return located(orAbort(text, "the " + name + " is missing"))
        .followedBy(orAbort(SLASH, "expecting \"/\" after the " + name));
  }

  private static String capitalise(String text) {
    return toTitle(take(1, text)) + drop(1, text);
  }
}
