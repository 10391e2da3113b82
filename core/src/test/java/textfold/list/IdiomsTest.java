package textfold.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.list.Accumulations.mapCycle;
import static textfold.list.Bags.bagIntersection;
import static textfold.list.Bags.duplicates;
import static textfold.list.Bags.frequencies;
import static textfold.list.Bags.hasDuplicates;
import static textfold.list.Bags.leastFrequent;
import static textfold.list.Bags.mostFrequent;
import static textfold.list.Bags.occurringOnce;
import static textfold.list.Choices.cartesianProduct;
import static textfold.list.Choices.pairings;
import static textfold.list.Choices.picks;
import static textfold.list.Choices.subsequences;
import static textfold.list.Choices.zippers;
import static textfold.list.Chunks.chunksOf;
import static textfold.list.Chunks.packBy;
import static textfold.list.Chunks.splitBefore;
import static textfold.list.Chunks.splitOn;
import static textfold.list.Enumerations.allWords;
import static textfold.list.Enumerations.fairProduct;
import static textfold.list.Indices.deinterleave;
import static textfold.list.Indices.deleteAt;
import static textfold.list.Indices.everyNth;
import static textfold.list.Indices.selectAt;
import static textfold.list.Indices.setAt;
import static textfold.list.Keys.classesOn;
import static textfold.list.Keys.firstRepeatedKey;
import static textfold.list.Keys.fromListWith;
import static textfold.list.Keys.mergeOverlapping;
import static textfold.list.Orders.denseRank;
import static textfold.list.Orders.mergeSortedDistinct;
import static textfold.list.Orders.sortOn;
import static textfold.list.Runs.dropAdjacentDuplicates;
import static textfold.list.Runs.mapRuns;
import static textfold.list.Runs.monotoneRuns;
import static textfold.list.Runs.runLengths;
import static textfold.list.Sublists.halve;
import static textfold.list.Sublists.inits;
import static textfold.list.Sublists.isPalindrome;
import static textfold.list.Sublists.takeWhileInclusive;
import static textfold.list.Zips.bigrams;
import static textfold.list.Zips.pair;
import static textfold.list.Zips.skipBigrams;
import static textfold.list.Zips.unpair;
import static textfold.list.Zips.zipExact;
import static textfold.list.Zips.zipLongestWith;
import static textfold.text.Show.show;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import textfold.text.Splits;

class IdiomsTest {
  private static void is(Object actual, String shown) {
    assertThat(show(actual)).isEqualTo(shown);
  }

  private static List<Character> chars(String text) {
    return List.ofAll(text.toCharArray());
  }

  @Test
  void frequenciesKeepFirstSeenOrder() {
    is(frequencies(chars("Hello")), "[('H',1),('e',1),('l',2),('o',1)]");
  }

  @Test
  void theRarestItemIsFound() {
    is(leastFrequent(chars("ABCBCABCCC")), "Just 'A'");
  }

  @Test
  void aTieInFrequencyGoesToTheFirstSeen() {
    is(
        List.of(mostFrequent(chars("abbaz")), leastFrequent(chars("ba")), mostFrequent(chars(""))),
        "[Just 'a',Just 'b',Nothing]");
  }

  @Test
  void singlesAreToldFromDuplicates() {
    List<Integer> items = List.of(1, 2, 2, 3, 4, 4);
    is(
        Tuple.of(
            occurringOnce(items),
            duplicates(items),
            hasDuplicates(items),
            hasDuplicates(occurringOnce(items))),
        "([1,3],[2,4],True,False)");
  }

  @Test
  void bagIntersectionCountsRepeats() {
    is(
        bagIntersection(List.of(2, 4, 6, 3, 2, 1, 3, 5), List.of(7, 3, 3, 2, 8, 8, 9, 1)),
        "[2,3,1,3]");
  }

  @Test
  void denseRankSkipsNoRank() {
    is(denseRank(List.of(100, 100, 50, 50, 20)), "[(100,1),(100,1),(50,2),(50,2),(20,3)]");
  }

  @Test
  void fromListWithCombinesValuesOfOneKey() {
    is(
        fromListWith(Integer::sum, List.of("b", "a", "b").zip(List.of(10, 45, 15))),
        "[(\"b\",25),(\"a\",45)]");
  }

  @Test
  void firstRepeatedKeyGivesBothValues() {
    is(firstRepeatedKey(List.of("x", "y", "x").zip(List.of(3, 4, 6))), "Just (\"x\",3,6)");
  }

