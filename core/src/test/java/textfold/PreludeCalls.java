package textfold;

import static textfold.GoldenTest.COUNTS;
import static textfold.GoldenTest.LISTS;
import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * The calls of the list functions, made through the Prelude so that its overloads are tested too.
 */
final class PreludeCalls {
  private PreludeCalls() {}

  static void make(Answers answers) {
    listBasics(answers);
    listCuts(answers);
    listSearches(answers);
    listFolds(answers);
    lazyLists(answers);
    ranges(answers);
    smallFunctions(answers);
    maybes(answers);
    eithers(answers);
    boxedChars(answers);
  }

  private static Either<Integer, Integer> side(int n) {
    return even(n) ? Either.left(n) : Either.right(n);
  }

  private static void listBasics(Answers answers) {
    answers.each("ListBasics.cons", LISTS, xs -> cons(0, xs));
    answers.each("ListBasics.append", LISTS, xs -> append(xs, List.of(7)));
    answers.each("ListBasics.head", LISTS, xs -> head(xs));
    answers.each("ListBasics.last", LISTS, xs -> last(xs));
    answers.each("ListBasics.tail", LISTS, xs -> tail(xs));
    answers.each("ListBasics.init", LISTS, xs -> init(xs));
    answers.each("ListBasics.isEmpty", LISTS, xs -> isEmpty(xs));
    answers.each("ListBasics.length", LISTS, xs -> length(xs));
    answers.each("ListBasics.map", LISTS, xs -> map(x -> x * 2, xs));
    answers.each("ListBasics.reverse", LISTS, xs -> reverse(xs));
    answers.each("ListBasics.intersperse", LISTS, xs -> intersperse(0, xs));
    answers.each("ListBasics.concat", LISTS, xs -> concat(List.of(xs, List.of(7))));
    answers.each("ListBasics.concatMap", LISTS, xs -> concatMap(x -> List.of(x, -x), xs));
    answers.each("ListBasics.replicate", COUNTS, n -> replicate(n, 7));
    answers.each("ListBasics.zip", LISTS, xs -> zip(xs, enumFrom(1)));
    answers.each("ListBasics.zipWith", LISTS, xs -> zipWith((a, b) -> a - b, xs, List.of(1, 2)));
    answers.each("ListBasics.unzip", LISTS, xs -> unzip(zip(xs, enumFrom(1))));
    answers.each("ListBasics.sortBy", LISTS, xs -> sortBy(comparing(x -> even(x)), xs));
  }

  private static void listCuts(Answers answers) {
    answers.each("ListCuts.take", LISTS, xs -> take(2, xs));
    answers.each("ListCuts.drop", LISTS, xs -> drop(2, xs));
    answers.each("ListCuts.splitAt", COUNTS, n -> splitAt(n, List.of(3, 1, 2)));
    answers.each("ListCuts.takeWhile", LISTS, xs -> takeWhile(x -> x > 1, xs));
    answers.each("ListCuts.dropWhile", LISTS, xs -> dropWhile(x -> x > 1, xs));
    answers.each("ListCuts.dropWhileEnd", LISTS, xs -> dropWhileEnd(x -> x > 1, xs));
    answers.each("ListCuts.breakWhen", LISTS, xs -> breakWhen(x -> x < 2, xs));
    answers.each("ListCuts.filter", LISTS, xs -> filter(x -> odd(x), xs));
    answers.each("ListCuts.partition", LISTS, xs -> partition(x -> even(x), xs));
    answers.each("ListCuts.nub", LISTS, xs -> nub(append(xs, List.of(1))));
    answers.each("ListCuts.delete", LISTS, xs -> delete(2, xs));
    answers.each("ListCuts.intersect", LISTS, xs -> intersect(xs, List.of(2, 3)));
  }

  private static void listSearches(Answers answers) {
    answers.each("ListSearches.any", LISTS, xs -> any(x -> x > 2, xs));
    answers.each("ListSearches.all", LISTS, xs -> all(x -> x > 0, xs));
    answers.each("ListSearches.and", LISTS, xs -> and(map(x -> x > 0, xs)));
    answers.each("ListSearches.or", LISTS, xs -> or(map(x -> x > 2, xs)));
    answers.each("ListSearches.elem", LISTS, xs -> elem(2, xs));
    answers.each("ListSearches.notElem", LISTS, xs -> notElem(2, xs));
    answers.each("ListSearches.find", LISTS, xs -> find(x -> x < 3, xs));
    answers.each("ListSearches.findIndex", LISTS, xs -> findIndex(x -> x < 3, xs));
    answers.each("ListSearches.elemIndex", LISTS, xs -> elemIndex(2, xs));
    answers.each("ListSearches.index", COUNTS, n -> index(List.of(3, 1, 2), n));
    answers.each("ListSearches.isPrefixOf", LISTS, xs -> isPrefixOf(List.of(3, 1), xs));
    answers.each("ListSearches.isSuffixOf", LISTS, xs -> isSuffixOf(List.of(1, 2), xs));
  }

