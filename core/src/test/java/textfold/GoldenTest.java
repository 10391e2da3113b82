package textfold;

import static textfold.list.Accumulations.*;
import static textfold.list.Bags.*;
import static textfold.list.Choices.*;
import static textfold.list.Chunks.*;
import static textfold.list.Indices.*;
import static textfold.list.Keys.*;
import static textfold.list.Orders.*;
import static textfold.list.Runs.*;
import static textfold.list.Sublists.*;
import static textfold.list.Zips.*;
import static textfold.text.Basics.*;
import static textfold.text.Cuts.*;
import static textfold.text.Folds.*;
import static textfold.text.Padding.*;
import static textfold.text.Searches.*;
import static textfold.text.Splits.*;
import static textfold.text.Transforms.*;
import static textfold.text.Unfolds.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import textfold.list.Bags;
import textfold.list.Choices;
import textfold.list.Chunks;
import textfold.list.Likeness;
import textfold.list.Orders;
import textfold.list.Sublists;
import textfold.list.Zips;
import textfold.text.Basics;
import textfold.text.Cases;
import textfold.text.Chars;
import textfold.text.Cuts;
import textfold.text.Folds;
import textfold.text.Searches;
import textfold.text.Splits;
import textfold.text.Transforms;
import textfold.text.Unfolds;

/**
 * Makes the calls of {@code src/test/haskell/Golden.hs}, and expects the lines that it printed.
 * Text and list functions are imported together, so this compiles only while none is ambiguous.
 */
class GoldenTest {
  static final List<String> TEXTS = List.of("", "a", "aaab", "ab😀ba😀", " b, \uffffa ");
  private static final List<String> CASED =
      List.of(
          "",
          "she'll say 'NO' 1st",
          "ß µ ﬁn",
          "İi Iı",
          "ΟΣ Σς",
          "ǆ Ǆǅ",
          "ŉ \u0390 ᾳᾳ",
          "𐐨𐐀",
          "e\u0301E\u00a0e");
  private static final List<String> SPACED =
      List.of(
          "",
          "\n",
          "x\n",
          "a\r\n\nb\rc",
          " \t a  b\u000b\f",
          "\u00a0a\u3000\u202fb\u1680",
          "\u0085a\u001c\u200b\u2028",
          "\u2007😀 ");
  private static final List<String> NEEDLES = List.of("a", "aa", "😀", "ab");
  private static final List<String> AFFIXES = NEEDLES.prepend("");
  private static final List<List<String>> PIECES = List.of(List.empty(), List.of(""), TEXTS);
  static final List<Integer> COUNTS = List.of(-1, 0, 1, 3, 9);
  static final List<Integer> CHARACTERS = List.of(97, 0x1F600, 0xD800);
  static final List<List<Integer>> LISTS =
      List.of(List.empty(), List.of(1), List.of(2, 2, -1, 2), List.of(3, 1, 2, 1, 2));
  static final List<List<Integer>> PARTS =
      List.of(List.empty(), List.of(2), List.of(1, 2), List.of(2, 2));
  private static final List<List<List<Integer>>> NESTED =
      List.of(List.empty(), List.<List<Integer>>of(List.<Integer>empty()), LISTS);

  private final Answers answers = new Answers();

  @TestFactory
  Iterable<DynamicTest> eachFunctionAnswersAsGhcDoes() throws IOException {
    makingAndTransforming();
    foldingAndBuilding();
    cuttingAndSplitting();
    searching();
    lists();
    orders();
    SplitCalls.make(answers);
    CharCalls.make(answers);
    PreludeCalls.make(answers);
    return answers.against("ghc-answers.txt");
  }

