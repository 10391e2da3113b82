package textfold.text;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.text.Fitting.dropWidth;
import static textfold.text.Fitting.padLeft;
import static textfold.text.Fitting.padRight;
import static textfold.text.Fitting.takeWidth;
import static textfold.text.Fitting.wrap;
import static textfold.text.Width.displayWidth;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Texts are made of whole characters whose widths are known, so no rule of ICU's is assumed. */
class FittingTest {
  private static final String RED = "\u001b[1;31m";
  private static final String PLAIN = "\u001b[m";
  private static final List<Tuple2<String, Integer>> PIECES =
      List.of(
          Tuple.of("a", 1),
          Tuple.of("b", 1),
          Tuple.of("-", 1),
          Tuple.of("!", 1),
          Tuple.of(" ", 1),
          Tuple.of(" ", 1),
          Tuple.of("東", 2),
          Tuple.of("。", 2),
          Tuple.of("e\u0301\u0323", 1),
          Tuple.of("\u1112\u1161\u11ab", 2),
          Tuple.of("👨\u200d👩\u200d👧", 2),
          Tuple.of("👍🏽", 2),
          Tuple.of("🇯🇵", 2),
          Tuple.of("1\ufe0f\u20e3", 2),
          Tuple.of(RED, 0),
          Tuple.of(PLAIN, 0));

  private final Random random = new Random(28);

  private List<Tuple2<String, Integer>> pieces() {
    return List.fill(random.nextInt(30), () -> PIECES.get(random.nextInt(PIECES.length())));
  }

  private static String textOf(List<Tuple2<String, Integer>> pieces) {
    return pieces.map(Tuple2::_1).mkString();
  }

  private static int widthOf(List<Tuple2<String, Integer>> pieces) {
    return pieces.map(Tuple2::_2).sum().intValue();
  }

  @Test
  void takesTheLongestRunOfWholeCharactersThatFits() {
    for (int i = 0; i < 2000; i++) {
      List<Tuple2<String, Integer>> pieces = pieces();
      String text = textOf(pieces);
      int columns = random.nextInt(20);
      int fitting =
          List.rangeClosed(0, pieces.length())
              .findLast(n -> widthOf(pieces.take(n)) <= columns)
              .get();
      assertThat(displayWidth(text)).as(text).isEqualTo(widthOf(pieces));
      assertThat(takeWidth(columns, text)).isEqualTo(textOf(pieces.take(fitting)));
      assertThat(dropWidth(columns, text)).isEqualTo(textOf(pieces.drop(fitting)));
      assertThat(List.of(padLeft(columns, text), padRight(columns, text)).map(Width::displayWidth))
          .containsOnly(Math.max(columns, widthOf(pieces)));
    }
  }

  @Test
  void wrappingKeepsEachCharacterWholeAndEachLineWithinItsWidth() {
    for (int i = 0; i < 2000; i++) {
      List<Tuple2<String, Integer>> pieces = pieces();
      int columns = 1 + random.nextInt(12);
      List<Tuple2<String, Integer>> left = pieces.filter(piece -> !piece._1().equals(" "));
      for (String line : wrap(columns, textOf(pieces))) {
        int visible = 0;
        for (String rest = line.replace(" ", ""); !rest.isEmpty(); left = left.tail()) {
          assertThat(rest).startsWith(left.head()._1());
          rest = rest.substring(left.head()._1().length());
          visible += Math.min(left.head()._2(), 1);
        }
        assertThat(displayWidth(line))
            .as(line)
            .isLessThanOrEqualTo(Math.max(columns, visible == 1 ? 2 : 0));
        assertThat(line.replace(RED, "").replace(PLAIN, ""))
            .doesNotStartWith(" ")
            .doesNotEndWith(" ");
      }
      assertThat(left).isEmpty();
    }
  }

  @Test
  void wordsThatFitAreFilledGreedily() {
    for (int i = 0; i < 500; i++) {
      List<String> words = List.fill(20, () -> "é".repeat(1 + random.nextInt(6)));
      int columns = 6 + random.nextInt(20);
      List<String> greedy =
          words
              .tail()
              .foldLeft(
                  words.take(1),
                  (lines, word) ->
                      lines.head().length() + 1 + word.length() <= columns
                          ? lines.update(0, lines.head() + " " + word)
                          : lines.prepend(word));
      assertThat(wrap(columns, words.mkString(" \n"))).isEqualTo(greedy.reverse());
    }
  }

  @Test
  void followsUnicodesRulesWhereALineHasRoom() {
    assertThat(wrap(8, "他说：“你好。”然后")).containsExactly("他说：", "“你好。”", "然后");
    assertThat(wrap(6, "at 10\u00a0km")).containsExactly("at", "10\u00a0km");
    assertThat(wrap(7, "use !bang")).containsExactly("use !", "bang");
    assertThat(wrap(7, "the )))))")).containsExactly("the", ")))))");
    assertThat(wrap(3, " \n ")).isEmpty();
  }
}
