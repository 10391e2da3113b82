package textfold.command.encodings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StrayBytesTest {
  private static final byte[] TELLING =
      HexFormat.of().parseHex("0061808f909fa0bdbebfc0c2dfe0edeff0f4f48ff5ff");

  @Test
  void anyBytesBecomeUtf8AndComeBack() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      byte[] bytes = new byte[round < 290 ? round : 50_000];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = TELLING[random.nextInt(TELLING.length)];
      }
      byte[] escaped = StrayBytes.escaping(new ByteArrayInputStream(bytes)).readAllBytes();
      assertThat(UTF_8.newDecoder().decode(ByteBuffer.wrap(escaped)).toString())
          .isEqualTo(StrayBytes.escape(bytes));
      ByteArrayOutputStream back = new ByteArrayOutputStream();
      OutputStream out = StrayBytes.unescaping(back);
      for (int at = 0, count; at < escaped.length; at += count) {
        count = Math.min(random.nextInt(7), escaped.length - at);
        out.write(escaped, at, count);
      }
      assertThat(back.toByteArray()).isEqualTo(bytes);
    }
  }

  @Test
  void validTextIsItself() {
    String text = "aé語😀" + Character.toString(0x10FF7F);
    assertThat(StrayBytes.escape(text.getBytes(UTF_8))).isEqualTo(text);
  }
}
