package textfold.cookbook.recipes;

import static textfold.Prelude.*;
import static textfold.combinators.Parsec.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import textfold.replace.Replacer;
import textfold.replace.Rule;

/** Many replacements in one pass. */
final class Replacing {
  private Replacing() {}

  // Escape text for HTML.
  //
  // > {-# LANGUAGE OverloadedStrings #-}
  // > import qualified Data.Text.Lazy.IO as T
  // > import Text.Replace
  // > main = T.putStrLn (replaceWithList entities "<b>salt & pepper</b>")
  // >   where entities = [Replace "<" "&lt;", Replace ">" "&gt;", Replace "&" "&amp;"]
  //
  // Output is never scanned again, so the rule for the ampersand may stand anywhere.
  static String escapeHtml() {
    Replacer entities =
        Replacer.of(Rule.of("<", "&lt;"), Rule.of(">", "&gt;"), Rule.of("&", "&amp;"));
    return entities.replace("<b>salt & pepper</b>");
  }

  // Swap two words.
  //
  // > {-# LANGUAGE OverloadedStrings #-}
  // > import qualified Data.Text.Lazy.IO as T
  // > import Text.Replace
  // > main = T.putStrLn (replaceWithList swap "cat chases dog")
  // >   where swap = [Replace "cat" "dog", Replace "dog" "cat"]
  //
  // Two replacements in a row would leave two cats.
  static String swapWords() {
    return replaceWithList(List.of(Rule.of("cat", "dog"), Rule.of("dog", "cat")), "cat chases dog");
  }

  // Encode with a substitution cipher, and decode again.
  //
  // > import Data.Maybe (fromMaybe)
  // > translate from to = map (\c -> fromMaybe c (lookup c (zip from to)))
  // > main = print (secret, translate key plain secret)
  // >   where plain = ['a' .. 'z']
  // >         key = "qwertyuiopasdfghjklzxcvbnm"
  // >         secret = translate plain key "meet at noon"
  //
  // The inverse of a table is the same table with its columns swapped. The library has this as
  // translate.
  static String cipher() {
    String plain = pack(List.rangeClosed((int) 'a', 'z'));
    String key = "qwertyuiopasdfghjklzxcvbnm";
    String secret = encode(plain, key, "meet at noon");
    return show(Tuple.of(secret, encode(key, plain, secret)));
  }

  private static String encode(String from, String to, String text) {
    return map(c -> lookup(c, zip(from, to)).getOrElse(c), text);
  }

  // Apply rewrite rules to all symbols at once, generation after generation.
  //
  // > rule 'X' = "HYHY"
  // > rule 'Y' = "OO"
  // > rule c = [c]
  // > main = print (take 3 (iterate (concatMap rule) "XYF"))
  static String rewriteRules() {
    Replacer rules = Replacer.of(Rule.of("X", "HYHY"), Rule.of("Y", "OO"));
    return show(Stream.iterate("XYF", rules::replace).take(3));
  }

  // Give each occurrence of one key the next of several replacements.
  //
  // > import Data.List (mapAccumL)
  // > fill (next : rest) '_' = (rest, next)
  // > fill left c = (left, [c])
  // > main = putStrLn (concat (snd (mapAccumL fill ["one", "two"] "_ and _ and _")))
  //
  // An accumulating map carries what a loop would keep in a variable.
  static String successiveReplacements() {
    return rewriteAccum(
            string("_"),
            (left, key) -> Tuple.of(left.drop(1), left.getOrElse(key)),
            List.of("one", "two"),
            "_ and _ and _")
        .get()
        ._2();
  }

  // Draw the trie of some rules.
  //
  // > {-# LANGUAGE OverloadedStrings #-}
  // > import qualified Data.Text.Lazy.IO as T
  // > import Text.Replace
  // > main = T.putStr (drawTrie (listToTrie rules))
  // >   where rules = [Replace "tea" "1", Replace "team" "2", Replace "toe" "3"]
  static String drawTheTrie() {
    return drawTrie(
        listToTrie(List.of(Rule.of("tea", "1"), Rule.of("team", "2"), Rule.of("toe", "3"))));
  }
}
