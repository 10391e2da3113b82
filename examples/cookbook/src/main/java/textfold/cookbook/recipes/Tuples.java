package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import textfold.Prelude;

/** Lists of pairs. */
final class Tuples {
  private Tuples() {}

  // Invert an association list.
  //
  // > import Data.Tuple (swap)
  // > main = print (map swap [("one", 1), ("two", 2)])
  static String invert() {
    return show(map(Prelude::swap, List.of(Tuple.of("one", 1), Tuple.of("two", 2))));
  }

  // Flatten keys with lists into pairs, and gather them again.
  //
  // > import qualified Data.Map as Map
  // > main = print (flat, Map.toList (Map.fromListWith (flip (++)) [(k, [v]) | (k, v) <- flat]))
  // >   where flat = [(k, v) | (k, vs) <- [('a', [1, 2]), ('b', [3])], v <- vs]
  //
  // Each generator of a comprehension is a concatMap, and the last is a map.
  static String flattenAndGather() {
    var flat =
        concatMap(
            entry -> map(v -> Tuple.of(fst(entry), v), snd(entry)),
            List.of(Tuple.of('a', List.of(1, 2)), Tuple.of('b', List.of(3))));
    var singles = map(entry -> Tuple.of(fst(entry), List.of(snd(entry))), flat);
    return show(Tuple.of(flat, fromListWith((later, earlier) -> append(earlier, later), singles)));
  }

  // Update the value at a key.
  //
  // > main = print [(k, if k == "fig" then v + 1 else v) | (k, v) <- [("fig", 1), ("pear", 3)]]
  static String updateByKey() {
    return show(
        map(
            entry -> fst(entry).equals("fig") ? Tuple.of(fst(entry), snd(entry) + 1) : entry,
            List.of(Tuple.of("fig", 1), Tuple.of("pear", 3))));
  }

  // Group pairs by their second member.
  //
  // > import Data.Function (on)
  // > import Data.List
  // > main = print (map (map fst) (groupBy ((==) `on` snd) (sortOn snd (zip "abc" [1, 2, 1]))))
  //
  // groupBy sees neighbours only, hence the sort; classesOn needs none.
  static String groupBySecond() {
    var sorted = sortOn(Prelude::snd, zip(chars("abc"), List.of(1, 2, 1)));
    return show(map(same -> map(Prelude::fst, same), groupBy(equating(Prelude::snd), sorted)));
  }

  // Join the pairs whose halves are equally long.
  //
  // > main = print [a ++ b | (a, b) <- [("foot", "ball"), ("sun", "light")], length a == length b]
  static String joinEqualHalves() {
    var pairs = List.of(Tuple.of("foot", "ball"), Tuple.of("sun", "light"));
    return show(
        map(
            pair -> fst(pair) + snd(pair),
            filter(pair -> length(fst(pair)) == length(snd(pair)), pairs)));
  }

  // Compute a dot product.
  //
  // > main = print (sum (zipWith (*) [1, 2, 3] [4, 5, 6]))
  static String dotProduct() {
    return show(sum(zipWith((a, b) -> a * b, List.of(1, 2, 3), List.of(4, 5, 6))));
  }

  // Write pairs as CSV lines.
  //
  // > cell s = "\"" ++ concatMap (\c -> if c == '"' then "\"\"" else [c]) (inert s) ++ "\""
  // >   where inert s = ['\'' | any (`elem` "=+-@\t\r") (take 1 s)] ++ s
  // > main = putStr (unlines [cell k ++ "," ++ show v | (k, v) <- rows])
  // >   where rows = [("salt, fine", 2), ("9\" tin", 1), ("=1+1", 3)]
  //
  // Quotes keep a comma inside its cell, and an apostrophe keeps a spreadsheet from running a
  // formula.
  static String csvLines() {
    var rows = List.of(Tuple.of("salt, fine", 2), Tuple.of("9\" tin", 1), Tuple.of("=1+1", 3));
    return unlines(map(row -> cell(fst(row)) + "," + snd(row), rows));
  }

  private static String cell(String text) {
    String guard = any(c -> elem(c, "=+-@\t\r"), take(1, text)) ? "'" : "";
    return "\"" + guard + replace("\"", "\"\"", text) + "\"";
  }
}