  private void makingAndTransforming() {
    answers.each("pack", List.of(List.empty(), CHARACTERS), Basics::pack);
    answers.each("unpack", TEXTS, Basics::unpack);
    answers.each("singleton", CHARACTERS, Basics::singleton);
    answers.each("empty", List.of(Tuple.empty()), unit -> empty());
    answers.each("cons", CHARACTERS, NEEDLES, Basics::cons);
    answers.each("snoc", NEEDLES, CHARACTERS, Basics::snoc);
    answers.each("append", TEXTS, t -> append(t, reverse(t)));
    answers.each("uncons", TEXTS, Basics::uncons);
    answers.each("unsnoc", TEXTS, Basics::unsnoc);
    answers.each("head", TEXTS, Basics::head);
    answers.each("last", TEXTS, Basics::last);
    answers.each("tail", TEXTS, Basics::tail);
    answers.each("init", TEXTS, Basics::init);
    answers.each("isEmpty", TEXTS, Basics::isEmpty);
    answers.each("length", TEXTS, Basics::length);
    answers.each("compareLength", TEXTS, COUNTS, Basics::compareLength);
    answers.each("map", TEXTS, t -> map(c -> c == 'a' ? 0xDC00 : c + 1, t));
    answers.each("intercalate", NEEDLES, PIECES, (n, ts) -> intercalate(n, ts));
    answers.each("intersperse", CHARACTERS, TEXTS, Transforms::intersperse);
    answers.each("transpose", PIECES, ts -> transpose(ts));
    answers.each("reverse", TEXTS, Transforms::reverse);
    answers.each("replace", NEEDLES, TEXTS, (n, t) -> replace(n, "<a>", t));
    answers.each("toCaseFold", CASED, Cases::toCaseFold);
    answers.each("toLower", CASED, Cases::toLower);
    answers.each("toUpper", CASED, Cases::toUpper);
    answers.each("toTitle", CASED, Cases::toTitle);
    answers.each("justifyLeft", COUNTS, TEXTS, (n, t) -> justifyLeft(n, 0x1F600, t));
    answers.each("justifyRight", COUNTS, TEXTS, (n, t) -> justifyRight(n, '.', t));
    answers.each("center", COUNTS, TEXTS, (n, t) -> center(n, '.', t));
    answers.each("zip", NEEDLES, TEXTS, Transforms::zip);
    answers.each("zipWith", NEEDLES, TEXTS, (a, b) -> zipWith(GoldenTest::mix, a, b));
  }

  private void foldingAndBuilding() {
    Function<Integer, Option<Tuple2<Integer, Integer>>> countdown =
        n -> Option.when(n > 0, Tuple.of(0xD7FD + n, n - 1));
    answers.each("foldl", TEXTS, t -> foldl((n, c) -> 2 * n + c, 1, t));
    answers.each("foldl1", TEXTS, t -> foldl1(GoldenTest::mix, t));
    answers.each("foldr", TEXTS, t -> foldr((c, n) -> 2 * n + c, 1, t));
    answers.each("foldr1", TEXTS, t -> foldr1(GoldenTest::mix, t));
    answers.each("concat", PIECES, Folds::concat);
    answers.each("concatMap", TEXTS, t -> concatMap(c -> cons(c, "-"), t));
    answers.each("any", TEXTS, t -> any(Chars::isAlpha, t));
    answers.each("all", TEXTS, t -> all(Chars::isAlpha, t));
    answers.each("maximum", TEXTS, Folds::maximum);
    answers.each("minimum", TEXTS, Folds::minimum);
    answers.each("scanl", TEXTS, t -> scanl(GoldenTest::mix, 'z', t));
    answers.each("scanl1", TEXTS, t -> scanl1(GoldenTest::mix, t));
    answers.each("scanr", TEXTS, t -> scanr(GoldenTest::mix, 'z', t));
    answers.each("scanr1", TEXTS, t -> scanr1(GoldenTest::mix, t));
    answers.each("mapAccumL", TEXTS, t -> mapAccumL((n, c) -> Tuple.of(n + c, 97 + n % 26), 0, t));
    answers.each("mapAccumR", TEXTS, t -> mapAccumR((n, c) -> Tuple.of(n + c, 97 + n % 26), 0, t));
    answers.each("replicate", COUNTS, NEEDLES, Unfolds::replicate);
    answers.each("unfoldr", COUNTS, n -> unfoldr(countdown, n));
    answers.each("unfoldrN", COUNTS, n -> unfoldrN(n, countdown, 4));
  }

