package textfold.cookbook.recipes;

import static textfold.Prelude.*;
import static textfold.combinators.Parsec.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Stream;
import textfold.Prelude;
import textfold.grid.Matrix;
import textfold.parse.Parse;

/** Generating candidates lazily, and keeping those that fit. */
final class Searching {
  private Searching() {}

  // Put +, - and exactly one = between some numbers, so that the equation holds.
  //
  // > import Control.Monad (replicateM)
  // > import Data.List.Split (splitOn)
  // > value = sum . map (read . filter (/= '+')) . words
  // > main = print [filter (/= ' ') e | signs <- replicateM 3 [" +", " -", "="],
  // >               let e = concat (zipWith (++) ("" : signs) (words "1 2 3 4")),
  // >               [left, right] <- [splitOn "=" e], value left == value right]
  //
  // A pattern that fails in a comprehension is a filter.
  static String equations() {
    return show(
        cartesianProduct(List.fill(3, List.of("+", "-", "=")))
            .map(signs -> signs.prepend("").zipWith(words("1 2 3 4"), String::concat).mkString())
            .filter(
                equation -> {
                  List<String> sides = splitOn("=", equation);
                  return sides.length() == 2 && value(sides.head()) == value(sides.last());
                }));
  }

  private static int value(String sum) {
    return Parse.all(many(signed(decimalInt())), sum).get().sum().intValue();
  }

  // List the subsets of some primes, and their products.
  //
  // > import Data.List (subsequences)
  // > main = print [(s, product s) | s <- subsequences [2, 3, 5]]
  static String powerSet() {
    return show(subsequences(List.of(2, 3, 5)).map(subset -> Tuple.of(subset, subset.product())));
  }

  // List every way to pair up four players.
  //
  // > import Data.List (delete)
  // > pairings [] = [[]]
  // > pairings (x : xs) = [(x, y) : rest | y <- xs, rest <- pairings (delete y xs)]
  // > main = print (pairings "ABCD")
  //
  // The library has this as pairings, which is lazy.
  static String allPairings() {
    return show(pairUp(chars("ABCD")));
  }

  private static <A> List<List<Tuple2<A, A>>> pairUp(List<A> players) {
    return players.isEmpty()
        ? List.fill(1, List.empty())
        : players
            .tail()
            .flatMap(
                y ->
                    pairUp(players.tail().remove(y))
                        .map(rest -> rest.prepend(Tuple.of(players.head(), y))));
  }

  // Find every path through a maze that visits no room twice.
  //
  // > doors = [(1, 2), (1, 3), (2, 3), (3, 2), (2, 4), (3, 4)]
  // > paths seen 4 = [reverse (4 : seen)]
  // > paths seen room =
  // >   [p | (from, to) <- doors, from == room, to `notElem` seen, p <- paths (room : seen) to]
  // > main = print (paths [] 1)
  //
  // Backtracking is flatMap: a dead end gives the empty list.
  static String mazePaths() {
    return show(
        paths(HashMap.of(1, List.of(2, 3), 2, List.of(3, 4), 3, List.of(2, 4)), List.empty(), 1));
  }

  private static Stream<List<Integer>> paths(
      Map<Integer, List<Integer>> doors, List<Integer> seen, int room) {
    List<Integer> path = seen.prepend(room);
    return room == 4
        ? Stream.<List<Integer>>of(path.reverse())
        : doors
            .getOrElse(room, List.empty())
            .removeAll(seen)
            .toStream()
            .flatMap(next -> paths(doors, path, next));
  }

  // Find the candidates for each cell in the top row of a small Sudoku.
  //
  // > import Data.List ((\\))
  // > board = ["1...", "..2.", ".3..", "...4"]
  // > peers r c = [board !! y !! x | y <- [0 .. 3], x <- [0 .. 3],
  // >              y == r || x == c || (y `div` 2, x `div` 2) == (r `div` 2, c `div` 2)]
  // > main = print ["1234" \\ peers 0 c | c <- [1 .. 3]]
  static String sudokuCandidates() {
    Matrix<Integer> board =
        Matrix.fromRows(words("1... ..2. .3.. ...4").map(Prelude::unpack)).get();
    return show(
        List.of(1, 2, 3).map(column -> pack(difference(unpack("1234"), peers(board, 0, column)))));
  }

  private static List<Integer> peers(Matrix<Integer> board, int row, int column) {
    List<Integer> box =
        List.of(0, 1)
            .flatMap(
                y -> List.of(0, 1).flatMap(x -> board.get(row / 2 * 2 + y, column / 2 * 2 + x)));
    return box.appendAll(board.rows().get(row)).appendAll(board.columns().get(column));
  }

  // Search two endless lists for the legs of right triangles.
  //
  // > pairs = [(a, total - a) | total <- [2 ..], a <- [1 .. total - 1]]
  // > main = print (take 3 [(a, b) | (a, b) <- pairs, a < b, square (a * a + b * b)])
  // >   where square n = n `elem` takeWhile (<= n) (map (^ 2) [1 ..])
  //
  // Nested loops would never leave a = 1. Going by diagonals reaches every pair. The library has
  // this as fairProduct.
  static String fairEnumeration() {
    return show(
        Stream.from(2)
            .flatMap(total -> Stream.range(1, total).map(a -> Tuple.of(a, total - a)))
            .filter(legs -> legs.apply((a, b) -> a < b && Math.sqrt(a * a + b * b) % 1 == 0))
            .take(3));
  }

  // Generate only balanced strings of brackets.
  //
  // > balanced 0 = [""]
  // > balanced n = ["(" ++ a ++ ")" ++ b | k <- [0 .. n - 1], a <- balanced k,
  // >                                     b <- balanced (n - 1 - k)]
  // > main = print (balanced 3)
  //
  // Building values that keep the invariant beats filtering all values for it.
  static String keepAnInvariant() {
    return show(balanced(3));
  }

  private static List<String> balanced(int pairs) {
    return pairs == 0
        ? List.of("")
        : List.range(0, pairs)
            .flatMap(inside -> balanced(inside).crossProduct(balanced(pairs - 1 - inside)))
            .map(parts -> "(" + parts._1() + ")" + parts._2());
  }
}
