package textfold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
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
import static textfold.text.Show.show;
import static textfold.text.Splits.*;
import static textfold.text.Transforms.*;
import static textfold.text.Unfolds.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import textfold.list.Bags;
import textfold.list.Choices;
import textfold.list.Chunks;
import textfold.list.Orders;
import textfold.list.Sublists;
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
  private static final List<String> TEXTS = List.of("", "a", "aaab", "ab😀ba😀", " b, \uffffa ");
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
  private static final List<Integer> COUNTS = List.of(-1, 0, 1, 3, 9);
  private static final List<Integer> CHARACTERS = List.of(97, 0x1F600, 0xD800);
  private static final List<List<Integer>> LISTS =
      List.of(List.empty(), List.of(1), List.of(2, 2, -1, 2), List.of(3, 1, 2, 1, 2));
  private static final List<List<Integer>> PARTS =
      List.of(List.empty(), List.of(2), List.of(1, 2), List.of(2, 2));
  private static final List<List<List<Integer>>> NESTED =
      List.of(List.empty(), List.<List<Integer>>of(List.<Integer>empty()), LISTS);

  private final ArrayList<String> answers = new ArrayList<>();

  @Test
  void everyAnswerIsGhcs() throws IOException {
    makingAndTransforming();
    foldingAndBuilding();
    cuttingAndSplitting();
    searching();
    lists();
    try (InputStream golden = GoldenTest.class.getResourceAsStream("ghc-answers.txt")) {
      assertThat(answers)
          .containsExactlyInAnyOrderElementsOf(
              new String(golden.readAllBytes(), UTF_8).lines().toList());
    }
  }

  private void makingAndTransforming() {
    each("pack", List.of(List.empty(), CHARACTERS), Basics::pack);
    each("unpack", TEXTS, Basics::unpack);
    each("singleton", CHARACTERS, Basics::singleton);
    each("empty", List.of(Tuple.empty()), unit -> empty());
    each("cons", CHARACTERS, NEEDLES, Basics::cons);
    each("snoc", NEEDLES, CHARACTERS, Basics::snoc);
    each("append", TEXTS, t -> append(t, reverse(t)));
    each("uncons", TEXTS, Basics::uncons);
    each("unsnoc", TEXTS, Basics::unsnoc);
    each("head", TEXTS, Basics::head);
    each("last", TEXTS, Basics::last);
    each("tail", TEXTS, Basics::tail);
    each("init", TEXTS, Basics::init);
    each("isEmpty", TEXTS, Basics::isEmpty);
    each("length", TEXTS, Basics::length);
    each("compareLength", TEXTS, COUNTS, Basics::compareLength);
    each("map", TEXTS, t -> map(c -> c == 'a' ? 0xDC00 : c + 1, t));
    each("intercalate", NEEDLES, PIECES, (n, ts) -> intercalate(n, ts));
    each("intersperse", CHARACTERS, TEXTS, Transforms::intersperse);
    each("transpose", PIECES, ts -> transpose(ts));
    each("reverse", TEXTS, Transforms::reverse);
    each("replace", NEEDLES, TEXTS, (n, t) -> replace(n, "<a>", t));
    each("toCaseFold", CASED, Cases::toCaseFold);
    each("toLower", CASED, Cases::toLower);
    each("toUpper", CASED, Cases::toUpper);
    each("toTitle", CASED, Cases::toTitle);
    each("justifyLeft", COUNTS, TEXTS, (n, t) -> justifyLeft(n, 0x1F600, t));
    each("justifyRight", COUNTS, TEXTS, (n, t) -> justifyRight(n, '.', t));
    each("center", COUNTS, TEXTS, (n, t) -> center(n, '.', t));
    each("zip", NEEDLES, TEXTS, Transforms::zip);
    each("zipWith", NEEDLES, TEXTS, (a, b) -> zipWith(GoldenTest::mix, a, b));
  }

  private void foldingAndBuilding() {
    Function<Integer, Option<Tuple2<Integer, Integer>>> countdown =
        n -> Option.when(n > 0, Tuple.of(0xD7FD + n, n - 1));
    each("foldl", TEXTS, t -> foldl((n, c) -> 2 * n + c, 1, t));
    each("foldl1", TEXTS, t -> foldl1(GoldenTest::mix, t));
    each("foldr", TEXTS, t -> foldr((c, n) -> 2 * n + c, 1, t));
    each("foldr1", TEXTS, t -> foldr1(GoldenTest::mix, t));
    each("concat", PIECES, Folds::concat);
    each("concatMap", TEXTS, t -> concatMap(c -> cons(c, "-"), t));
    each("any", TEXTS, t -> any(Chars::isAlpha, t));
    each("all", TEXTS, t -> all(Chars::isAlpha, t));
    each("maximum", TEXTS, Folds::maximum);
    each("minimum", TEXTS, Folds::minimum);
    each("scanl", TEXTS, t -> scanl(GoldenTest::mix, 'z', t));
    each("scanl1", TEXTS, t -> scanl1(GoldenTest::mix, t));
    each("scanr", TEXTS, t -> scanr(GoldenTest::mix, 'z', t));
    each("scanr1", TEXTS, t -> scanr1(GoldenTest::mix, t));
    each("mapAccumL", TEXTS, t -> mapAccumL((n, c) -> Tuple.of(n + c, 97 + n % 26), 0, t));
    each("mapAccumR", TEXTS, t -> mapAccumR((n, c) -> Tuple.of(n + c, 97 + n % 26), 0, t));
    each("replicate", COUNTS, NEEDLES, Unfolds::replicate);
    each("unfoldr", COUNTS, n -> unfoldr(countdown, n));
    each("unfoldrN", COUNTS, n -> unfoldrN(n, countdown, 4));
  }

  private void cuttingAndSplitting() {
    each("take", COUNTS, TEXTS, Cuts::take);
    each("takeEnd", COUNTS, TEXTS, Cuts::takeEnd);
    each("drop", COUNTS, TEXTS, Cuts::drop);
    each("dropEnd", COUNTS, TEXTS, Cuts::dropEnd);
    each("takeWhile", TEXTS, t -> takeWhile(c -> c != 'b', t));
    each("takeWhileEnd", TEXTS, t -> takeWhileEnd(c -> c != 'b', t));
    each("dropWhile", TEXTS, t -> dropWhile(c -> c != 'b', t));
    each("dropWhileEnd", TEXTS, t -> dropWhileEnd(c -> c != 'b', t));
    each("dropAround", TEXTS, t -> dropAround(c -> c != 'b', t));
    each("strip", SPACED, Cuts::strip);
    each("stripStart", SPACED, Cuts::stripStart);
    each("stripEnd", SPACED, Cuts::stripEnd);
    each("splitAt", COUNTS, TEXTS, Cuts::splitAt);
    each("breakOn", NEEDLES, TEXTS, Cuts::breakOn);
    each("breakOnEnd", NEEDLES, TEXTS, Cuts::breakOnEnd);
    each("breakWhen", TEXTS, t -> breakWhen(c -> c > 'a', t));
    each("span", TEXTS, t -> span(Chars::isAlpha, t));
    each("group", TEXTS, t -> group(t));
    each("groupBy", TEXTS, t -> groupBy((a, b) -> a < b, t));
    each("inits", TEXTS, t -> inits(t));
    each("tails", TEXTS, t -> tails(t));
    each("splitOn", NEEDLES, TEXTS, (n, t) -> splitOn(n, t));
    each("split", TEXTS, t -> split(c -> c > 'a', t));
    each("chunksOf", COUNTS, TEXTS, (n, t) -> chunksOf(n, t));
    each("lines", SPACED, Splits::lines);
    each("words", SPACED, Splits::words);
    each("unlines", PIECES, Splits::unlines);
    each("unwords", PIECES, Splits::unwords);
  }

  private void searching() {
    each("isPrefixOf", AFFIXES, TEXTS, Searches::isPrefixOf);
    each("isSuffixOf", AFFIXES, TEXTS, Searches::isSuffixOf);
    each("isInfixOf", AFFIXES, TEXTS, (n, t) -> isInfixOf(n, t));
    each("stripPrefix", AFFIXES, TEXTS, (n, t) -> stripPrefix(n, t));
    each("stripSuffix", AFFIXES, TEXTS, Searches::stripSuffix);
    each("commonPrefixes", List.of("", "ab😁"), TEXTS, Searches::commonPrefixes);
    each("filter", TEXTS, t -> filter(c -> c > 'a', t));
    each("breakOnAll", NEEDLES, TEXTS, Searches::breakOnAll);
    each("find", TEXTS, t -> find(c -> c > 'b', t));
    each("partition", TEXTS, t -> partition(Chars::isAlpha, t));
    each("index", TEXTS, COUNTS, Searches::index);
    each("findIndex", TEXTS, t -> findIndex(c -> c == 'a', reverse(t)));
    each("count", NEEDLES, TEXTS, Searches::count);
  }

  private void lists() {
    Predicate<Integer> even = x -> x % 2 == 0;
    Function<Integer, Option<Integer>> half = x -> Option.when(even.test(x), x / 2);
    each("L.transpose", NESTED, xss -> transpose(xss));
    each("L.group", LISTS, xs -> group(xs));
    each("L.groupBy", LISTS, xs -> groupBy((a, b) -> a > b, xs));
    each("L.inits", LISTS, xs -> inits(xs));
    each("L.tails", LISTS, xs -> tails(xs));
    each("L.intercalate", PARTS, NESTED, (xs, xss) -> intercalate(xs, xss));
    each("L.stripPrefix", PARTS, LISTS, (xs, ys) -> stripPrefix(xs, ys));
    each("L.isInfixOf", PARTS, LISTS, (xs, ys) -> isInfixOf(xs, ys));
    each("L.isSubsequenceOf", PARTS, LISTS, Sublists::isSubsequenceOf);
    each("L.subsequences", LISTS, xs -> subsequences(xs));
    each("L.permutations", PARTS.append(List.range(1, 6)), Choices::permutations);
    each("L.difference", LISTS, PARTS, Bags::difference);
    each("L.union", PARTS, LISTS, Bags::union);
    each("L.nubBy", LISTS, xs -> nubBy((a, b) -> a < b, xs));
    each("L.insert", COUNTS, LISTS, Orders::insert);
    each("L.lookup", COUNTS, LISTS, (key, xs) -> lookup(key, xs.zipWithIndex()));
    each("L.elemIndices", LISTS, xs -> elemIndices(2, xs));
    each("L.findIndices", LISTS, xs -> findIndices(even.negate(), xs));
    each("L.mapAccumL", LISTS, xs -> mapAccumL((s, x) -> Tuple.of(s + x, s * x), 1, xs));
    each("L.mapAccumR", LISTS, xs -> mapAccumR((s, x) -> Tuple.of(s + x, s * x), 1, xs));
    each("L.scanl1", LISTS, xs -> scanl1((a, b) -> a - b, xs));
    each("L.scanr1", LISTS, xs -> scanr1((a, b) -> a - b, xs));
    each("L.zip3", PARTS, LISTS, (xs, ys) -> zip3(xs, ys, ys.drop(3)));
    each("L.sortOn", LISTS, xs -> sortOn(even::test, xs));
    each(
        "L.sortOn",
        List.<List<String>>of(List.of("😀", "\uffff", "a", "")),
        ts -> sortOn(t -> t, ts));
    each("L.maximumBy", LISTS, xs -> maximumBy(Comparator.comparing(even.negate()::test), xs));
    each("L.mapMaybe", LISTS, xs -> mapMaybe(half, xs));
    each("L.catMaybes", LISTS, xs -> catMaybes(xs.map(half)));
    each("L.span", LISTS, xs -> span(x -> x > 1, xs));
    each("L.splitOn", PARTS.tail(), LISTS, (xs, ys) -> splitOn(xs, ys));
    each("L.splitWhen", LISTS, xs -> splitWhen(even, xs));
    each("L.splitPlaces", PARTS.prepend(COUNTS), LISTS, Chunks::splitPlaces);
    each("L.chunksOf", COUNTS.drop(2), LISTS, (n, xs) -> chunksOf(n, xs));
  }

  private static int mix(int a, int b) {
    return 97 + (2 * a + b) % 26;
  }

  private <A> void each(String name, List<A> inputs, Function<A, Object> f) {
    inputs.forEach(input -> answers.add(name + " " + show(input) + " = " + show(f.apply(input))));
  }

  private <A, B> void each(
      String name, List<A> firsts, List<B> seconds, BiFunction<A, B, Object> f) {
    each(name, firsts.crossProduct(seconds).toList(), both -> both.apply(f));
  }
}
