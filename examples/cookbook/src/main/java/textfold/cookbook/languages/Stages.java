package textfold.cookbook.languages;

import static textfold.cookbook.languages.Shape.NUMBER;
import static textfold.cookbook.languages.Shape.TEXT;
import static textfold.cookbook.languages.Shape.TEXTS;
import static textfold.cookbook.languages.Shape.TRUTH;
import static textfold.cookbook.languages.Stage.on;
import static textfold.cookbook.languages.Stage.onList;
import static textfold.cookbook.languages.Stage.onPair;
import static textfold.cookbook.languages.Stage.onText;
import static textfold.cookbook.languages.Stage.onTexts;
import static textfold.cookbook.languages.Stage.taking;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.label;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jparsec.Parser;
import textfold.cookbook.languages.Shape.ListOf;
import textfold.cookbook.languages.Shape.PairOf;
import textfold.cookbook.languages.Stage.Step;
import textfold.grid.Tables;
import textfold.list.Bags;
import textfold.list.Chunks;
import textfold.list.Orders;
import textfold.list.Runs;
import textfold.list.Zips;
import textfold.parse.Alternatives;
import textfold.parse.Lexer;
import textfold.parse.Sequences;
import textfold.read.Numbers;
import textfold.text.Basics;
import textfold.text.Cases;
import textfold.text.Cuts;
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

  private static final Parser<Integer> NUMERAL =
      label("a number", LEXER.lexeme(Numbers.signed(Numbers.decimalInt())));
  private static final Parser<BinaryOperator<Integer>> OPERATOR =
      LEXER.choice(
          HashMap.<String, BinaryOperator<Integer>>of(
              "(+)",
              Math::addExact,
              "(-)",
              Math::subtractExact,
              "(*)",
              Math::multiplyExact,
              "max",
              Math::max,
              "min",
              Math::min));

  /** A stage's name, its type in Haskell, and the parser for its arguments. */
  record Entry(String name, String type, Parser<Stage> arguments) {}

  /** {@code inner} reads a stage as an argument. */
  static List<Entry> all(Parser<Stage> inner) {
    return List.of(forText(), forTextOrLists(), forLists(inner), folds(inner), others())
        .flatMap(some -> some);
  }

  private static List<Entry> forText() {
    return List.of(
        plain("lines", "Text -> [Text]", onText(TEXTS, Splits::linesAnyEnding)),
        plain("words", "Text -> [Text]", onText(TEXTS, Splits::words)),
        plain("chars", "Text -> [Text]", onText(TEXTS, text -> Splits.chunksOf(1, text))),
        plain("strip", "Text -> Text", onText(TEXT, Cuts::strip)),
        plain("toLower", "Text -> Text", onText(TEXT, Cases::toLower)),
        plain("toUpper", "Text -> Text", onText(TEXT, Cases::toUpper)),
        plain("toTitle", "Text -> Text", onText(TEXT, Cases::toTitle)),
        plain("unlines", "[Text] -> Text", onTexts(TEXT, Splits::unlines)),
        plain("unwords", "[Text] -> Text", onTexts(TEXT, Splits::unwords)),
        plain("transpose", "[Text] -> [Text]", onTexts(TEXTS, Transforms::transpose)),
        with(
            "splitOn",
            "Text -> Text -> [Text]",
            NEEDLE,
            needle -> onText(TEXTS, text -> Splits.splitOn(needle, text))),
        with(
            "count",
            "Text -> Text -> Int",
            NEEDLE,
            needle -> onText(NUMBER, text -> Searches.count(needle, text))),
        with(
            "isInfixOf",
            "Text -> Text -> Bool",
            STRING,
            needle -> onText(TRUTH, text -> Searches.isInfixOf(needle, text))),
        with(
            "isPrefixOf",
            "Text -> Text -> Bool",
            STRING,
            prefix -> onText(TRUTH, text -> Searches.isPrefixOf(prefix, text))),
        with(
            "intercalate",
            "Text -> [Text] -> Text",
            STRING,
            glue -> onTexts(TEXT, texts -> Transforms.intercalate(glue, texts))),
        with(
            "replace",
            "Text -> Text -> Text -> Text",
            Sequences.inTurn(NEEDLE, STRING),
            rule -> onText(TEXT, text -> Transforms.replace(rule._1(), rule._2(), text))));
  }

  private static List<Entry> forTextOrLists() {
    return List.of(
        plain(
            "length",
            "[a] -> Int",
            either(onText(NUMBER, Basics::length), onList(item -> NUMBER, List::length))),
        plain(
            "reverse",
            "[a] -> [a]",
            either(onText(TEXT, Transforms::reverse), onList(ListOf::new, List::reverse))),
        with(
            "take",
            "Int -> [a] -> [a]",
            COUNT,
            n ->
                either(
                    onText(TEXT, text -> Cuts.take(n, text)),
                    onList(ListOf::new, items -> items.take(n)))),
        with(
            "drop",
            "Int -> [a] -> [a]",
            COUNT,
            n ->
                either(
                    onText(TEXT, text -> Cuts.drop(n, text)),
                    onList(ListOf::new, items -> items.drop(n)))));
  }

  private static List<Entry> forLists(Parser<Stage> inner) {
    return List.of(
        plain("head", "[a] -> a", onList(item -> item, List::head)),
        plain("last", "[a] -> a", onList(item -> item, items -> items.lastOption().get())),
        plain("nub", "[a] -> [a]", onList(ListOf::new, List::distinct)),
        plain("sort", "[a] -> [a]", onList(ListOf::new, Orders::sort)),
        plain("occurringOnce", "[a] -> [a]", onList(ListOf::new, Bags::occurringOnce)),
        plain("duplicates", "[a] -> [a]", onList(ListOf::new, Bags::duplicates)),
        plain(
            "frequencies",
            "[a] -> [(a, Int)]",
            onList(item -> new ListOf(new PairOf(item, NUMBER)), Bags::frequencies)),
        plain(
            "runLengths",
            "[a] -> [(a, Int)]",
            onList(item -> new ListOf(new PairOf(item, NUMBER)), Runs::runLengths)),
        plain(
            "bigrams",
            "[a] -> [(a, a)]",
            onList(item -> new ListOf(new PairOf(item, item)), Zips::bigrams)),
        plain("group", "[a] -> [[a]]", onList(item -> new ListOf(new ListOf(item)), Runs::group)),
        with(
            "chunksOf",
            "Int -> [a] -> [[a]]",
            COUNT,
            n -> onList(item -> new ListOf(new ListOf(item)), items -> Chunks.chunksOf(n, items))),
        plain("concat", "[[a]] -> [a]", taking("a list of texts or of lists", ListStages::concat)),
        plain(
            "table",
            "[(a, b)] -> Text",
            onList(row -> TEXT, rows -> Splits.unlines(Tables.tableOf(rows)))),
        with("map", "(a -> b) -> [a] -> [b]", inner, ListStages::map),
        with(
            "filter",
            "(a -> Bool) -> [a] -> [a]",
            inner,
            test -> ListStages.testing(test, ListOf::new, List::filter)),
        with("sortOn", "(a -> b) -> [a] -> [a]", inner, ListStages::sortOn),
        with("zip", "([a] -> [b]) -> [a] -> [(a, b)]", inner, ListStages::zip));
  }

  private static List<Entry> folds(Parser<Stage> inner) {
    return List.of(
        plain("maximum", "[a] -> a", onList(item -> item, items -> Orders.maximum(items).get())),
        plain("minimum", "[a] -> a", onList(item -> item, items -> Orders.minimum(items).get())),
        plain("sum", "[Int] -> Int", ListStages.fold(items -> items.fold(0, Math::addExact))),
        plain(
            "product",
            "[Int] -> Int",
            ListStages.fold(items -> items.fold(1, Math::multiplyExact))),
        with(
            "foldl",
            "(Int -> Int -> Int) -> Int -> [Int] -> Int",
            Sequences.inTurn(OPERATOR, NUMERAL),
            f -> ListStages.fold(items -> items.foldLeft(f._2(), f._1()))),
        with(
            "foldr",
            "(Int -> Int -> Int) -> Int -> [Int] -> Int",
            Sequences.inTurn(OPERATOR, NUMERAL),
            f -> ListStages.fold(items -> items.foldRight(f._2(), f._1()))),
        with(
            "any",
            "(a -> Bool) -> [a] -> Bool",
            inner,
            test -> ListStages.testing(test, item -> TRUTH, List::exists)),
        with(
            "all",
            "(a -> Bool) -> [a] -> Bool",
            inner,
            test -> ListStages.testing(test, item -> TRUTH, List::forAll)));
  }

  private static List<Entry> others() {
    return List.of(
        plain("fst", "(a, b) -> a", onPair(PairOf::first, Tuple2::_1)),
        plain("snd", "(a, b) -> b", onPair(PairOf::second, Tuple2::_2)),
        plain("not", "Bool -> Bool", on(TRUTH, TRUTH, (Boolean truth) -> !truth)),
        plain("show", "a -> Text", (input, needs) -> Either.right(Step.of(TEXT, Show::show))),
        comparison("==", sign -> sign == 0),
        comparison("/=", sign -> sign != 0),
        comparison("<", sign -> sign < 0),
        comparison("<=", sign -> sign <= 0),
        comparison(">", sign -> sign > 0),
        comparison(">=", sign -> sign >= 0));
  }

  private static Entry plain(String name, String type, Stage stage) {
    return new Entry(name, type, Sequences.pure(stage));
  }

  private static <A> Entry with(
      String name, String type, Parser<A> argument, Function<A, Stage> stage) {
    return new Entry(name, type, argument.map(stage));
  }

  private static Entry comparison(String name, IntPredicate holds) {
    return with(
        name,
        "a -> a -> Bool",
        Alternatives.<Object>choice(NUMERAL, STRING),
        bound ->
            on(
                bound instanceof String ? TEXT : NUMBER,
                TRUTH,
                value -> holds.test(Orders.compare(value, bound))));
  }

  private static Stage either(Stage forText, Stage forList) {
    return (input, needs) ->
        (input.equals(TEXT) ? forText : forList)
            .fit(input, wanted -> needs.apply("a text or a list"));
  }
}
