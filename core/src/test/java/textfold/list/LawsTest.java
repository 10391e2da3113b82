package textfold.list;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.list.Bags.difference;
import static textfold.list.Choices.cartesianProduct;
import static textfold.list.Choices.combinations;
import static textfold.list.Choices.subsequences;
import static textfold.list.Chunks.chunksOf;
import static textfold.list.Chunks.intercalate;
import static textfold.list.Chunks.splitOn;
import static textfold.list.Enumerations.fairProduct;
import static textfold.list.Orders.mergeSorted;
import static textfold.list.Orders.mergeSortedDistinct;
import static textfold.list.Orders.sortOn;
import static textfold.list.Runs.fromRunLengths;
import static textfold.list.Runs.runLengths;
import static textfold.list.Sublists.inits;
import static textfold.list.Sublists.isInfixOf;
import static textfold.list.Sublists.isSubsequenceOf;
import static textfold.list.Zips.pair;
import static textfold.list.Zips.transpose;
import static textfold.list.Zips.unpair;

import io.vavr.collection.List;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LawsTest {
  private static List<Integer> some(Random random, int most) {
    return List.fill(random.nextInt(most + 1), () -> random.nextInt(3));
  }

  @Property(seed = "21", tries = 500)
  void inversesUndoEachOther(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> items = some(random, 30);
    List<Integer> separator = some(random, 3).prepend(0);
    assertThat(intercalate(separator, splitOn(separator, items))).isEqualTo(items);
    assertThat(splitOn(separator, items)).noneMatch(piece -> piece.containsSlice(separator));
    assertThat(fromRunLengths(runLengths(items))).isEqualTo(items);
    assertThat(unpair(pair(items))).isEqualTo(items.dropRight(items.length() % 2));
    List<List<Integer>> rows = chunksOf(1 + random.nextInt(5), items);
    assertThat(transpose(transpose(rows))).isEqualTo(rows);
  }

  @Property(seed = "22", tries = 500)
  void agreesWithSlowTwins(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> items = some(random, 8);
    List<Integer> others = some(random, 4);
    int size = random.nextInt(5);
    assertThat(isInfixOf(others, items))
        .isEqualTo(inits(items).flatMap(Sublists::tails).contains(others));
    assertThat(isSubsequenceOf(others, items)).isEqualTo(subsequences(items).contains(others));
    assertThat(difference(items, others)).isEqualTo(others.foldLeft(items, List::remove));
    assertThat(combinations(size, items)).containsExactlyElementsOf(items.combinations(size));
  }

  @Property(seed = "23", tries = 300)
  void productsAndMergesAreSorted(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Integer>> ranges = some(random, 4).map(n -> List.range(0, n + random.nextInt(3)));
    assertThat(fairProduct(ranges))
        .containsExactlyElementsOf(sortOn(at -> at.sum().intValue(), cartesianProduct(ranges)));
    List<List<Integer>> sorted = List.fill(3, () -> some(random, 4).sorted());
    List<Integer> all = sorted.flatMap(items -> items).sorted();
    assertThat(mergeSorted(Integer::compare, sorted)).containsExactlyElementsOf(all);
    assertThat(mergeSortedDistinct(Integer::compare, sorted))
        .containsExactlyElementsOf(all.distinct());
  }

  @Property(seed = "22", tries = 2000)
  void stringsGoByCodePointEvenWithHalvesOfPairs(@ForAll long seed) {
    Random random = new Random(seed);
    String units = "a\uD83D\uD83E\uDE00\uE000";
    List<String> two =
        List.fill(
            2,
            () ->
                List.fill(random.nextInt(4), () -> units.charAt(random.nextInt(units.length())))
                    .mkString());
    int expected =
        Arrays.compare(two.head().codePoints().toArray(), two.last().codePoints().toArray());
    assertThat(Integer.signum(Orders.compare(two.head(), two.last())))
        .isEqualTo(Integer.signum(expected));
  }
}
