package textfold.cookbook.languages;

import static textfold.cookbook.languages.Shape.NUMBER;
import static textfold.cookbook.languages.Shape.TEXT;
import static textfold.cookbook.languages.Shape.TEXTS;
import static textfold.cookbook.languages.Shape.TRUTH;
import static textfold.cookbook.languages.Stage.on;
import static textfold.cookbook.languages.Stage.onItems;
import static textfold.cookbook.languages.Stage.onList;
import static textfold.cookbook.languages.Stage.onPair;
import static textfold.cookbook.languages.Stage.onText;
import static textfold.cookbook.languages.Stage.onTexts;
import static textfold.cookbook.languages.Stage.taking;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.label;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.cookbook.languages.Shape.ListOf;
import textfold.cookbook.languages.Shape.PairOf;
import textfold.cookbook.languages.Stage.Step;
import textfold.grid.Tables;
import textfold.list.Bags;
import textfold.list.Chunks;
import textfold.list.Orders;
import textfold.list.Runs;
import textfold.list.Zips;
import textfold.parse.Lexer;
import textfold.read.Numbers;
import textfold.text.Basics;
import textfold.text.Cases;
import textfold.text.Cuts;
import textfold.text.Folds;
import textfold.text.Searches;
import textfold.text.Show;
import textfold.text.Splits;
import textfold.text.Transforms;

/** The pipeline's vocabulary. To add a stage, add a line. */
final class Stages {
  private Stages() {}

  static final Lexer LEXER = Lexer.standard();

  private static final Parser<Integer> COUNT =
      label("a number", LEXER.lexeme(Numbers.decimalInt()));
  private static final Parser<String> STRING = LEXER.quoted('"');
  private static final Parser<String> NEEDLE =
      check(STRING, text -> !text.isEmpty(), "this string cannot be empty");

  /** Each stage's name, and the parser for its arguments. {@code inner} reads a stage as one. */
  static Map<String, Parser<Stage>> all(Parser<Stage> inner) {
    return HashMap.ofEntries(
        plain("lines", onText(TEXTS, Splits::linesAnyEnding)),
        plain("words", onText(TEXTS, Splits::words)),
        plain("chars", onText(TEXTS, text -> Splits.chunksOf(1, text))),
        plain("strip", onText(TEXT, Cuts::strip)),
        plain("toLower", onText(TEXT, Cases::toLower)),
        plain("toUpper", onText(TEXT, Cases::toUpper)),
        plain("toTitle", onText(TEXT, Cases::toTitle)),
        plain("unlines", onTexts(TEXT, Splits::unlines)),
        plain("unwords", onTexts(TEXT, Splits::unwords)),
        plain("concat", onTexts(TEXT, Folds::concat)),
        plain("transpose", onTexts(TEXTS, Transforms::transpose)),
        plain("nub", onList(ListOf::new, List::distinct)),
        plain("occurringOnce", onList(ListOf::new, Bags::occurringOnce)),
        plain("duplicates", onList(ListOf::new, Bags::duplicates)),
        plain(
            "frequencies", onList(item -> new ListOf(new PairOf(item, NUMBER)), Bags::frequencies)),
        plain("runLengths", onList(item -> new ListOf(new PairOf(item, NUMBER)), Runs::runLengths)),
        plain("bigrams", onList(item -> new ListOf(new PairOf(item, item)), Zips::bigrams)),
        plain("group", onList(item -> new ListOf(new ListOf(item)), Runs::group)),
        plain("fst", onPair(PairOf::first, Tuple2::_1)),
        plain("snd", onPair(PairOf::second, Tuple2::_2)),
        plain(
            "length", either(onText(NUMBER, Basics::length), onList(item -> NUMBER, List::length))),
        plain(
            "reverse",
            either(onText(TEXT, Transforms::reverse), onList(ListOf::new, List::reverse))),
        plain(
            "sum",
            on(new ListOf(NUMBER), NUMBER, (List<Number> numbers) -> numbers.sum().intValue())),
        plain("not", on(TRUTH, TRUTH, (Boolean truth) -> !truth)),
        plain("show", (input, needs) -> Either.right(Step.of(TEXT, Show::show))),
        plain("sort", sortOn((input, needs) -> Either.right(Step.of(input, item -> item)))),
        plain("table", taking("a list of pairs, or of lists, without lists inside", Stages::table)),
        with(
            "take",
            COUNT,
            n ->
                either(
                    onText(TEXT, text -> Cuts.take(n, text)),
                    onList(ListOf::new, items -> items.take(n)))),
        with(
            "drop",
            COUNT,
            n ->
                either(
                    onText(TEXT, text -> Cuts.drop(n, text)),
                    onList(ListOf::new, items -> items.drop(n)))),
        with(
            "chunksOf",
            COUNT,
            n -> onList(item -> new ListOf(new ListOf(item)), items -> Chunks.chunksOf(n, items))),
        with("splitOn", NEEDLE, needle -> onText(TEXTS, text -> Splits.splitOn(needle, text))),
        with("count", NEEDLE, needle -> onText(NUMBER, text -> Searches.count(needle, text))),
        with(
            "isInfixOf", STRING, needle -> onText(TRUTH, text -> Searches.isInfixOf(needle, text))),
        with(
            "isPrefixOf",
            STRING,
            prefix -> onText(TRUTH, text -> Searches.isPrefixOf(prefix, text))),
        with(
            "intercalate",
            STRING,
            glue -> onTexts(TEXT, texts -> Transforms.intercalate(glue, texts))),
        with(
            "replace",
            Parsers.sequence(NEEDLE, STRING, Tuple::of),
            rule -> onText(TEXT, text -> Transforms.replace(rule._1(), rule._2(), text))),
        with("map", inner, Stages::map),
        with("filter", inner, Stages::filter),
        with("sortOn", inner, Stages::sortOn));
  }

