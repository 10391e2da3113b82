package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;
import textfold.Prelude;

/** Stretching, cutting and reordering lists. */
final class Reshaping {
  private Reshaping() {}

  // Repeat each item three times.
  //
  // > main = print (concatMap (replicate 3) [1, 2])
  static String tripleEach() {
    return show(concatMap(n -> replicate(3, n), List.of(1, 2)));
  }

  // Duplicate the items at even positions.
  //
  // > main = print (concat (zipWith replicate (cycle [2, 1]) [5, 6, 7, 8]))
  //
  // Zipping with a cycle takes the place of arithmetic on indices.
  static String duplicateEvenPositions() {
    List<List<Integer>> copies =
        zipWith(Prelude::replicate, cycle(List.of(2, 1)), List.of(5, 6, 7, 8));
    return show(concat(copies));
  }

  // Double every other digit from the right, as a card number's check does.
  //
  // > main = print (reverse (zipWith ($) (cycle [id, (* 2)]) (reverse [1, 3, 8, 6])))
  static String doubleEveryOther() {
    List<UnaryOperator<Integer>> inTurn = List.of(n -> n, n -> 2 * n);
    return show(
        reverse(zipWith(UnaryOperator::apply, cycle(inTurn), reverse(List.of(1, 3, 8, 6)))));
  }

  // Move all copies of the first item to the end.
  //
  // > import Data.List (partition)
  // > main = print (uncurry (++) (partition (/= head xs) xs)) where xs = [1, 2, 1, 3]
  //
  // head gives an Option, as the list could be empty.
  static String headToTheEnd() {
    List<Integer> xs = List.of(1, 2, 1, 3);
    var parts = partition(n -> !head(xs).contains(n), xs);
    return show(append(fst(parts), snd(parts)));
  }

  // Cut a list just after an item.
  //
  // > main = print (before ++ take 1 rest) where (before, rest) = break (== 3) [1 .. 10]
  //
  // The library calls this takeWhileInclusive.
  static String cutAfter() {
    var parts = breakWhen(n -> n == 3, enumFromTo(1, 10));
    return show(append(fst(parts), take(1, snd(parts))));
  }

  // Drop trailing zeros.
  //
  // > import Data.List (dropWhileEnd)
  // > main = print (dropWhileEnd (== 0) [1, 0, 2, 0, 0])
  static String dropTrailingZeros() {
    return show(dropWhileEnd(n -> n == 0, List.of(1, 0, 2, 0, 0)));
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
    return show(map(c -> Tuple.of(c, elemIndices(c, chars("banana"))), chars("anx")));
  }

  // Drop each pair (a, b) whose b is the first member of an earlier pair. Drop the later pairs that
  // start with that a too.
  //
  // > keep _ _ [] = []
  // > keep seen banned ((a, b) : rest)
  // >   | a `elem` banned || b `elem` seen = keep (a : seen) (a : banned) rest
  // >   | otherwise = (a, b) : keep (a : seen) banned rest
  // > main = print (keep [] [] [(1, 2), (2, 3), (3, 1), (3, 6), (4, 5), (5, 2), (4, 6)])
  //
  // What a loop would keep in variables travels as arguments.
  static String dropBackReferences() {
    var pairs = zip(List.of(1, 2, 3, 3, 4, 5, 4), List.of(2, 3, 1, 6, 5, 2, 6));
    return show(keep(List.empty(), List.empty(), pairs));
  }

  private static List<Tuple2<Integer, Integer>> keep(
      List<Integer> seen, List<Integer> banned, List<Tuple2<Integer, Integer>> pairs) {
    if (pairs.isEmpty()) {
      return pairs;
    }
    var pair = pairs.head();
    int a = fst(pair);
    return elem(a, banned) || elem(snd(pair), seen)
        ? keep(cons(a, seen), cons(a, banned), drop(1, pairs))
        : cons(pair, keep(cons(a, seen), banned, drop(1, pairs)));
  }

  // Rotate a list three places to the left.
  //
  // > main = print (take (length xs) (drop 3 (cycle xs))) where xs = [1 .. 5]
  //
  // An endless list is a Stream, and take and drop give a Stream for one.
  static String rotateLeft() {
    List<Integer> xs = enumFromTo(1, 5);
    return show(take(length(xs), drop(3, cycle(xs))));
  }
}
