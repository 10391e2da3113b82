package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.math.BigInteger;
import textfold.Prelude;
import textfold.grid.Matrix;

/** Text in two dimensions. */
final class Layout {
  private Layout() {}

  // Lay words out as a triangle.
  //
  // > rows = map words ["aa", "b c", "d e f", "g hh i j"]
  // > start r i = maximum (0 : [end (r + 1) i | r < 3] ++ [end (r - 1) (i - 1) | i > 0])
  // > end r i = start r i + length (rows !! r !! i)
  // > line r = pad (end 3 3) (foldl put "" (zip [0 ..] (rows !! r)))
  // >   where put s (i, w) = pad (start r i) s ++ w
  // >         pad n s = take n (s ++ repeat '.')
  // > main = putStr (unlines (map line [0 .. 3]))
  //
  // A word starts past its two left-hand neighbours. The library has this as triangle.
  static String wordTriangle() {
    List<List<String>> rows = List.of("aa", "b c", "d e f", "g hh i j").map(Prelude::words);
    return unlines(
        rows.zipWithIndex(
            (row, r) ->
                justifyLeft(
                    end(rows, 3, 3),
                    '.',
                    row.zipWithIndex()
                        .foldLeft(
                            "",
                            (line, word) ->
                                justifyLeft(start(rows, r, word._2()), '.', line) + word._1()))));
  }

  private static int start(List<List<String>> rows, int r, int i) {
    return Math.max(r < 3 ? end(rows, r + 1, i) : 0, i > 0 ? end(rows, r - 1, i - 1) : 0);
  }

  private static int end(List<List<String>> rows, int r, int i) {
    return start(rows, r, i) + length(rows.get(r).get(i));
  }

  // Print a timetable that names each day once.
  //
  // > rows = map words ["Mon 09:00 Logic", "Mon 11:00 Sets", "Tue 09:00 Types"]
  // > line above [day, time, topic] = shown ++ "  " ++ time ++ "  " ++ topic
  // >   where shown = if take 1 above == [day] then "   " else day
  // > main = putStr (unlines (zipWith line ([] : rows) rows))
  static String timetable() {
    var rows = List.of("Mon 09:00 Logic", "Mon 11:00 Sets", "Tue 09:00 Types").map(Prelude::words);
    return unlines(table(blankRepeats(1, rows)));
  }

  // Show a matrix with its columns aligned.
  //
  // > import Data.List (transpose)
  // > align column = [replicate (maximum (map length column) - length s) ' ' ++ s | s <- column]
  // > main = putStr (unlines (map unwords (transpose (map align (transpose cells)))))
  // >   where cells = [[show (b ^ e) | e <- [1 .. 3]] | b <- [3 .. 5]]
  //
  // To work on columns, transpose, work on rows, and transpose back.
  static String showMatrix() {
    return Matrix.tabulate(3, 3, (row, column) -> BigInteger.valueOf(row + 3L).pow(column + 1))
        .toString();
  }

  // Label the cells of a matrix that are not zero.
  //
  // > import Data.List (mapAccumL)
  // > label next n = if n > 0 then (succ next, next) else (next, '_')
  // > main = putStr (unlines (snd (mapAccumL (mapAccumL label) 'a' [[0, 2, 1], [2, 2, 0]])))
  //
  // The Haskell nests two mapAccumL, for the rows and their cells. labelByRows does both.
  static String labelMatrix() {
    Matrix<Integer> matrix = Matrix.fromRows(List.of(List.of(0, 2, 1), List.of(2, 2, 0))).get();
    return unlines(
        labelByRows(n -> n > 0, Stream.from('a'), (int) '_', matrix)
            .get()
            .rows()
            .map(Prelude::pack));
  }

  // Set one character of a grid.
  //
  // > at i f xs = [if j == i then f x else x | (j, x) <- zip [0 ..] xs]
  // > main = putStr (unlines ((at 1 . at 2) (const '#') ["....", "...."]))
  static String setCharacter() {
    return unlines(Matrix.fill(2, 4, (int) '.').set(1, 2, (int) '#').rows().map(Prelude::pack));
  }

  // Take one step in the Game of Life.
  //
  // > live = [(1, 0), (1, 1), (1, 2)]
  // > near (r, c) = length [() | (y, x) <- live, max (abs (y - r)) (abs (x - c)) == 1]
  // > cell p = if near p == 3 || near p == 2 && p `elem` live then '#' else '.'
  // > main = putStr (unlines [[cell (r, c) | c <- [0 .. 2]] | r <- [0 .. 2]])
  //
  // A lookup off the board gives None, so the edges need no special case.
  static String gameOfLife() {
    Matrix<Boolean> board = Matrix.tabulate(3, 3, (row, column) -> row == 1);
    return unlines(
        Matrix.tabulate(3, 3, (row, column) -> lives(board, row, column) ? "#" : ".")
            .rows()
            .map(Prelude::concat));
  }

  private static boolean lives(Matrix<Boolean> board, int row, int column) {
    List<Integer> steps = List.of(-1, 0, 1);
    int block =
        steps.flatMap(y -> steps.flatMap(x -> board.get(row + y, column + x))).count(live -> live);
    return block == 3 || (block == 4 && board.get(row, column).contains(true));
  }
}
