package textfold.cookbook.recipes;

import static textfold.Prelude.*;
import static textfold.combinators.Parsec.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import org.jparsec.Parser;
import textfold.Prelude;
import textfold.parse.Parse;
import textfold.text.Char;

/** Lists of pairs. */
final class Tuples {
  private Tuples() {}

  // Invert an association list.
  //
  // > import Data.Tuple (swap)
  // > main = print (map swap [("one", 1), ("two", 2)])
  static String invert() {
    return show(List.of(Tuple.of("one", 1), Tuple.of("two", 2)).map(Tuple2::swap));
  }

  // Flatten keys with lists into pairs, and gather them again.
  //
  // > import qualified Data.Map as Map
  // > main = print (flat, Map.toList (Map.fromListWith (flip (++)) [(k, [v]) | (k, v) <- flat]))
  // >   where flat = [(k, v) | (k, vs) <- [('a', [1, 2]), ('b', [3])], v <- vs]
  //
  // Each generator of a comprehension is a flatMap, and the last is a map.
  static String flattenAndGather() {
    var flat =
        List.of(Tuple.of('a', List.of(1, 2)), Tuple.of('b', List.of(3)))
            .flatMap(entry -> entry._2().map(value -> Tuple.of(entry._1(), value)));
    return show(
        Tuple.of(
            flat,
            classesOn(Tuple2::_1, flat)
                .map(same -> Tuple.of(same.head()._1(), same.map(Tuple2::_2)))));
  }

  // Update the value at a key.
  //
  // > main = print [(k, if k == "fig" then v + 1 else v) | (k, v) <- [("fig", 1), ("pear", 3)]]
  static String updateByKey() {
    return show(
        List.of(Tuple.of("fig", 1), Tuple.of("pear", 3))
            .map(entry -> entry._1().equals("fig") ? entry.map2(n -> n + 1) : entry));
  }

  // Group pairs by their second member.
  //
  // > import Data.Function (on)
  // > import Data.List
  // > main = print (map (map fst) (groupBy ((==) `on` snd) (sortOn snd (zip "abc" [1, 2, 1]))))
  //
  // groupBy sees neighbours only, hence the sort; classesOn needs none.
  static String groupBySecond() {
    return show(
        classesOn(Tuple2::_2, List.of('a', 'b', 'c').zip(List.of(1, 2, 1)))
            .map(same -> same.map(Tuple2::_1).mkString()));
  }

  // Write letters with counts as one string, and read them back.
  //
  // > import Text.Parsec
  // > entry = (,) <$> letter <*> (read <$> many1 digit) :: Parsec String () (Char, Int)
  // > main = print (code, parse (many entry) "" code)
  // >   where code = concat [c : show n | (c, n) <- [('a', 5), ('b', 4)]]
  static String letterCounts() {
    String code =
        List.of(Tuple.of('a', 5), Tuple.of('b', 4))
            .map(entry -> "" + entry._1() + entry._2())
            .mkString();
    Parser<Char> letter = letterChar().map(Prelude::chr);
    return show(Tuple.of(code, Parse.all(many(keep(letter, decimal())), code)));
  }

  // Join the pairs whose halves are equally long.
  //
  // > main = print [a ++ b | (a, b) <- [("foot", "ball"), ("sun", "light")], length a == length b]
  static String joinEqualHalves() {
    return show(
        List.of(Tuple.of("foot", "ball"), Tuple.of("sun", "light"))
            .filter(halves -> length(halves._1()) == length(halves._2()))
            .map(halves -> halves.apply(Prelude::append)));
  }

  // Compute a dot product.
  //
  // > main = print (sum (zipWith (*) [1, 2, 3] [4, 5, 6]))
  static String dotProduct() {
    return show(List.of(1, 2, 3).zipWith(List.of(4, 5, 6), (a, b) -> a * b).sum());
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
    return unlines(rows.map(row -> cell(row._1()) + "," + row._2()));
  }

  private static String cell(String text) {
    String guard = head(text).exists(c -> "=+-@\t\r".indexOf(c) >= 0) ? "'" : "";
    return "\"" + guard + replace("\"", "\"\"", text) + "\"";
  }
}
