package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.util.Comparator;
import java.util.function.BinaryOperator;

/** Frequencies, bags and tallies. */
final class Counting {
  private Counting() {}

  // Find the least frequent letter.
  //
  // > import Data.List
  // > main = print (head (head (sortOn length (group (sort "ABCBCABCCC")))))
  //
  // Sorting and grouping counts without a map, but needs an order; hashing does not.
  static String rarestLetter() {
    return show(leastFrequent(chars("ABCBCABCCC")).get());
  }

  // Count how often each number of pips, 0 to 6, shows on some dominoes.
  //
  // > main = print [length (filter (== n) pips) | n <- [0 .. 6]]
  // >   where pips = concat [[a, b] | (a, b) <- [(0, 1), (1, 2), (2, 3)]]
  static String dominoPips() {
    List<Integer> pips = unpair(List.of(Tuple.of(0, 1), Tuple.of(1, 2), Tuple.of(2, 3)));
    return show(List.rangeClosed(0, 6).map(n -> pips.count(n::equals)));
  }

  // Count the words of a vocabulary, keeping the zeros.
  //
  // > import qualified Data.Map as Map
  // > main = print [(w, Map.findWithDefault 0 w counts) | w <- words "tea milk sugar"]
  // >   where counts = Map.fromListWith (+) [(w, 1) | w <- words "tea or sugar or tea"]
  static String vocabularyCounts() {
    Map<String, Integer> counts = HashMap.ofEntries(frequencies(words("tea or sugar or tea")));
    return show(words("tea milk sugar").map(word -> Tuple.of(word, counts.getOrElse(word, 0))));
  }

  // Add two bags.
  //
  // > import qualified Data.Map as Map
  // > main = print (Map.toList (Map.fromListWith (+) (mine ++ yours)))
  // >   where mine = [("apple", 2), ("fig", 1)]
  // >         yours = [("fig", 4), ("pear", 3)]
  static String addBags() {
    var mine = List.of(Tuple.of("apple", 2), Tuple.of("fig", 1));
    var yours = List.of(Tuple.of("fig", 4), Tuple.of("pear", 3));
    return show(fromListWith(Integer::sum, mine.appendAll(yours)));
  }

  // Tally a list of votes into the totals so far.
  //
  // > import qualified Data.Map as Map
  // > main = print (foldl vote (Map.fromList [("no", 5), ("yes", 3)]) (words "yes blank yes"))
  // >   where vote totals choice = Map.insertWith (+) choice 1 totals
  //
  // A loop that updates a map is a left fold with the map as its state.
  static String tally() {
    return show(
        words("yes blank yes")
            .foldLeft(
                TreeMap.of("no", 5, "yes", 3),
                (totals, choice) -> totals.put(choice, 1, Integer::sum)));
  }

  // Keep the newest record for each key.
  //
  // > import qualified Data.Map as Map
  // > main = print (Map.toList (Map.fromListWith max readings))
  // >   where readings = [("attic", (9, 14)), ("cellar", (8, 11)), ("attic", (7, 12))]
  //
  // Tuples compare from the left, so put the time first and take the maximum.
  static String newestRecord() {
    var readings =
        List.of(
            Tuple.of("attic", Tuple.of(9, 14)),
            Tuple.of("cellar", Tuple.of(8, 11)),
            Tuple.of("attic", Tuple.of(7, 12)));
    return show(fromListWith(BinaryOperator.maxBy(Comparator.naturalOrder()), readings));
  }

  // Count the values between each bound and the next.
  //
  // > main = print [length [x | x <- xs, low <= x, x < high] | (low, high) <- zip bs (tail bs)]
  // >   where bs = [0, 10, 20, 30]
  // >         xs = [3, 10, 14, 19, 25, 31]
  //
  // Zipping a list with its own tail gives the neighbours.
  static String countBetweenBounds() {
    List<Integer> values = List.of(3, 10, 14, 19, 25, 31);
    return show(
        bigrams(List.of(0, 10, 20, 30))
            .map(bounds -> values.count(x -> bounds._1() <= x && x < bounds._2())));
  }
}
