package textfold.text;

import static textfold.internal.Require.notNull;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.CaseMap;
import java.util.Locale;

/**
 * Case conversion by Unicode's full mappings. Each character is converted on its own, with no
 * locale and no final sigma, and may become several.
 */
public final class Cases {
  private Cases() {}

  /**
   * The form in which texts that differ only in case are equal. O(n).
   *
   * <pre>{@code
   * toCaseFold("Maße")   // "masse"
   * }</pre>
   *
   * <p>Law: folding twice equals folding once.
   */
  public static String toCaseFold(String text) {
    notNull("toCaseFold", "text", text);
    Icu.load();
    return UCharacter.foldCase(text, true);
  }

  /**
   * Lower case. O(n).
   *
   * <pre>{@code
   * toLower("ΟΔΟΣ")   // "οδοσ"
   * }</pre>
   */
  public static String toLower(String text) {
    notNull("toLower", "text", text);
    Icu.load();
    // Capital sigma is the only character whose mapping ICU lets depend on its neighbours.
    return UCharacter.toLowerCase(Locale.ROOT, text.replace('Σ', 'σ'));
  }

  /**
   * Upper case. O(n).
   *
   * <pre>{@code
   * toUpper("ß")   // "SS"
   * }</pre>
   */
  public static String toUpper(String text) {
    notNull("toUpper", "text", text);
    Icu.load();
    return UCharacter.toUpperCase(Locale.ROOT, text);
  }

  /**
   * Title case up to the first letter of each word, and lower case after it. O(n).
   *
   * <pre>{@code
   * toTitle("she'll say 'no'")   // "She'll Say 'No'"
   * }</pre>
   */
  public static String toTitle(String text) {
    notNull("toTitle", "text", text);
    Icu.load();
    return Transforms.mapWords(Cases::titleWord, text);
  }

  private static String titleWord(String word) {
    int end = Units.forward(word, Units.endOfRun(Chars::isAlpha, false, word, 0), 1);
    return Folds.concatMap(
            c ->
                CaseMap.toTitle()
                    .wholeString()
                    .noBreakAdjustment()
                    .apply(Locale.ROOT, null, Character.toString(c)),
            word.substring(0, end))
        + toLower(word.substring(end));
  }
}
