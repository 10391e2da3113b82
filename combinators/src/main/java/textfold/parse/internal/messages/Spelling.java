package textfold.parse.internal.messages;

import io.vavr.control.Option;
import java.util.Arrays;
import textfold.parse.internal.text.MessageQuotes;
import textfold.text.Cases;

/** Measures how near two words are. */
public final class Spelling {
  /** A longer word is not compared, since the cost is the product of two lengths. */
  private static final int LONGEST = 100;

  /** A word may have one slip for this many characters. */
  private static final int CHARACTERS_PER_SLIP = 3;

  private Spelling() {}

  /** The first of the {@code names} that are nearest to {@code typed}, if any is near. */
  public static Option<String> closest(String typed, Iterable<String> names) {
    if (typed.isEmpty() || typed.length() > LONGEST) {
      return Option.none();
    }
    int[] word = spell(typed);
    Option<String> best = Option.none();
    int fewest = Integer.MAX_VALUE;
    for (String name : names) {
      int[] other = name.length() > 2 * LONGEST || name.equals(typed) ? new int[0] : spell(name);
      int allowed = Math.min(fewest - 1, allowance(word, other));
      if (Math.abs(word.length - other.length) <= allowed) {
        int slips = distance(word, other);
        best = slips <= allowed ? Option.some(name) : best;
        fewest = slips <= allowed ? slips : fewest;
      }
    }
    return best;
  }

  /** The question that a message ends with. */
  public static String ask(Option<String> suggestion) {
    return suggestion.fold(() -> "", name -> "; did you mean " + MessageQuotes.quote(name) + "?");
  }

  /** In a word of two characters, only a swap leaves anything to know it by. */
  private static int allowance(int[] word, int[] other) {
    boolean swapped =
        word.length == 2 && other.length == 2 && word[0] == other[1] && word[1] == other[0];
    return swapped ? 1 : Math.max(word.length, other.length) / CHARACTERS_PER_SLIP;
  }

  /** How many slips lie between two words. */
  public static int slips(String one, String other) {
    return distance(spell(one), spell(other));
  }

  private static int[] spell(String word) {
    return Cases.toCaseFold(word).codePoints().toArray();
  }

  /** Levenshtein's table with swaps, of which three rows are kept. */
  private static int distance(int[] a, int[] b) {
    int[] older = new int[b.length + 1];
    int[] above = new int[b.length + 1];
    int[] row = new int[b.length + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length; i++) {
      int[] spare = older;
      older = above;
      above = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length; j++) {
        row[j] =
            Math.min(
                Math.min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length];
  }
}
