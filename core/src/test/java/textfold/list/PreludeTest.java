package textfold.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.Prelude.*;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.lang.reflect.Method;
import java.math.BigInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import textfold.Prelude;
import textfold.text.BoxedChars;
import textfold.text.Char;
import textfold.text.Chars;

/** What GHC's answers cannot show. */
class PreludeTest {
  @Test
  void aTotalKeepsItsTypeEvenWhenEmpty() {
    Double real = sum(List.<Double>empty());
    BigInteger big = product(List.<BigInteger>empty());
    assertThat(List.<Number>of(real, big, sum(List.of(1L, 2L)), sum(List.of(0.5f))))
        .containsExactly(0.0, BigInteger.ONE, 3L, 0.5f);
    assertThat(map(Prelude::sum, List.of(List.of(1.5), List.<Double>empty())))
        .containsExactly(1.5, 0.0);
  }

  @Test
  void aTotalNeverWraps() {
    assertThat(sum(List.of(Integer.MAX_VALUE, 1, -1))).isEqualTo(Integer.MAX_VALUE);
    assertThat(product(append(replicate(1000, 9L), List.of(0L)))).isZero();
    assertThatThrownBy(() -> product(enumFromTo(1, 13)))
        .hasMessage("product: the result does not fit in Integer; use a wider type");
    assertThatThrownBy(() -> sum(List.of(Long.MAX_VALUE, 1L)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> sum(List.<Number>of(1, 0.5)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRangeEndsWhereAnIntDoes() {
    assertThat(length(enumFrom(Integer.MAX_VALUE - 1))).isEqualTo(2);
    assertThat(enumFromThen(0, Integer.MIN_VALUE)).containsExactly(0, Integer.MIN_VALUE);
  }

  @Test
  void aSearchOfAnEndlessListEnds() {
    assertThat(
            List.of(
                any(x -> x > 5, enumFrom(1)),
                !all(x -> x < 5, enumFrom(1)),
                elem(9, enumFrom(1)),
                !and(repeat(false)),
                or(repeat(true)),
                isPrefixOf(List.of(1), repeat(1)),
                !isEmpty(repeat(1)),
                isNothing(sequence(repeat(Option.none())))))
        .containsOnly(true);
    assertThat(
            List.of(
                head(repeat(3)),
                index(enumFrom(0), 3),
                elemIndex(3, enumFrom(0)),
                find(x -> x > 2, enumFrom(0))))
        .containsOnly(Option.some(3));
  }

  @Test
  @Tag("slow")
  void aLongStreamUsesNoStack() {
    int million = 1_000_000;
    assertThat(index(cycle(List.of(1, 2)), million)).containsExactly(1);
    assertThat(index(append(List.of(0), scanl(Integer::sum, 0, delete(0, repeat(1)))), million))
        .containsExactly(million - 1);
    assertThat(head(filter(x -> x > million, nub(intersperse(0, enumFrom(1))))))
        .containsExactly(million + 1);
  }

  @Test
  void aCharGetsTheAnswerOfItsCodePoint() throws ReflectiveOperationException {
    for (Method boxed :
        List.of(BoxedChars.class.getDeclaredMethods())
            .filter(each -> each.getParameterCount() == 1)) {
      for (Char c : chars("aZ7 \n²é\u0301ǅ$-😀")) {
        Object answer = boxed.invoke(null, c);
        assertThat(answer instanceof Char other ? other.codePoint() : answer)
            .as(boxed.getName())
            .isEqualTo(
                Chars.class.getMethod(boxed.getName(), int.class).invoke(null, c.codePoint()));
      }
    }
    assertThat(fromChars(map(Prelude::toLower, chars("aBC").filter(Prelude::isUpper))))
        .isEqualTo("bc");
  }

  @Test
  void theTextFunctionsStillWinWhereALambdaDecidesTheType() {
    assertThat(concat(List.of(1, 2).map(n -> "n" + n))).isEqualTo("n1n2");
    assertThat(replicate(2, "ab") + singleton(unpack("c").head())).isEqualTo("ababc");
  }

  @Test
  void aNullItemIsRefusedByName() {
    assertThatThrownBy(() -> sort(List.of("a", null))).hasMessage("sort: an item is null");
    assertThatThrownBy(() -> frequencies(List.of("a", null)))
        .hasMessage("frequencies: an item is null");
  }
}
