package textfold.replace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import textfold.Serialization;

class StoredReplacerTest {
  /** Where our data begins, after the header of Java's serialization. */
  private static final int FORMAT_BYTE = 54;

  @Property(seed = "4", tries = 30)
  void keepsRulesAndOptions(@ForAll long seed) throws Exception {
    for (Case c : Case.random(seed, 30).underEveryOption()) {
      Replacer copy = (Replacer) Serialization.read(Serialization.write(c.replacer()));
      assertThat(copy.rules()).isEqualTo(c.rules());
      assertThat(copy.replace(c.text())).isEqualTo(c.slowly());
    }
  }

  /** The file was written by release 1.0.0, and is never written again. */
  @Test
  void opensFormat1() throws Exception {
    Replacer stored = (Replacer) Serialization.read(format1());
    assertThat(stored.rules())
        .containsExactly(
            Rule.of("colour", "color"),
            Rule.of("room", "R"),
            Rule.of("room 1", "S"),
            Rule.of("北京", "😀"),
            Rule.of("<hr>", ""));
    assertThat(stored.replace("COLOUR colourful ROOM 1 在北京<hr>"))
        .isEqualTo("COLOR colourful R 1 在😀");
  }

  /** The file was written by release 1.1.0, and is never written again. */
  @Test
  void opensFormat2() throws Exception {
    assertThat((Replacer[]) Serialization.read(sample("format-2.ser")))
        .extracting(replacer -> replacer.replace("Colour's 北京 USER_NAME myUserName ABCDE ab"))
        .containsExactly(
            "Color's 😀 USER_NAME myUserName ABCDE ab",
            "Colour's 北京 ACCOUNT_ID myUserName ABCDE ab",
            "Colour's 北京 USER_NAME myUserName * ab",
            "Colour's 北京 USER_NAME myUserN1me ABCDE 1b");
  }

  @Test
  void keepsTheMode() throws Exception {
    Replacer rename = Replacer.builder().add("aB", "cD").identifiers().build();
    assertThat(((Replacer) Serialization.read(Serialization.write(rename))).replace("a_b"))
        .isEqualTo("c_d");
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    byte[] whole = format1();
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatIOException().as("cut to %d", length).isThrownBy(() -> Serialization.read(cut));
    }
  }

  @Test
  void refusesEveryFlippedBitOfItsData() throws IOException {
    for (int bit = 8 * FORMAT_BYTE; bit < 8 * (format1().length - 1); bit++) {
      byte[] damaged = format1();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThatIOException().as("bit %d", bit).isThrownBy(() -> Serialization.read(damaged));
    }
  }

  @Test
  void refusesEveryOtherValueOfEveryByteOfItsData() throws IOException {
    byte[] whole = Serialization.write(Replacer.builder().add("é", "b").prose().build());
    for (int at = FORMAT_BYTE - 2; at < whole.length; at++) {
      for (int change = 1; change < 256; change++) {
        byte[] damaged = whole.clone();
        damaged[at] ^= (byte) change;
        assertThatIOException()
            .as("byte %d ^ %d", at, change)
            .isThrownBy(() -> Serialization.read(damaged));
      }
    }
  }

  @Test
  void aDamagedClassNameIsJavasToReport() throws IOException {
    byte[] damaged = format1();
    damaged[new String(damaged, ISO_8859_1).indexOf("Stored")] = 'X';
    assertThatThrownBy(() -> Serialization.read(damaged))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void namesTheDamage() throws IOException {
    byte[] damaged = format1();
    damaged[new String(damaged, ISO_8859_1).indexOf("colour")] = 'k';
    assertThatIOException()
        .isThrownBy(() -> Serialization.read(damaged))
        .withMessage("the stored Replacer is damaged: its checksum does not match");
  }

  @Test
  void namesAFormatOfALaterRelease() throws IOException {
    byte[] later = format1();
    later[FORMAT_BYTE] = 3;
    assertThatIOException()
        .isThrownBy(() -> Serialization.read(later))
        .withMessage("the stored Replacer has format 3, and this release reads formats 1 to 2");
  }

  private static byte[] format1() throws IOException {
    return sample("format-1.ser");
  }

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = StoredReplacerTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  @Test
  void keepsLongStringsAndHalfPairs() throws Exception {
    Rule rule = Rule.of("北".repeat(100_000), "\ud83d");
    Replacer copy = (Replacer) Serialization.read(Serialization.write(Replacer.of(rule)));
    assertThat(copy.rules()).containsExactly(rule);
  }
}
