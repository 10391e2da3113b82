package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Either;
import java.util.function.ToIntFunction;
import textfold.Prelude;

/** Sorting, merging and permuting. */
final class Sorting {
  private Sorting() {}

  // Quicksort by a key.
  //
  // > import Data.List (partition)
  // > quicksort _ [] = []
  // > quicksort key (p : xs) = quicksort key small ++ p : quicksort key large
  // >   where (small, large) = partition (\x -> key x < key p) xs
  // > main = print (quicksort length (words "sort these by size"))
  //
  // This recurses, and is quadratic on sorted input. For real work there is sortOn.
  static String quicksortByKey() {
    return show(quicksort(Prelude::length, words("sort these by size")));
  }

  private static <A> List<A> quicksort(ToIntFunction<A> key, List<A> items) {
    return items.isEmpty()
        ? items
        : items
            .tail()
            .partition(item -> key.applyAsInt(item) < key.applyAsInt(items.head()))
            .apply(
                (small, large) ->
                    quicksort(key, large).prepend(items.head()).prependAll(quicksort(key, small)));
  }

  // Sort by merging and by inserting, and compare the results.
  //
  // > import Data.List (insert)
  // > merge (x : xs) (y : ys) | x <= y = x : merge xs (y : ys)
  // >                         | otherwise = y : merge (x : xs) ys
  // > merge xs ys = xs ++ ys
  // > mergeSort xs | length xs < 2 = xs
  // >              | otherwise = merge (mergeSort front) (mergeSort back)
  // >   where (front, back) = splitAt (length xs `div` 2) xs
  // > main = print (mergeSort xs, mergeSort xs == foldr insert [] xs) where xs = [5, 2, 8, 2, 1]
  //
  // Insertion sort is a fold, and so obviously right that it can test the fast one. The library
  // merges with mergeSorted.
  static String mergeSortAndInsertion() {
    List<Integer> items = List.of(5, 2, 8, 2, 1);
    return show(
        Tuple.of(
            mergeSort(items),
            mergeSort(items).equals(items.foldRight(List.<Integer>empty(), Prelude::insert))));
  }

  private static List<Integer> mergeSort(List<Integer> items) {
    return items.length() < 2
        ? items
        : halve(items).apply((front, back) -> merge(mergeSort(front), mergeSort(back)));
  }

  private static List<Integer> merge(List<Integer> xs, List<Integer> ys) {
    if (xs.isEmpty() || ys.isEmpty()) {
      return xs.appendAll(ys);
    }
    return xs.head() <= ys.head()
        ? merge(xs.tail(), ys).prepend(xs.head())
        : merge(xs, ys.tail()).prepend(ys.head());
  }

  // Sort with a comparison that has an effect: here, it may fail.
  //
  // > import Control.Monad (foldM)
  // > insertM _ [] x = pure [x]
  // > insertM before (y : ys) x = do
  // >   first <- before x y
  // >   if first then pure (x : y : ys) else (y :) <$> insertM before ys x
  // > before a b | a == b = Left ("a tie at " ++ show a)
  // >            | otherwise = Right (a < b)
  // > main = print (map (foldM (insertM before) []) [[3, 1, 2], [3, 1, 3]])
  //
  // Do-notation is a chain of flatMap. Java code cannot be written for every monad at once, so
  // choose one.
  static String effectfulComparison() {
    Either<String, List<Integer>> none = Either.right(List.empty());
    return show(
        List.of(List.of(3, 1, 2), List.of(3, 1, 3))
            .map(items -> items.foldLeft(none, (sorted, x) -> sorted.flatMap(ys -> place(x, ys)))));
  }

  private static Either<String, List<Integer>> place(int x, List<Integer> sorted) {
    return sorted.isEmpty()
        ? Either.right(List.of(x))
        : before(x, sorted.head())
            .flatMap(
                first ->
                    first
                        ? Either.right(sorted.prepend(x))
                        : place(x, sorted.tail()).map(rest -> rest.prepend(sorted.head())));
  }

  private static Either<String, Boolean> before(int a, int b) {
    return a == b ? Either.left("a tie at " + a) : Either.right(a < b);
  }

  // Rearrange a list by a list of indices.
  //
  // > main = print (map (words "red green blue" !!) [2, 0, 1])
  static String permuteByIndices() {
    return show(selectAt(List.of(2, 0, 1), words("red green blue")));
  }

  // List the numbers with no prime factor above 5, in order.
  //
  // > hamming = 1 : foldr1 union [map (* k) hamming | k <- [2, 3, 5]]
  // > union (x : xs) (y : ys) = case compare x y of
  // >   LT -> x : union xs (y : ys)
  // >   EQ -> x : union xs ys
  // >   GT -> y : union (x : xs) ys
  // > main = print (take 15 hamming)
  //
  // appendSelf lets a stream be defined in terms of itself. The library joins any number of
  // streams with mergeSortedDistinct.
  static String hammingNumbers() {
    Stream<Integer> hamming =
        Stream.of(1)
            .appendSelf(
                self ->
                    List.of(2, 3, 5)
                        .map(k -> self.map(n -> n * k))
                        .reduceRight((xs, ys) -> unite(xs, ys)));
    return show(hamming.take(15));
  }

  private static Stream<Integer> unite(Stream<Integer> xs, Stream<Integer> ys) {
    int least = Math.min(xs.head(), ys.head());
    return Stream.cons(
        least,
        () -> unite(xs.head() == least ? xs.tail() : xs, ys.head() == least ? ys.tail() : ys));
  }
}
