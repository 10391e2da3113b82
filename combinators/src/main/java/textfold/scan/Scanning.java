package textfold.scan;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jparsec.Parser;
import textfold.list.Accumulations;
import textfold.parse.Located;
import textfold.parse.ParseError;
import textfold.replace.Match;
import textfold.replace.Replacer;
import textfold.text.Folds;

/** Searches with a parser. Each costs one attempt of the parser for each character, at most. */
public final class Scanning {
  private Scanning() {}

  /**
   * Every match with its place.
   *
   * <pre>{@code
   * findAll(decimal(), "a1 b22")   // Right(List(Located(1, 1, 2), Located(22, 4, 6)))
   * }</pre>
   */
  public static <A> Either<ParseError, List<Located<A>>> findAll(Parser<A> pattern, String text) {
    notNull("findAll", "pattern", pattern, "text", text);

    return PatternSearch.run(pattern, text, Integer.MAX_VALUE);
  }

  /**
   * What stands before the first match, its value, and what stands after it.
   *
   * <pre>{@code
   * breakAt(decimal(), "a12b3")   // Right(Some(("a", 12, "b3")))
   * }</pre>
   */
  public static <A> Either<ParseError, Option<Tuple3<String, A, String>>> breakAt(
      Parser<A> pattern, String text) {
    notNull("breakAt", "pattern", pattern, "text", text);

    return PatternSearch.run(pattern, text, 1)
        .map(
            found ->
                found
                    .headOption()
                    .map(
                        match ->
                            Tuple.of(
                                text.substring(0, match.start()),
                                match.value(),
                                text.substring(match.end()))));
  }

  /**
   * The text between the matches of {@code separator}.
   *
   * <pre>{@code
   * splitBy(decimal(), "a1b22")   // Right(List("a", "b", ""))
   * splitBy(decimal(), "a1b22", KEEP_SEPARATORS, DROP_BLANKS)   // Right(List("a", "1", "b", "22"))
   * }</pre>
   */
  public static Either<ParseError, List<String>> splitBy(
      Parser<?> separator, String text, SplitOption... options) {
    notNull("splitBy", "separator", separator, "text", text, "options", options);

    List<SplitOption> chosen = List.of(options);
    return findAll(separator.source(), text)
        .map(
            found ->
                pieces(
                    found,
                    text,
                    match ->
                        chosen.contains(SplitOption.KEEP_SEPARATORS)
                            ? List.of(match)
                            : List.empty()))
        .map(
            pieces ->
                chosen.contains(SplitOption.DROP_BLANKS)
                    ? pieces.filter(piece -> !piece.isEmpty())
                    : pieces);
  }

  /**
   * {@code text} without the matches.
   *
   * <pre>{@code
   * cut(chunk("$", "$"), "a $x y$ b")   // Right("a  b")
   * }</pre>
   */
  public static Either<ParseError, String> cut(Parser<?> pattern, String text) {
    notNull("cut", "pattern", pattern, "text", text);

    return rewrite(pattern, value -> "", text);
  }

  /**
   * Replaces each match by what {@code f} makes of its value.
   *
   * <pre>{@code
   * rewrite(decimalInt(), n -> "" + 2 * n, "3 by 4")   // Right("6 by 8")
   * }</pre>
   */
  public static <A> Either<ParseError, String> rewrite(
      Parser<A> pattern, Function<? super A, String> f, String text) {
    notNull("rewrite", "pattern", pattern, "f", f, "text", text);

    return findAll(pattern, text)
        .map(found -> Folds.concat(pieces(found, text, value -> List.of(f.apply(value)))));
  }

  /**
   * As {@link #rewrite}, while carrying a state from the left; it gives the last state too.
   *
   * <pre>{@code
   * rewriteAccum(string("*"), (n, star) -> Tuple.of(n + 1, "" + n), 1, "* *")   // Right((3, "1 2"))
   * }</pre>
   */
  public static <A, S> Either<ParseError, Tuple2<S, String>> rewriteAccum(
      Parser<A> pattern, BiFunction<S, ? super A, Tuple2<S, String>> f, S start, String text) {
    notNull("rewriteAccum", "pattern", pattern, "f", f, "start", start);
    notNull("rewriteAccum", "text", text);

    return findAll(pattern, text)
        .map(
            found ->
                Accumulations.<S, Located<A>, Located<String>>mapAccumL(
                        (state, match) ->
                            f.apply(state, match.value())
                                .map2(
                                    written -> new Located<>(written, match.start(), match.end())),
                        start,
                        found)
                    .map2(written -> Folds.concat(pieces(written, text, List::of))));
  }

  /**
   * Applies {@code replacer} everywhere except where {@code kept} matches. A match that overlaps
   * such a place is left as it is. The text is parsed only if the replacer finds something.
   *
   * <pre>{@code
   * replaceOutside(chunk("<", ">"), Replacer.of(Rule.of("a", "x")), "a <a> a")   // Right("x <a> x")
   * }</pre>
   */
  public static Either<ParseError, String> replaceOutside(
      Parser<?> kept, Replacer replacer, String text) {
    notNull("replaceOutside", "kept", kept, "replacer", replacer, "text", text);
    return matchesOutside(kept, replacer, text)
        .map(
            found ->
                found.map(
                    match ->
                        new Located<>(match.replacement(), (int) match.start(), (int) match.end())))
        .map(found -> Folds.concat(pieces(found, text, List::of)));
  }

  /**
   * The matches that {@link #replaceOutside} replaces.
   *
   * <pre>{@code
   * matchesOutside(chunk("<", ">"), Replacer.of(Rule.of("a", "x")), "a <a> a").get().map(Match::start)   // List(0, 6)
   * }</pre>
   */
  public static Either<ParseError, List<Match>> matchesOutside(
      Parser<?> kept, Replacer replacer, String text) {
    notNull("matchesOutside", "kept", kept, "replacer", replacer, "text", text);
    List<Match> matches = replacer.matches(text).toList();
    return matches.isEmpty()
        ? Either.right(matches)
        : findAll(kept, text).map(places -> outside(places, matches));
  }

  private static List<Match> outside(List<? extends Located<?>> places, List<Match> matches) {
    ArrayList<Match> free = new ArrayList<>();
    List<? extends Located<?>> ahead = places;
    for (Match match : matches) {
      while (!ahead.isEmpty() && ahead.head().end() <= match.start()) {
        ahead = ahead.tail();
      }
      if (ahead.isEmpty() || match.end() <= ahead.head().start()) {
        free.add(match);
      }
    }
    return List.ofAll(free);
  }

  /** The text around the matches, and in place of each match what {@code inPlace} gives. */
  private static <A> List<String> pieces(
      List<Located<A>> matches, String text, Function<A, List<String>> inPlace) {
    ArrayList<String> pieces = new ArrayList<>();
    int copied = 0;
    for (Located<A> match : matches) {
      pieces.add(text.substring(copied, match.start()));
      inPlace.apply(match.value()).forEach(pieces::add);
      copied = match.end();
    }
    pieces.add(text.substring(copied));
    return List.ofAll(pieces);
  }
}
