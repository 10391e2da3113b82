package textfold.replace.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnicodeTest {
  private static IntStream all() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT);
  }

  @Test
  void foldingIsUnicodes() {
    assertThat(all().filter(c -> Unicode.fold(c) != UCharacter.foldCase(c, true))).isEmpty();
  }

  @Test
  void foldingKeepsWordness() {
    assertThat(
            all()
                .filter(
                    c ->
                        Unicode.fold(c) != c
                            && Unicode.isWord(c) != Unicode.isWord(Unicode.fold(c))))
        .isEmpty();
  }

  @Test
  void everyCharacterIsAmongItsCases() {
    assertThat(all().filter(c -> !Unicode.cases(c).contains(c))).isEmpty();
  }
}