  private void cuttingAndSplitting() {
    answers.each("take", COUNTS, TEXTS, Cuts::take);
    answers.each("takeEnd", COUNTS, TEXTS, Cuts::takeEnd);
    answers.each("drop", COUNTS, TEXTS, Cuts::drop);
    answers.each("dropEnd", COUNTS, TEXTS, Cuts::dropEnd);
    answers.each("takeWhile", TEXTS, t -> takeWhile(c -> c != 'b', t));
    answers.each("takeWhileEnd", TEXTS, t -> takeWhileEnd(c -> c != 'b', t));
    answers.each("dropWhile", TEXTS, t -> dropWhile(c -> c != 'b', t));
    answers.each("dropWhileEnd", TEXTS, t -> dropWhileEnd(c -> c != 'b', t));
    answers.each("dropAround", TEXTS, t -> dropAround(c -> c != 'b', t));
    answers.each("strip", SPACED, Cuts::strip);
    answers.each("stripStart", SPACED, Cuts::stripStart);
    answers.each("stripEnd", SPACED, Cuts::stripEnd);
    answers.each("splitAt", COUNTS, TEXTS, Cuts::splitAt);
    answers.each("breakOn", NEEDLES, TEXTS, Cuts::breakOn);
    answers.each("breakOnEnd", NEEDLES, TEXTS, Cuts::breakOnEnd);
    answers.each("breakWhen", TEXTS, t -> breakWhen(c -> c > 'a', t));
    answers.each("span", TEXTS, t -> span(Chars::isAlpha, t));
    answers.each("group", TEXTS, t -> group(t));
    answers.each("groupBy", TEXTS, t -> groupBy((a, b) -> a < b, t));
    answers.each("inits", TEXTS, t -> inits(t));
    answers.each("tails", TEXTS, t -> tails(t));
    answers.each("splitOn", NEEDLES, TEXTS, (n, t) -> splitOn(n, t));
    answers.each("split", TEXTS, t -> split(c -> c > 'a', t));
    answers.each("chunksOf", COUNTS, TEXTS, (n, t) -> chunksOf(n, t));
    answers.each("lines", SPACED, Splits::lines);
    answers.each("words", SPACED, Splits::words);
    answers.each("unlines", PIECES, Splits::unlines);
    answers.each("unwords", PIECES, Splits::unwords);
  }

  private void searching() {
    answers.each("isPrefixOf", AFFIXES, TEXTS, Searches::isPrefixOf);
    answers.each("isSuffixOf", AFFIXES, TEXTS, Searches::isSuffixOf);
    answers.each("isInfixOf", AFFIXES, TEXTS, (n, t) -> isInfixOf(n, t));
    answers.each("stripPrefix", AFFIXES, TEXTS, (n, t) -> stripPrefix(n, t));
    answers.each("stripSuffix", AFFIXES, TEXTS, Searches::stripSuffix);
    answers.each("commonPrefixes", List.of("", "ab😁"), TEXTS, Searches::commonPrefixes);
    answers.each("filter", TEXTS, t -> filter(c -> c > 'a', t));
    answers.each("breakOnAll", NEEDLES, TEXTS, Searches::breakOnAll);
    answers.each("find", TEXTS, t -> find(c -> c > 'b', t));
    answers.each("partition", TEXTS, t -> partition(Chars::isAlpha, t));
    answers.each("index", TEXTS, COUNTS, Searches::index);
    answers.each("findIndex", TEXTS, t -> findIndex(c -> c == 'a', reverse(t)));
    answers.each("count", NEEDLES, TEXTS, Searches::count);
  }