  private static Tuple2<String, Parser<Stage>> plain(String name, Stage stage) {
    return Tuple.of(name, Parsers.constant(stage));
  }

  private static <A> Tuple2<String, Parser<Stage>> with(
      String name, Parser<A> argument, Function<A, Stage> stage) {
    return Tuple.of(name, argument.map(stage));
  }

  private static Stage either(Stage forText, Stage forList) {
    return (input, needs) ->
        (input.equals(TEXT) ? forText : forList)
            .fit(input, wanted -> needs.apply("a text or a list"));
  }

  private static Stage map(Stage inner) {
    return onItems(
        inner,
        "a list",
        (item, f) ->
            Option.some(
                Step.of(new ListOf(f.output()), (List<Object> items) -> items.map(f.run()))));
  }

  private static Stage filter(Stage inner) {
    return onItems(
        inner,
        "a test that gives a truth value",
        (item, test) ->
            Option.when(
                test.output().equals(TRUTH),
                Step.of(
                    new ListOf(item),
                    (List<Object> items) ->
                        items.filter(each -> (Boolean) test.run().apply(each)))));
  }

  @SuppressWarnings("unchecked") // Every flat value is comparable with those of its shape.
  private static Stage sortOn(Stage inner) {
    return onItems(
        inner,
        "keys without lists inside",
        (item, key) ->
            Option.when(
                key.output().isFlat(),
                Step.of(
                    new ListOf(item),
                    (List<Object> items) ->
                        Orders.sortOn(each -> (Comparable<Object>) key.run().apply(each), items))));
  }

  private static Option<Step> table(Shape input) {
    Shape row = input instanceof ListOf list ? list.item() : TEXT;
    boolean fits =
        row instanceof ListOf cells ? cells.item().isFlat() : row instanceof PairOf && row.isFlat();
    return Option.when(
        fits,
        Step.of(
            TEXT, (List<Object> rows) -> Splits.unlines(Tables.table(rows.map(Stages::cells)))));
  }

  private static List<String> cells(Object row) {
    Iterable<?> cells = row instanceof Tuple pair ? pair.toSeq() : (List<?>) row;
    return List.ofAll(cells).map(cell -> cell instanceof String text ? text : Show.show(cell));
  }
}
