package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.collection.List;
import textfold.Prelude;

/** Things that are equal once reversed or rearranged. */
final class Mirrors {
  private Mirrors() {}

  // Test for palindromes, ignoring case and all but letters.
  //
  // > import Data.Char
  // > palindrome s = t == reverse t where t = map toLower (filter isAlpha s)
  // > main = print (map palindrome ["Never odd or even", "Never odd"])
  static String palindromes() {
    return show(
        List.of("Never odd or even", "Never odd")
            .map(text -> isPalindrome(unpack(toLower(filter(Prelude::isAlpha, text))))));
  }

  // Find the words whose mirror image is there too.
  //
  // > import Data.List (tails)
  // > main = print [[w, v] | w : later <- tails (words "I saw no cat was on"), v <- later,
  // >                        v == reverse w]
  //
  // Comparing all pairs is quadratic. Giving a word and its mirror one form is linear.
  static String mirrorPairs() {
    return show(
        classesOn(word -> List.of(word, reverse(word)).min(), words("I saw no cat was on"))
            .filter(pair -> pair.length() > 1));
  }

  // Group anagrams.
  //
  // > import Data.List
  // > main = print (groupBy (\a b -> sort a == sort b) (sortOn sort ws))
  // >   where ws = words "act listen cat silent dog enlist"
  static String anagrams() {
    List<String> words = words("act listen cat silent dog enlist");
    return show(classesOn(word -> sort(chars(word)), sortOn(word -> sort(chars(word)), words)));
  }

  // Drop the lists that repeat an earlier one in another order.
  //
  // > import Data.Function (on)
  // > import Data.List
  // > main = print (nubBy ((==) `on` sort) [[1, 2], [3], [2, 1], [1, 2, 2]])
  //
  // Give equal lists the same key. Hashing the keys is faster than comparing all pairs.
  static String duplicatesUpToOrder() {
    List<List<Integer>> lists = List.of(List.of(1, 2), List.of(3), List.of(2, 1), List.of(1, 2, 2));
    return show(lists.distinctBy((List<Integer> items) -> items.sorted()));
  }
}
