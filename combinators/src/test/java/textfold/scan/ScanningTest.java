package textfold.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Outcomes.readAll;
import static textfold.parse.CodePoints.takeWhile;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.decimalInt;
import static textfold.read.Numbers.signed;
import static textfold.scan.Scanning.breakAt;
import static textfold.scan.Scanning.cut;
import static textfold.scan.Scanning.findAll;
import static textfold.scan.Scanning.rewrite;
import static textfold.scan.Scanning.rewriteAccum;
import static textfold.scan.Scanning.splitBy;
import static textfold.scan.SplitOption.DROP_BLANKS;
import static textfold.scan.SplitOption.KEEP_SEPARATORS;
import static textfold.scan.Splitters.chunk;
import static textfold.scan.Splitters.continuation;
import static textfold.scan.Splitters.fields;
import static textfold.scan.Splitters.word;

import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import textfold.parse.CodePoints;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.replace.Replacer;
import textfold.text.Chars;

class ScanningTest {
  @Test
  void findsAndBreaks() {
    assertThat(findAll(decimalInt(), "😀1 b22").get())
        .containsExactly(new Located<>(1, 2, 3), new Located<>(22, 5, 7));
    assertThat(breakAt(decimalInt(), "a12b99999999999").get())
        .containsExactly(Tuple.of("a", 12, "b99999999999"));
    assertThat(breakAt(decimalInt(), "ab").get()).isEmpty();
  }

  @Test
  void splits() {
    assertThat(splitBy(decimal(), "1a22").get()).containsExactly("", "a", "");
    assertThat(splitBy(decimal(), "1a22", KEEP_SEPARATORS, DROP_BLANKS).get())
        .containsExactly("1", "a", "22");
    assertThat(splitBy(takeWhile(c -> c == ','), "ab,,c").get())
        .as("an empty match is none")
        .containsExactly("ab", "c");
  }

  @Test
  void rewrites() {
    assertThat(rewrite(decimalInt(), n -> "" + 2 * n, "3 by 40")).containsExactly("6 by 80");
    assertThat(rewriteAccum(decimalInt(), (sum, n) -> Tuple.of(sum + n, "" + sum), 0, "3, 4, 5."))
        .containsExactly(Tuple.of(12, "0, 3, 7."));
  }

  @Test
  void fieldsRespectQuotesAndBrackets() {
    assertThat(Parse.all(fields(","), "f(a,[b,c]),\"x,\\\")\",,it's").get())
        .containsExactly("f(a,[b,c])", "\"x,\\\")\"", "", "it's");
    assertThat(readAll(fields(","), "a,(b]"))
        .isEqualTo("1:3: \"(\" is never closed: expecting \")\"");
    assertThat(readAll(fields(","), "a)")).isEqualTo("1:2: \")\" closes nothing");
  }

  @Test
  void cutsChunks() {
    assertThat(cut(chunk("$", "$"), "a $x y$ b")).containsExactly("a  b");
    assertThat(cut(chunk("<!--", "-->"), "a<!---->b<!-->c").getLeft())
        .hasToString("1:10: \"<!--\" is never closed: expecting \"-->\"");
  }

  @Test
  void joinsLinesAndFindsWords() {
    assertThat(cut(continuation("\\"), "a\\\r\nb\\c\nd")).containsExactly("ab\\c\nd");
    assertThat(findAll(word(), "'it's' dogs' l’été a''b").get().map(Located::value))
        .containsExactly("it's", "dogs", "l’été", "a", "b");
  }

  @Property(seed = "43")
  void splittingAgreesWithARegexAndRejoins(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        List.fill(
                random.nextInt(20),
                () -> List.of("a", "1", "😀", "\ud83d", "-").get(random.nextInt(5)))
            .mkString();
    assertThat(splitBy(signed(decimal()), text).get()).containsExactly(text.split("-?1+", -1));
    assertThat(splitBy(takeWhile(Chars::isAlpha), text, KEEP_SEPARATORS).get().mkString())
        .isEqualTo(text);
  }

  @Test
  void replacesOutsideWhatAParserMatches() {
    Replacer words = Replacer.builder().add("cat", "dog").add("a <", "?").wholeWords().build();
    assertThat(
            Scanning.replaceOutside(Splitters.chunk("<", ">"), words, "cat<cat>cat a <b> cat")
                .get())
        .isEqualTo("dog<cat>dog a <b> dog");
    assertThat(Scanning.replaceOutside(CodePoints.string("1"), words, "cat1 cat").get())
        .isEqualTo("cat1 dog");
    assertThat(
            Scanning.replaceOutside(Splitters.chunk("<", ">"), words, "cat <").getLeft().message())
        .contains("never closed");
    assertThat(Scanning.replaceOutside(Splitters.chunk("<", ">"), words, "cow <").get())
        .isEqualTo("cow <");
  }
}
