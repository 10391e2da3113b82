package textfold.read;

import static textfold.internal.Require.notNull;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.many;
import static textfold.parse.Combinators.refine;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Either;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import textfold.internal.Require;
import textfold.internal.Utf16;
import textfold.parse.Located;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;
import textfold.replace.Rule;

/**
 * The syntax in which the {@code text-replace} command takes rules: {@code (search DELIM
 * replacement (DELIM | end))*}, with no quoting or trimming.
 *
 * <p>Delimiters are interchangeable, and the first listed that matches wins. The first character of
 * a search string is always literal, so {@code ,,X} replaces commas. A replacement may be empty.
 */
public final class ReplacementLists {
  private static final List<String> NEWLINES = List.of("\r\n", "\n");

  private ReplacementLists() {}

  /**
   * A list whose strings are separated by any of {@code delimiters}.
   *
   * <pre>{@code
   * Parse.all(replacementList(List.of(",")), "a,b,c,").get().map(Located::start)   // List(0, 4)
   * }</pre>
   *
   * @throws IllegalArgumentException if there is no delimiter, or an empty one
   */
  public static Parser<List<Located<Rule>>> replacementList(Iterable<String> delimiters) {
    List<String> all = checked("replacementList", delimiters);
    if (all.isEmpty()) {
      throw new IllegalArgumentException("replacementList: delimiters is empty");
    }
    return many(pair(all));
  }

  /**
   * A list in which LF and CRLF are delimiters too, tried first, and blank lines between pairs are
   * skipped.
   *
   * @throws IllegalArgumentException if a delimiter is empty
   */
  public static Parser<List<Located<Rule>>> replacementLines(Iterable<String> delimiters) {
    List<String> all = checked("replacementLines", delimiters).prependAll(NEWLINES);
    Parser<Void> blankLines = anyOf(NEWLINES).skipMany();
    return blankLines.next(many(pair(all).followedBy(blankLines)));
  }

  private static List<String> checked(String function, Iterable<String> delimiters) {
    notNull(function, "delimiters", delimiters);
    List<String> all = List.ofAll(delimiters);
    all.forEach(delimiter -> Require.notEmpty(function, "a delimiter", delimiter));
    return all;
  }

  private static Parser<Located<Rule>> pair(List<String> delimiters) {
    Parser<Void> delimiter = anyOf(delimiters);
    Parser<Void> field = upToAnyOf(delimiters.toJavaArray(String[]::new));
    Parser<String> text = Scanners.ANY_CHAR.next(field).source();
    String choices = delimiters.remove("\r\n").map(MessageQuotes::quote).mkString(" or ");
    Parser<String> search =
        refine(
            Parsers.sequence(text, delimiter.succeeds(), Tuple::of),
            read -> searchString(read._1(), read._2(), choices));
    return located(Parsers.sequence(search, field.source(), Rule::of))
        .followedBy(delimiter.or(Parsers.EOF.cast()));
  }

  private static Either<String, String> searchString(
      String text, boolean delimited, String choices) {
    if (!delimited) {
      return Either.left(
          "the search string "
              + MessageQuotes.quote(text)
              + " has no replacement: expecting "
              + choices
              + " after it");
    }
    return Utf16.loneSurrogate(text) < 0
        ? Either.right(text)
        : Either.left("the search string holds half a surrogate pair");
  }

  private static Parser<Void> anyOf(List<String> delimiters) {
    return Parsers.or(delimiters.map(Scanners::string));
  }

  private static Parser<Void> upToAnyOf(String[] delimiters) {
    return Steps.scanner(
        "",
        (text, from, end) -> {
          for (int at = from; at < end; at++) {
            for (String delimiter : delimiters) {
              if (Matchers.hasAt(delimiter, text, at)) {
                return at;
              }
            }
          }
          return end;
        });
  }
}
