package textfold.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.text.Basics.cons;
import static textfold.text.Basics.length;
import static textfold.text.Basics.pack;
import static textfold.text.Basics.singleton;
import static textfold.text.Basics.unpack;
import static textfold.text.Cases.toCaseFold;
import static textfold.text.Cases.toLower;
import static textfold.text.Cases.toTitle;
import static textfold.text.Cases.toUpper;
import static textfold.text.Cuts.breakOn;
import static textfold.text.Cuts.breakOnEnd;
import static textfold.text.Cuts.drop;
import static textfold.text.Cuts.dropEnd;
import static textfold.text.Cuts.splitAt;
import static textfold.text.Cuts.splitLast;
import static textfold.text.Cuts.strip;
import static textfold.text.Cuts.stripEnd;
import static textfold.text.Cuts.stripStart;
import static textfold.text.Cuts.take;
import static textfold.text.Cuts.takeEnd;
import static textfold.text.Folds.concat;
import static textfold.text.Padding.center;
import static textfold.text.Searches.breakOnAll;
import static textfold.text.Searches.count;
import static textfold.text.Searches.isInfixOf;
import static textfold.text.Splits.chunksOf;
import static textfold.text.Splits.group;
import static textfold.text.Splits.lines;
import static textfold.text.Splits.linesAnyEnding;
import static textfold.text.Splits.split;
import static textfold.text.Splits.splitOn;
import static textfold.text.Splits.unlines;
import static textfold.text.Splits.unwords;
import static textfold.text.Splits.words;
import static textfold.text.Transforms.intercalate;
import static textfold.text.Transforms.mapWords;
import static textfold.text.Transforms.replace;
import static textfold.text.Transforms.reverse;
import static textfold.text.Transforms.translate;
import static textfold.text.Unfolds.replicate;
import static textfold.text.Width.displayWidth;

