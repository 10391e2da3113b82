package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import textfold.Prelude;

/** Turning rows into columns. */
final class Transposing {
  private Transposing() {}

  // Transpose two words, and show each step.
  //
  // > import Data.List (transpose)
  // > main = do
  // >   let rows = ["hello", "world"]
  // >   mapM_ (\rest -> print (map head rest, map tail rest)) (take 5 (iterate (map tail) rows))
  // >   print (transpose rows)
  //
  // A column is the heads of the rows, and the other columns are the transpose of their tails.
  static String transposeByStep() {
    List<String> rows = List.of("hello", "world");
    Stream<String> steps =
        Stream.iterate(rows, rest -> mapMaybe(Prelude::tail, rest))
            .take(5)
            .map(
                rest ->
                    show(
                        Tuple.of(
                            pack(mapMaybe(Prelude::head, rest)), mapMaybe(Prelude::tail, rest))));
    return unlines(steps.append(show(transpose(rows))));
  }

  // Transpose rows of different lengths.
  //
  // > import Data.List (transpose)
  // > main = print (transpose ["abc", "d", "", "ef"])
  //
  // A short row drops out of the later columns. Vavr's own transpose would throw.
  static String raggedRows() {
    return show(transpose(List.of("abc", "d", "", "ef")));
  }

  // Add any number of lists, position by position.
  //
  // > import Data.List (transpose)
  // > main = print (map sum (transpose [[1, 2, 3], [10, 20], [100]]))
  static String addLists() {
    return show(transpose(List.of(List.of(1, 2, 3), List.of(10, 20), List.of(100))).map(List::sum));
  }
}