  private void lists() {
    Predicate<Integer> even = x -> x % 2 == 0;
    Function<Integer, Option<Integer>> half = x -> Option.when(even.test(x), x / 2);
    answers.each("L.transpose", NESTED, xss -> transpose(xss));
    answers.each("L.group", LISTS, xs -> group(xs));
    answers.each("L.groupBy", LISTS, xs -> groupBy((a, b) -> a > b, xs));
    answers.each("L.inits", LISTS, xs -> inits(xs));
    answers.each("L.tails", LISTS, xs -> tails(xs));
    answers.each("L.intercalate", PARTS, NESTED, (xs, xss) -> intercalate(xs, xss));
    answers.each("L.stripPrefix", PARTS, LISTS, (xs, ys) -> stripPrefix(xs, ys));
    answers.each("L.isInfixOf", PARTS, LISTS, (xs, ys) -> isInfixOf(xs, ys));
    answers.each("L.isSubsequenceOf", PARTS, LISTS, Sublists::isSubsequenceOf);
    answers.each("L.subsequences", LISTS, xs -> subsequences(xs));
    answers.each("L.permutations", PARTS.append(List.range(1, 6)), Choices::permutations);
    answers.each("L.difference", LISTS, PARTS, Bags::difference);
    answers.each("L.union", PARTS, LISTS, Bags::union);
    answers.each("L.nubBy", LISTS, xs -> nubBy((a, b) -> a < b, xs));
    answers.each("L.insert", COUNTS, LISTS, Orders::insert);
    answers.each("L.lookup", COUNTS, LISTS, (key, xs) -> lookup(key, xs.zipWithIndex()));
    answers.each("L.elemIndices", LISTS, xs -> elemIndices(2, xs));
    answers.each("L.findIndices", LISTS, xs -> findIndices(even.negate(), xs));
    answers.each("L.mapAccumL", LISTS, xs -> mapAccumL((s, x) -> Tuple.of(s + x, s * x), 1, xs));
    answers.each("L.mapAccumR", LISTS, xs -> mapAccumR((s, x) -> Tuple.of(s + x, s * x), 1, xs));
    answers.each("L.scanl1", LISTS, xs -> scanl1((a, b) -> a - b, xs));
    answers.each("L.scanr1", LISTS, xs -> scanr1((a, b) -> a - b, xs));
    answers.each("L.zip3", PARTS, LISTS, (xs, ys) -> zip3(xs, ys, ys.drop(3)));
    answers.each("L.sortOn", LISTS, xs -> sortOn(even::test, xs));
    answers.each(
        "L.sortOn",
        List.<List<String>>of(List.of("😀", "\uffff", "a", "")),
        ts -> sortOn(t -> t, ts));
    answers.each(
        "L.maximumBy", LISTS, xs -> maximumBy(Comparator.comparing(even.negate()::test), xs));
    answers.each("L.mapMaybe", LISTS, xs -> mapMaybe(half, xs));
    answers.each("L.catMaybes", LISTS, xs -> catMaybes(xs.map(half)));
    answers.each("L.span", LISTS, xs -> span(x -> x > 1, xs));
    answers.each("L.splitOn", PARTS.tail(), LISTS, (xs, ys) -> splitOn(xs, ys));
    answers.each("L.splitWhen", LISTS, xs -> splitWhen(even, xs));
    answers.each("L.splitPlaces", PARTS.prepend(COUNTS), LISTS, Chunks::splitPlaces);
    answers.each("L.chunksOf", COUNTS.drop(2), LISTS, (n, xs) -> chunksOf(n, xs));
  }

  private record Film(String title, int year) {}

  private record Shelf(Option<Film> best, List<Film> others) {}

  private void orders() {
    List<Either<Integer, Integer>> sides = List.of(Either.right(1), Either.left(2), Either.left(1));
    var keys =
        LISTS
            .appendAll(PARTS)
            .map(Option::some)
            .crossProduct(sides)
            .toList()
            .append(Tuple.of(Option.none(), Either.right(0)));
    BiPredicate<Integer, Integer> less = (a, b) -> a < b;
    Film film = new Film("Up", -1);
    answers.each("L.uncons", LISTS, Sublists::uncons);
    answers.each("L.unsnoc", LISTS, Sublists::unsnoc);
    answers.each(
        "L.zipWith3",
        PARTS,
        LISTS,
        (a, b) -> Zips.zipWith3((x, y, z) -> x - y * z, a, b, b.drop(1)));
    answers.each("L.unzip3", LISTS, xs -> Zips.unzip3(xs.map(x -> Tuple.of(x, -x, x % 2 == 0))));
    answers.each("L.deleteBy", COUNTS, LISTS, (n, xs) -> Likeness.deleteBy(less, n, xs));
    answers.each("L.deleteFirstsBy", LISTS, PARTS, (a, b) -> Likeness.deleteFirstsBy(less, a, b));
    answers.each("L.unionBy", PARTS, LISTS, (a, b) -> Likeness.unionBy(less, a, b));
    answers.each("L.intersectBy", LISTS, PARTS, (a, b) -> Likeness.intersectBy(less, a, b));
    answers.each(
        "L.insertBy",
        COUNTS,
        LISTS,
        (n, xs) -> Orders.insertBy(Orders.comparing(x -> x % 2 != 0), n, xs));
    answers.each("L.compare", LISTS.appendAll(PARTS), PARTS, Orders::compare);
    answers.each(
        "L.comparing", NESTED.takeRight(1), xss -> xss.sorted(Orders.comparing(xs -> xs.drop(1))));
    answers.each("L.sort", List.fill(1, keys), Orders::sort);
    answers.each("L.maximum", NESTED.removeAt(1), Orders::maximum);
    answers.each("L.minimum", List.of(List.empty(), LISTS.tail()), Orders::minimum);
    answers.each(
        "L.show", () -> Tuple.of(Option.some(film), new Shelf(Option.some(film), List.of(film))));
  }

  private static int mix(int a, int b) {
    return 97 + (2 * a + b) % 26;
  }
}