  private static void listFolds(Answers answers) {
    answers.each("ListFolds.foldl", LISTS, xs -> foldl((a, b) -> a - b, 10, xs));
    answers.each("ListFolds.foldr", LISTS, xs -> foldr((a, b) -> a - b, 10, xs));
    answers.each("ListFolds.foldl1", LISTS, xs -> foldl1((a, b) -> a - b, xs));
    answers.each("ListFolds.foldr1", LISTS, xs -> foldr1((a, b) -> a - b, xs));
    answers.each("ListFolds.scanl", LISTS, xs -> scanl((a, b) -> a - b, 10, xs));
    answers.each("ListFolds.scanr", LISTS, xs -> scanr((a, b) -> a - b, 10, xs));
    answers.each("ListFolds.minimumBy", LISTS, xs -> minimumBy(comparing(x -> even(x)), xs));
    answers.each("ListFolds.sum", LISTS, xs -> sum(xs));
    answers.each("ListFolds.product", LISTS, xs -> product(xs));
  }

  private static void lazyLists(Answers answers) {
    answers.each("LazyLists.iterate", COUNTS, n -> take(4, iterate(x -> x * 2, n)));
    answers.each("LazyLists.repeat", COUNTS, n -> take(4, repeat(n)));
    answers.each("LazyLists.cycle", LISTS, xs -> take(4, cycle(xs)));
    answers.each(
        "LazyLists.lazyUnfoldr",
        COUNTS,
        n -> take(4, lazyUnfoldr(x -> Option.when(x < 3, Tuple.of(x * x, x + 1)), n)));
    answers.each("LazyLists.cons", COUNTS, n -> take(4, cons(7, enumFrom(n))));
    answers.each("LazyLists.append", COUNTS, n -> take(4, append(List.of(7, 8), enumFrom(n))));
    answers.each("LazyLists.tail", COUNTS, n -> tail(enumFrom(n)).map(rest -> take(2, rest)));
    answers.each("LazyLists.init", COUNTS, n -> init(enumFrom(n)).map(most -> take(2, most)));
    answers.each("LazyLists.map", COUNTS, n -> take(4, map(x -> x * 2, enumFrom(n))));
    answers.each(
        "LazyLists.concatMap", COUNTS, n -> take(4, concatMap(x -> List.of(x, -x), enumFrom(n))));
    answers.each("LazyLists.intersperse", COUNTS, n -> take(4, intersperse(0, enumFrom(n))));
    answers.each("LazyLists.scanl", COUNTS, n -> take(4, scanl(Integer::sum, 0, enumFrom(n))));
    answers.each("LazyLists.take", COUNTS, n -> take(n, filter(x -> x < 10, enumFrom(1))));
    answers.each("LazyLists.drop", COUNTS, n -> take(4, drop(n, enumFrom(1))));
    answers.each(
        "LazyLists.splitAt", COUNTS, n -> splitAt(n, enumFrom(1)).map2(rest -> take(1, rest)));
    answers.each("LazyLists.takeWhile", COUNTS, n -> takeWhile(x -> x < 4, enumFrom(n)));
    answers.each("LazyLists.dropWhile", COUNTS, n -> take(4, dropWhile(x -> x < 4, enumFrom(n))));
    answers.each(
        "LazyLists.breakWhen",
        COUNTS,
        n -> breakWhen(x -> x > 3, enumFrom(n)).map2(rest -> take(1, rest)));
    answers.each("LazyLists.filter", COUNTS, n -> take(4, filter(x -> odd(x), enumFrom(n))));
    answers.each(
        "LazyLists.partition", COUNTS, n -> take(4, snd(partition(x -> odd(x), enumFrom(n)))));
    answers.each("LazyLists.nub", COUNTS, n -> take(4, nub(map(x -> Math.abs(x), enumFrom(n)))));
    answers.each("LazyLists.delete", COUNTS, n -> take(4, delete(2, enumFrom(n))));
    answers.each(
        "LazyLists.intersect",
        COUNTS,
        n -> take(4, intersect(cycle(List.of(1, n, 2)), List.of(2, 3))));
    answers.each("LazyLists.zip", COUNTS, n -> take(4, zip(enumFrom(n), repeat(0))));
    answers.each(
        "LazyLists.zipWith",
        COUNTS,
        n -> take(4, zipWith((a, b) -> a - b, enumFrom(n), repeat(1))));
    answers.each("LazyLists.unzip", COUNTS, n -> take(4, fst(unzip(zip(enumFrom(n), repeat(0))))));
  }

