package textfold.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NonEmptyStringTest {
  @Test
  void splitsOffAWholeCodePoint() {
    assertThat(NonEmptyString.of("😀b").head()).isEqualTo(0x1F600);
    assertThat(NonEmptyString.of("😀b").tail()).isEqualTo("b");
  }

  @Test
  void cannotBeEmpty() {
    assertThat(NonEmptyString.fromString("")).isEmpty();
    assertThat(NonEmptyString.fromString("a")).containsExactly(NonEmptyString.of("a"));
    assertThatThrownBy(() -> NonEmptyString.of("")).hasMessage("NonEmptyString: value is empty");
  }
}
