package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private static String run(String program, String text) {
    return Pipeline.compile(program, false).get().apply(text).get();
  }

  /** A semicolon stands for a newline. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      lines | map (words | nub | unwords) | unlines          → a b a;b b c → a b;b c;
      words | frequencies | sortOn snd | take 3 | table      → a b a c a b d → c  1;d  1;b  2;
      words | filter (isPrefixOf "a" | not) | sort | concat  → c ab b      → bc;
      words | map length | sum                               → a bb ccc    → 6;
      chars | runLengths | map fst | intercalate "-"         → aab         → a-b;
      splitOn "," | chunksOf 2 | table                       → a,bb,cc,d   → a   bb;cc  d;
      replace "a" " o" | strip | toTitle | reverse | drop 1  → ab          → O;
      words | transpose | bigrams                            → ab cd       → [("ac","bd")];
      toLower | words | duplicates | show | toUpper          → A a b       → ["A"];
      words | group | occurringOnce | length                 → a b a       → 1;
      lines | map words | concat | head                      → a b;c       → a;
      words | filter (length | > 1) | zip (drop 1)           → aa b cc dd  → [("aa","cc"),("cc","dd")];
      words | map length | foldr (-) 0                       → a bb cccc   → 3;
      words | map length | foldl (-) 0                       → a bb cccc   → -7;
      words | sortOn (chars | sort) | any (== "b")           → ca b        → True;
      words | map length | maximum | <= 1                    → a bb        → False;
      lines | filter isInfixOf "b" | map count "a"           → aab;a       → [2];
      """)
  void runsItsStagesInOrder(String program, String text, String expected) {
    assertThat(run(program, text.replace(';', '\n'))).isEqualTo(expected.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      words | «words»               → words needs a text, and is given a list of texts
      lines | map (strip | «nub»)   → nub needs a list, and is given a text
      words | «filter» length       → filter needs a test that gives a truth value, and is given a list of texts
      words | «wrods»               → there is no such stage; did you mean "words"?
      unwords «.» reverse . words   → join stages with |, in the order they run: f . g is g | f
      words | take «x»              → unexpected "x", expecting a number
      splitOn «""»                  → this string cannot be empty
      words |«»                     → unexpected end of input, expecting a stage
      map (words«»                  → unexpected end of input, expecting ")" or "|"
      """)
  void pointsAtAMistakeBeforeRunning(String drawn, String message) {
    Carets.assertMistake(program -> Pipeline.compile(program, false), drawn, message);
  }

  @Test
  void refusesAProgramPastItsLimits() {
    assertThat(Pipeline.compile("(".repeat(1000), false).getLeft().head().message())
        .contains("limit of 16");
    assertThat(Pipeline.compile("strip|".repeat(100) + "strip", false).getLeft().head().message())
        .contains("limit of 100");
  }

  @Test
  void showsEachStep() {
    assertThat(Pipeline.compile("words | take 1 | unwords", true).get().apply("a b").get())
        .isEqualTo(
            "words    :: [Text]  [\"a\",\"b\"]\ntake 1   :: [Text]  [\"a\"]\nunwords  :: Text    \"a\"\n\na\n");
  }

  @Test
  void countsTheWordsOfEightMegabytes() {
    assertThat(
            run(
                "words | frequencies | sortOn snd | reverse | take 1",
                "to be or not to\n".repeat(500_000)))
        .isEqualTo("[(\"to\",1000000)]\n");
  }

  @Test
  void reportsEveryStageThatCannotBeRead() {
    assertThat(Carets.mistakes(Pipeline.compile("wrods | map (take x | zzz) | () | sort", false)))
        .containsExactly(
            "1:1: there is no such stage; did you mean \"words\"?",
            "1:19: unexpected \"x\", expecting a number",
            "1:23: there is no such stage",
            "1:31: unexpected \")\", expecting a stage");
  }

  @Test
  void theHeadOfNothingIsAnErrorAtItsStage() {
    assertThat(Pipeline.compile("words | head", false).get().apply(" ").getLeft())
        .hasToString("1:9: a list here is empty");
  }
}
