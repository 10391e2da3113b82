package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import textfold.Prelude;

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
  //
  // The library's frequencies does the counting in one pass.
  static String wordCount() {
    List<String> ws =
        map(
            w -> dropAround(c -> c == '\'', w),
            wordsBy(c -> !(isAlpha(c) || c == '\''), toLower("It's late, 'late' it's.")));
    return show(map(w -> Tuple.of(w, length(filter(w::equals, ws))), nub(ws)));
  }

  // Keep the words that have a prefix.
  //
  // > import Data.List (isPrefixOf)
  // > main = print (filter ("un" `isPrefixOf`) (words "undo the unfair fun"))
  //
  // Where Haskell leaves out the last argument, Java needs a lambda.
  static String wordsWithPrefix() {
    return show(filter(word -> isPrefixOf("un", word), words("undo the unfair fun")));
  }

  // Drop the repeated words of each line.
  //
  // > import Data.List (nub)
  // > main = putStr (unlines (map (unwords . nub . words) (lines "a b a\nb b c")))
  //
  // Take apart, change, put together: the two outer functions undo each other.
  static String dropRepeatedWords() {
    return unlines(map(line -> unwords(nub(words(line))), lines("a b a\nb b c")));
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
    return unwords(map(w -> jumble(w), words("reading is remarkably robust")));
  }

  private static String jumble(String w) {
    return length(w) < 4 ? w : take(1, w) + shuffle(2026, drop(1, dropEnd(1, w))) + takeEnd(1, w);
  }

  private static String shuffle(int seed, String text) {
    Stream<Integer> randoms = drop(1, iterate(n -> (75 * n + 74) % 65537, seed));
    return fromChars(map(Prelude::snd, sortOn(Prelude::fst, zip(randoms, chars(text)))));
  }

  // Pair each word with its length.
  //
  // > main = print [(w, length w) | w <- words "to be brief"]
  static String wordLengths() {
    return show(map(w -> Tuple.of(w, length(w)), words("to be brief")));
  }

  // Find the words that a dictionary lacks.
  //
  // > import Data.Char (toLower)
  // > import qualified Data.Set as Set
  // > main = print (filter ((`Set.notMember` known) . map toLower) (words "The cat szt dwon"))
  // >   where known = Set.fromList (words "the cat sat down")
  static String spellCheck() {
    Set<String> known = words("the cat sat down").toSet();
    return show(filter(word -> !known.contains(toLower(word)), words("The cat szt dwon")));
  }
}