  @Test
  void classesOnGathersItemsThatAreApart() {
    is(
        classesOn(word -> chars(word).sorted(), Splits.words("I saw no cat was on"))
            .filter(words -> words.length() > 1),
        "[[\"saw\",\"was\"],[\"no\",\"on\"]]");
  }

  @Test
  void mergeOverlappingJoinsThroughOthers() {
    is(
        mergeOverlapping(List.of(List.of(1, 2, 3), List.of(3, 5, 6), List.of(20, 21))),
        "[[1,2,3,3,5,6],[20,21]]");
    is(
        mergeOverlapping(List.of(List.of(1), List.of(9), List.of(2), List.of(2, 1))),
        "[[1,2,2,1],[9]]");
  }

  @Test
  void dropAdjacentDuplicatesKeepsLaterRepeats() {
    is(dropAdjacentDuplicates(List.of(3, 1, 2, 2, 4, 4, 2)), "[3,1,2,4,2]");
  }

  @Test
  void runLengthsCountEachRun() {
    is(runLengths(chars("aab")), "[('a',2),('b',1)]");
  }

  @Test
  void aPalindromeReadsTheSameBackwards() {
    is(List.of(isPalindrome(List.of(1, 2, 3, 2, 1)), isPalindrome(List.of(1, 2))), "[True,False]");
  }

  @Test
  void pairDropsAnOddItem() {
    is(pair(List.range(1, 6)), "[(1,2),(3,4)]");
  }

  @Test
  void unpairUndoesPair() {
    is(unpair(pair(List.range(1, 6))), "[1,2,3,4]");
  }

  @Test
  void bigramsPairNeighbours() {
    is(bigrams(chars("abc")), "[('a','b'),('b','c')]");
  }

  @Test
  void skipBigramsPairEachWithAllLater() {
    is(skipBigrams(chars("abc")), "[('a','b'),('a','c'),('b','c')]");
  }

  @Test
  void zipLongestWithKeepsTheRest() {
    is(zipLongestWith(Integer::sum, List.of(1, 2), List.of(10, 20, 30)), "[11,22,30]");
  }

  @Test
  void zipExactRefusesUnequalLengths() {
    is(
        List.range(0, 3).map(n -> zipExact(List.of(1), List.range(0, n))),
        "[Nothing,Just [(1,0)],Nothing]");
  }

  @Test
  void halveGivesTheSecondHalfTheOddItem() {
    is(halve(List.range(1, 6)), "([1,2],[3,4,5])");
  }

  @Test
  void deinterleaveStartsWithEvenPositions() {
    is(deinterleave(List.range(1, 6)), "([1,3,5],[2,4])");
  }

  @Test
  void everyNthStartsWithTheFirst() {
    is(everyNth(3, List.range(1, 6)), "[1,4]");
  }

  @Test
  void splitBeforeStartsAPieceAtEachMatch() {
    is(splitBefore(n -> n % 2 == 0, List.range(1, 8)), "[[1],[2,3],[4,5],[6,7]]");
  }

  @Test
  void packByFillsEachPieceToTheLimit() {
    is(
        packBy(String::length, 5, List.of("abc", "cd", "abcd", "ab")),
        "[[\"abc\",\"cd\"],[\"abcd\"],[\"ab\"]]");
  }

  @Test
  void packByLeavesAnOversizedItemAlone() {
    is(packBy(n -> n, 5, List.of(9, 0, 1, 9)), "[[9],[0,1],[9]]");
  }

  @Test
  void monotoneRunsFollowTheirFirstTwoItems() {
    is(monotoneRuns(List.of(5, 6, 7, 2, 1, 1, 1)), "[[5,6,7],[2,1],[1,1]]");
    is(monotoneRuns(List.of(0, 1, 0, 1, 0)), "[[0,1],[0,1],[0]]");
  }

  @Test
  void mapRunsLeavesOtherItemsInPlace() {
    is(mapRuns(c -> c != 'a', List::reverse, chars("aabcdaef")).mkString(), "\"aadcbafe\"");
  }

  @Test
  void takeWhileInclusiveKeepsTheItemThatFails() {
    is(takeWhileInclusive(n -> n != 3, List.range(1, 11)), "[1,2,3]");
  }

  @Test
  void chunksOfSizeZeroAreNone() {
    is(chunksOf(0, List.of(1)), "[]");
  }

  @Test
  void mapCycleStartsAgainAfterTheLastFunction() {
    is(
        mapCycle(List.<Function<Integer, Integer>>of(n -> n, n -> 2 * n), List.range(1, 6)),
        "[1,4,3,8,5]");
  }

