package textfold.cookbook.recipes;

import static textfold.Prelude.*;
import static textfold.combinators.Parsec.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import textfold.parse.Located;

/** Taking text apart into words, and putting it together again. */
final class Words {
  private Words() {}

  // Count words, keeping "it's" in one piece.
  //
  // > import Data.Char
  // > import Data.List
  // > import Data.List.Split (wordsBy)
  // > main = print [(w, length (filter (== w) ws)) | w <- nub ws]
  // >   where ws = map unquote (wordsBy outside (map toLower "It's late, 'late' it's."))
  // >         outside c = not (isAlpha c || c == '\'')
  // >         unquote = dropWhileEnd (== '\'') . dropWhile (== '\'')
  static String wordCount() {
    return show(
        frequencies(findAll(word(), toLower("It's late, 'late' it's.")).get().map(Located::value)));
  }

  // Keep the words that have a prefix.
  //
  // > import Data.List (isPrefixOf)
  // > main = print (filter ("un" `isPrefixOf`) (words "undo the unfair fun"))
  //
  // A section becomes a lambda.
  static String wordsWithPrefix() {
    return show(words("undo the unfair fun").filter(word -> isPrefixOf("un", word)));
  }

  // Drop the repeated words of each line.
  //
  // > import Data.List (nub)
  // > main = putStr (unlines (map (unwords . nub . words) (lines "a b a\nb b c")))
  //
  // Take apart, change, put together: the two outer functions undo each other.
  static String dropRepeatedWords() {
    return unlines(lines("a b a\nb b c").map(line -> unwords(words(line).distinct())));
  }

  // Strip punctuation and lower the case.
  //
  // > import Data.Char
  // > main = putStrLn (map toLower (filter (not . isPunctuation) "Well, Hello (Again)!"))
  static String normalise() {
    return toLower(filter(c -> !isPunctuation(c), "Well, Hello (Again)!"));
  }

  // Shuffle the inside of each word, the same way for the same seed.
  //
  // > import Data.List (sortOn)
  // > randoms = tail . iterate (\n -> (75 * n + 74) `mod` 65537)
  // > shuffle seed = map snd . sortOn fst . zip (randoms seed)
  // > jumble w | length w < 4 = w
  // >          | otherwise = head w : shuffle 2026 (init (tail w)) ++ [last w]
  // > main = putStrLn (unwords (map jumble (words "reading is remarkably robust")))
  //
  // Randomness is an endless list of numbers; sorting by them shuffles.
  static String shuffleInsides() {
    return mapWords(
        word ->
            length(word) < 4
                ? word
                : take(1, word) + shuffle(2026, drop(1, dropEnd(1, word))) + takeEnd(1, word),
        "reading is remarkably robust");
  }

  private static String shuffle(int seed, String text) {
    Stream<Integer> randoms = Stream.iterate(seed, n -> (75 * n + 74) % 65537).tail();
    return pack(sortOn(Tuple2::_1, randoms.zip(unpack(text))).map(Tuple2::_2));
  }

  // Pair each word with its length.
  //
  // > main = print [(w, length w) | w <- words "to be brief"]
  static String wordLengths() {
    return show(words("to be brief").map(word -> Tuple.of(word, length(word))));
  }

  // Find the words that a dictionary lacks.
  //
  // > import Data.Char (toLower)
  // > import qualified Data.Set as Set
  // > main = print (filter ((`Set.notMember` known) . map toLower) (words "The cat szt dwon"))
  // >   where known = Set.fromList (words "the cat sat down")
  static String spellCheck() {
    Set<String> known = words("the cat sat down").toSet();
    return show(words("The cat szt dwon").filter(word -> !known.contains(toLower(word))));
  }
}
