package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.function.UnaryOperator;
import textfold.Prelude;

/** Stretching, cutting and reordering lists. */
final class Reshaping {
  private Reshaping() {}

  // Repeat each item three times.
  //
  // > main = print (concatMap (replicate 3) [1, 2])
  static String tripleEach() {
    return show(List.of(1, 2).flatMap(n -> List.fill(3, n)));
  }

  // Duplicate the items at even positions.
  //
  // > main = print (concat (zipWith replicate (cycle [2, 1]) [5, 6, 7, 8]))
  //
  // Zipping with a cycle takes the place of arithmetic on indices.
  static String duplicateEvenPositions() {
    return show(fromRunLengths(List.of(5, 6, 7, 8).zip(Stream.of(2, 1).cycle())));
  }

  // Double every other digit from the right, as a card number's check does.
  //
  // > main = print (reverse (zipWith ($) (cycle [id, (* 2)]) (reverse [1, 3, 8, 6])))
  static String doubleEveryOther() {
    List<UnaryOperator<Integer>> inTurn = List.of(n -> n, n -> 2 * n);
    return show(mapCycle(inTurn, List.of(1, 3, 8, 6).reverse()).reverse());
  }

  // Move all copies of the first item to the end.
  //
  // > import Data.List (partition)
  // > main = print (uncurry (++) (partition (/= head xs) xs)) where xs = [1, 2, 1, 3]
  //
  // A tuple's apply method is uncurry.
  static String headToTheEnd() {
    List<Integer> items = List.of(1, 2, 1, 3);
    return show(
        items.partition(n -> !n.equals(items.head())).<List<Integer>>apply(List::appendAll));
  }

  // Cut a list just after an item.
  //
  // > main = print (before ++ take 1 rest) where (before, rest) = break (== 3) [1 .. 10]
  static String cutAfter() {
    return show(takeWhileInclusive(n -> n != 3, List.rangeClosed(1, 10)));
  }

  // Drop trailing zeros.
  //
  // > import Data.List (dropWhileEnd)
  // > main = print (dropWhileEnd (== 0) [1, 0, 2, 0, 0])
  static String dropTrailingZeros() {
    return show(List.of(1, 0, 2, 0, 0).dropRightWhile(n -> n == 0));
  }

  // Tell a sublist from a subsequence.
  //
  // > import Data.List
  // > main = print ([1, 3] `isInfixOf` [1, 2, 3], [1, 3] `isSubsequenceOf` [1, 2, 3])
  //
  // A subsequence may have gaps.
  static String sublistOrSubsequence() {
    List<Integer> part = List.of(1, 3);
    List<Integer> whole = List.of(1, 2, 3);
    return show(Tuple.of(isInfixOf(part, whole), isSubsequenceOf(part, whole)));
  }

  // Turn digits into a string.
  //
  // > import Data.Char (intToDigit)
  // > main = print (map intToDigit [2, 0, 4, 8])
  static String digitsToString() {
    return show(pack(mapMaybe(Prelude::intToDigit, List.of(2, 0, 4, 8))));
  }

  // Find the positions of several items.
  //
  // > import Data.List (elemIndices)
  // > main = print [(c, elemIndices c "banana") | c <- "anx"]
  static String indicesOfSeveral() {
    return show(chars("anx").map(c -> Tuple.of(c, elemIndices(c, chars("banana")))));
  }

  // Drop each pair that points back at an earlier first member, and the later pairs that start as
  // it does.
  //
  // > keep _ _ [] = []
  // > keep seen banned ((a, b) : rest)
  // >   | a `elem` banned || b `elem` seen = keep (a : seen) (a : banned) rest
  // >   | otherwise = (a, b) : keep (a : seen) banned rest
  // > main = print (keep [] [] [(1, 2), (2, 3), (3, 1), (3, 6), (4, 5), (5, 2), (4, 6)])
  //
  // What a loop would keep in variables travels as arguments.
  static String dropBackReferences() {
    var pairs = List.of(1, 2, 3, 3, 4, 5, 4).zip(List.of(2, 3, 1, 6, 5, 2, 6));
    return show(keep(List.empty(), List.empty(), pairs));
  }

  private static List<Tuple2<Integer, Integer>> keep(
      List<Integer> seen, List<Integer> banned, List<Tuple2<Integer, Integer>> pairs) {
    if (pairs.isEmpty()) {
      return pairs;
    }
    int a = pairs.head()._1();
    return banned.contains(a) || seen.contains(pairs.head()._2())
        ? keep(seen.prepend(a), banned.prepend(a), pairs.tail())
        : keep(seen.prepend(a), banned, pairs.tail()).prepend(pairs.head());
  }
}