  @Test
  void setAtTakesTheLastUpdateInRange() {
    is(setAt(List.of(3, -4, 3).zip(chars("atc")), chars("wwwww")).mkString(), "\"wwwcw\"");
  }

  @Test
  void deleteAtCountsFromZero() {
    is(deleteAt(List.of(1, 3), List.range(3, 8)), "[3,5,7]");
  }

  @Test
  void selectAtPassesOverIndicesOutOfRange() {
    is(selectAt(List.of(2, -1, 0, 2, 5), List.range(3, 8)), "[5,3,5]");
  }

  @Test
  void zippersHaveTheNearestItemFirst() {
    is(
        zippers(chars("abc")).map(at -> at.map(List::mkString, c -> c, List::mkString)),
        "[(\"\",'a',\"bc\"),(\"a\",'b',\"c\"),(\"ba\",'c',\"\")]");
  }

  @Test
  void picksKeepTheOthersInOrder() {
    is(picks(List.of(1, 2, 3)), "[(1,[2,3]),(2,[1,3]),(3,[1,2])]");
  }

  @Test
  void pairingsComeInOrderOfPosition() {
    is(pairings(List.range(1, 5)), "[[(1,2),(3,4)],[(1,3),(2,4)],[(1,4),(2,3)]]");
  }

  @Test
  void pairingsNumberTheOddFactorial() {
    is(
        List.range(0, 9).map(n -> pairings(List.range(0, n)).distinct().length()),
        "[1,0,1,0,3,0,15,0,105]");
  }

  @Test
  void cartesianProductVariesTheLastFastest() {
    is(cartesianProduct(List.of(List.of(1, 2), List.of(3, 4))), "[[1,3],[1,4],[2,3],[2,4]]");
  }

  @Test
  void allWordsComeShortestFirst() {
    is(allWords(chars("ab")).take(7).map(List::mkString).mkString(" "), "\" a b aa ba ab bb\"");
  }

  @Test
  void noLettersMakeOnlyTheEmptyWord() {
    is(allWords(chars("")), "[[]]");
  }

  @Test
  void fairProductGoesByDiagonals() {
    is(
        fairProduct(Stream.from(0), Stream.from(0)).take(6),
        "[(0,0),(0,1),(1,0),(0,2),(1,1),(2,0)]");
  }

  @Test
  void subsequencesTakeEndlessInput() {
    is(subsequences(Stream.from(1)).take(5), "[[],[1],[2],[1,2],[3]]");
  }

  @Test
  void initsTakeEndlessInput() {
    is(inits(Stream.from(1)).take(3), "[[],[1],[1,2]]");
  }

  @Test
  void aMergeMayFeedItself() {
    Stream<Integer> hamming =
        Stream.of(1)
            .appendSelf(
                self ->
                    mergeSortedDistinct(
                        Integer::compare,
                        List.of(2, 3, 5).map(factor -> self.map(n -> n * factor))));
    is(hamming.take(12), "[1,2,3,4,5,6,8,9,10,12,15,16]");
  }

  @Test
  void ordersStringsByCodePointInsideTuples() {
    assertThat(sortOn(text -> Tuple.of(1, text), List.of("😀", "\uffff")))
        .containsExactly("\uffff", "😀");
  }

  @Test
  void splitOnRefusesAnEmptySeparator() {
    assertThatThrownBy(() -> splitOn(List.empty(), List.of(1)))
        .hasMessage("splitOn: separator is empty");
  }

  @Test
  void everyNthRefusesAStepOfZero() {
    assertThatThrownBy(() -> everyNth(0, List.of(1)))
        .hasMessage("everyNth: step is 0, and must be at least 1");
  }

  @Test
  void mapCycleRefusesNoFunctions() {
    assertThatThrownBy(() -> mapCycle(List.<Function<Integer, Integer>>empty(), List.of(1)))
        .hasMessage("mapCycle: functions is empty");
  }

  @Test
  void sortOnTakesAListInsideATupleAsItsKey() {
    is(sortOn(n -> Tuple.of(0, List.range(n, 3)), List.of(2, 1, 3)), "[3,1,2]");
  }

  @Test
  void aKeyWithoutAnOrderIsRefusedByItsClass() {
    assertThatThrownBy(() -> sortOn(n -> new Object(), List.of(1, 2)))
        .hasMessage("compare: Object has no order; make it Comparable, or use a key");
  }
}