import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @Test
  void splitOnTakesSeparatorsFromTheLeft() {
    assertThat(splitOn("--", "---")).containsExactly("", "-");
  }

  @Test
  void splitOnOfNothingIsOneEmptyPiece() {
    assertThat(splitOn(",", "")).containsExactly("");
  }

  @Test
  void linesEndAtLineFeedsAlone() {
    assertThat(lines("x\n")).containsExactly("x");
    assertThat(lines("a\r\nb")).containsExactly("a\r", "b");
  }

  @Test
  void takeEndKeepsASurrogatePairWhole() {
    assertThat(takeEnd(1, "ab😀")).isEqualTo("😀");
  }

  @Test
  void centerPutsTheOddFillOnTheLeft() {
    assertThat(center(7, 'x', "HS")).isEqualTo("xxxHSxx");
    assertThat(center(Integer.MIN_VALUE, 'x', "HS")).isEqualTo("HS");
  }

  @Test
  void chunksOfSizeZeroAreNone() {
    assertThat(chunksOf(0, "abc")).isEmpty();
  }

  @Test
  void aSurrogateBecomesTheReplacementCharacter() {
    assertThat(singleton(0xD800)).isEqualTo("\ufffd");
  }

  @Test
  void toTitleStartsWordsAfterSpace() {
    assertThat(toTitle("she'll say 'no' in İzmir")).isEqualTo("She'll Say 'No' In İzmir");
  }

  @Test
  void toUpperIgnoresTheLocale() {
    assertThat(toUpper("ßi")).isEqualTo("SSI");
  }

  @Test
  void toLowerHasNoFinalSigma() {
    assertThat(toLower("IΣ")).isEqualTo("iσ");
  }

  @Test
  void toCaseFoldFollowsUnicode() {
    assertThat(toCaseFold("µ")).isEqualTo("μ");
    assertThat(toCaseFold("\u13a0\uab70"))
        .as("Cherokee folds to upper case")
        .isEqualTo("\u13a0\u13a0");
  }

  @Test
  void translateMapsCodePoints() {
    assertThat(translate("cat", "dog", "act!")).isEqualTo("odg!");
    assertThat(translate("a😀a", "😀bc", "a😀")).isEqualTo("😀b");
  }

  @Test
  void splitLastCutsAtTheLastSeparator() {
    assertThat(splitLast(' ', "a b c")).containsExactly(Tuple.of("a b", "c"));
    assertThat(splitLast(' ', "abc")).isEmpty();
  }

  @Test
  void mapWordsKeepsTheSpaceBetween() {
    assertThat(mapWords(Transforms::reverse, " ab\t\tcd ")).isEqualTo(" ba\t\tdc ");
  }

  @Test
  void linesAnyEndingTakesAllThreeEndings() {
    assertThat(linesAnyEnding("a\r\n\rb\n")).containsExactly("a", "", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "abc, 3",
    "北京, 4",
    "e\u0301, 1",
    "👩‍🔬, 2",
    "👍🏽, 2",
    "🇳🇱🇧🇪, 4",
    "❤️, 2",
    "1️⃣, 2",
    "\u1112\u1161\u11ab, 2"
  })
  void measuresColumns(String text, int columns) {
    assertThat(displayWidth(text)).isEqualTo(columns);
  }

  @Test
  void splitOnRefusesAnEmptySeparator() {
    assertThatThrownBy(() -> splitOn("", "a")).hasMessage("splitOn: separator is empty");
  }

  @Test
  void countRefusesAnEmptyNeedle() {
    assertThatThrownBy(() -> count("", "a")).hasMessage("count: needle is empty");
  }

  @Test
  void consRefusesWhatIsNoCodePoint() {
    assertThatThrownBy(() -> cons(-1, "a"))
        .hasMessage("cons: the character -1 is not a code point");
  }

  @Test
  void translateRefusesUnequalLengths() {
    assertThatThrownBy(() -> translate("ab", "c", ""))
        .hasMessage("translate: from has 2 characters, and to has 1");
  }

  @Test
  void replicateRefusesAResultTooLong() {
    assertThatThrownBy(() -> replicate(1 << 30, "ab"))
        .hasMessage("replicate: the result is too long for a string");
  }

  @Test
  void unwordsRefusesANullPiece() {
    assertThatThrownBy(() -> unwords(List.of("a", null))).hasMessage("unwords: a piece is null");
  }

  @Test
  void aSliceShortensByCharacter() {
    Slice slice = Slice.of("😀a😁");
    assertThat(slice.uncons()).containsExactly(Tuple.of(0x1F600, Slice.of("a😁")));
    assertThat(slice.tail().flatMap(Slice::init)).containsExactly(Slice.of("a"));
    assertThat(Slice.of("").init()).isEmpty();
  }

  /** Needles pass the length at which the search changes method, and may split a pair. */
  @Property(seed = "11")
  void searchingAgreesWithListsOfCodePoints(@ForAll long seed) {
    Random random = new Random(seed);
    String text = random(random, 120);
    int from = random.nextInt(text.length() + 1);
    String needle =
        text.substring(from, Math.min(text.length(), from + random.nextInt(30)))
            + "a".repeat(random.nextInt(2));
    if (!needle.isEmpty()) {
      int first = unpack(text).indexOfSlice(unpack(needle));
      int last = unpack(text).lastIndexOfSlice(unpack(needle));
      assertThat(isInfixOf(needle, text)).isEqualTo(first >= 0);
      assertThat(breakOn(needle, text)).isEqualTo(splitAt(first < 0 ? length(text) : first, text));
      assertThat(breakOnEnd(needle, text))
          .isEqualTo(splitAt(last < 0 ? 0 : last + length(needle), text));
      assertThat(intercalate(needle, splitOn(needle, text))).isEqualTo(text);
      assertThat(replace(needle, "-", text)).isEqualTo(intercalate("-", splitOn(needle, text)));
      assertThat(count(needle, text))
          .isEqualTo(breakOnAll(needle, text).length())
          .isEqualTo(splitOn(needle, text).length() - 1);
    }
  }

  @Property(seed = "12", tries = 300)
  void lawsHold(@ForAll long seed) {
    Random random = new Random(seed);
    String text = random(random, 20);
    int count = random.nextInt(24) - 2;
    assertThat(
            List.of(
                pack(unpack(text)),
                reverse(reverse(text)),
                concat(group(text)),
                take(count, text) + drop(count, text),
                dropEnd(count, text) + takeEnd(count, text)))
        .containsOnly(text);
    assertThat(words(text)).isEqualTo(split(Chars::isSpace, text).filter(word -> !word.isEmpty()));
    assertThat(strip(text)).isEqualTo(stripStart(stripEnd(text)));
    assertThat(lines(unlines(words(text)))).isEqualTo(words(text));
    assertThat(toCaseFold(toCaseFold(text))).isEqualTo(toCaseFold(text));
  }

  private static String random(Random random, int most) {
    List<String> letters = List.of("a", "a", "a", "a", "a", "😀", " ", "ẞ", "\n");
    int kinds = 5 + random.nextInt(5);
    return List.fill(random.nextInt(most), () -> letters.get(random.nextInt(kinds))).mkString();
  }

  @Test
  void isUpperCaseTakesMoreThanLetters() {
    assertThat(Searches.filter(Chars::isUpperCase, "aAⒶǅⅠ")).isEqualTo("AⒶⅠ");
  }

  @Test
  void isLowerCaseTakesMoreThanLetters() {
    assertThat(Searches.filter(Chars::isLowerCase, "aAⓐǅª")).isEqualTo("aⓐª");
  }
}