  private static void ranges(Answers answers) {
    answers.each("Ranges.enumFrom", COUNTS, n -> take(3, enumFrom(n)));
    answers.each("Ranges.enumFromThen", COUNTS, n -> take(3, enumFromThen(n, 3)));
    answers.each("Ranges.enumFromTo", COUNTS, n -> enumFromTo(n, 3));
    answers.each("Ranges.enumFromTo", COUNTS, n -> enumFromTo(n, 3L));
    answers.each(
        "Ranges.enumFromThenTo",
        COUNTS,
        n -> List.of(enumFromThenTo(n, 3, 7), enumFromThenTo(n, 0, -2)).map(each -> take(5, each)));
  }

  private static void smallFunctions(Answers answers) {
    answers.each("SmallFunctions.fst", COUNTS, n -> fst(Tuple.of(n, 7)));
    answers.each("SmallFunctions.snd", COUNTS, n -> snd(Tuple.of(7, n)));
    answers.each("SmallFunctions.swap", COUNTS, n -> swap(Tuple.of(n, 7)));
    answers.each(
        "SmallFunctions.curry", LISTS, xs -> zipWith(curry(pair -> fst(pair)), xs, List.of(7, 8)));
    answers.each("SmallFunctions.uncurry", LISTS, xs -> map(uncurry(Integer::sum), zip(xs, xs)));
    answers.each("SmallFunctions.id", LISTS, xs -> map(x -> id(x), xs));
    answers.each("SmallFunctions.constantly", LISTS, xs -> map(constantly(7), xs));
    answers.each(
        "SmallFunctions.flip", LISTS, xs -> zipWith(flip((a, b) -> a - b), xs, List.of(7, 8)));
    answers.each(
        "SmallFunctions.on", LISTS, xs -> zipWith(on(Integer::sum, x -> -x), xs, List.of(7, 8)));
    answers.each("SmallFunctions.equating", LISTS, xs -> groupBy(equating(x -> odd(x)), xs));
    answers.each("SmallFunctions.until", COUNTS, n -> until(x -> x > 20, x -> 2 * x + 3, n));
    answers.each("SmallFunctions.even", COUNTS, n -> even(n));
    answers.each("SmallFunctions.odd", COUNTS, n -> odd(n));
  }

  private static void maybes(Answers answers) {
    answers.each("Maybes.maybe", LISTS, xs -> maybe(0, x -> -x, listToMaybe(xs)));
    answers.each("Maybes.fromMaybe", LISTS, xs -> fromMaybe(0, head(xs)));
    answers.each("Maybes.isJust", LISTS, xs -> isJust(head(xs)));
    answers.each("Maybes.isNothing", LISTS, xs -> isNothing(head(xs)));
    answers.each("Maybes.listToMaybe", LISTS, xs -> listToMaybe(xs));
    answers.each("Maybes.maybeToList", LISTS, xs -> maybeToList(head(xs)));
    answers.each("Maybes.sequence", LISTS, xs -> sequence(map(x -> Option.when(x > 0, x), xs)));
    answers.each("Maybes.traverse", LISTS, xs -> traverse(x -> Option.when(x > 0, -x), xs));
  }

  private static void eithers(Answers answers) {
    answers.each("Eithers.either", COUNTS, n -> either(x -> -x, x -> x * 10, side(n)));
    answers.each("Eithers.isLeft", COUNTS, n -> isLeft(side(n)));
    answers.each("Eithers.isRight", COUNTS, n -> isRight(side(n)));
    answers.each("Eithers.fromLeft", COUNTS, n -> fromLeft(7, side(n)));
    answers.each("Eithers.fromRight", COUNTS, n -> fromRight(7, side(n)));
    answers.each("Eithers.lefts", LISTS, xs -> lefts(map(x -> side(x), xs)));
    answers.each("Eithers.rights", LISTS, xs -> rights(map(x -> side(x), xs)));
    answers.each("Eithers.partitionEithers", LISTS, xs -> partitionEithers(map(x -> side(x), xs)));
    answers.each("Eithers.sequenceEither", LISTS, xs -> sequenceEither(map(x -> side(x), xs)));
    answers.each("Eithers.traverseEither", LISTS, xs -> traverseEither(x -> side(x), xs));
  }

  private static void boxedChars(Answers answers) {
    answers.each("BoxedChars.enumFromTo", COUNTS, n -> enumFromTo('a', 'c'));
  }
}
