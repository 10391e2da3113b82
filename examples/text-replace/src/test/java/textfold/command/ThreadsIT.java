package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many threads must write and say just what one does. */
@Tag("slow")
class ThreadsIT {
  private static final List<String> PIECES =
      List.of("cat", "Cat", "a b", "é", "e\u0301", "😀", " ", "\n", "'s", "_", "www.cat", "aa");
  private static final String RULES = "-d , -m 'cat,dog,a b,x,é,😀,aaa,b' ";

  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RULES,
        RULES + "--prose",
        RULES + "--identifiers",
        RULES + "-w --preserve-case",
        "--mask keys"
      })
  void aLargeFileGivesTheSameBytesAsItsCharactersDo(String flags) throws Exception {
    command.write("keys", "cat\naaa\na b\n");
    command.write("large", text(1, 1_500_000));
    // With --stats the file is decoded, and stays on one thread.
    String script =
        "tr_ %1$s --stats large 2>/dev/null >one && tr_ %1$s --threads 3 large 2>/dev/null | cmp one && ! cmp -s one large";
    assertThat(command.sh(script.formatted(flags))).isEqualTo(ok(""));
  }

  @Test
  void aLargeFileWithoutACutIsStillReplaced() throws Exception {
    command.write("large", "b".repeat(700_000) + "a".repeat(3_000_001));
    assertThat(command.sh("tr_ --threads 2 -d , -m aa, large | tr -d b")).isEqualTo(ok("a"));
  }

  @Test
  void aBadByteInALargeFileComesAfterAllTheTextBeforeIt() throws Exception {
    Path large = command.write("large", "cat ".repeat(800_000));
    Files.write(large, new byte[] {(byte) 0xFF, 'x'}, StandardOpenOption.APPEND);
    Command.Result result = command.sh("tr_ --threads 2 -d , -m cat,ox large | wc -c");
    assertThat(result.out().strip()).isEqualTo("2400000");
    assertThat(result.err()).contains("large: offset 3200000: byte 0xFF is not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--check", "--diff", "--stats", "--in-place"})
  void manyFilesAreReportedInTheSameOrder(String job) throws Exception {
    plant();
    String script =
        "cp -r tree $N; cd $N; tr_ --threads $N " + RULES + job + " * 2>&1; echo $?; cat *";
    Command.Result one = command.sh("N=1; (" + script + ") | cat -v");
    assertThat(one.out()).contains("file17: offset", "stored apart");
    assertThat(command.sh("N=4; (" + script + ") | cat -v")).isEqualTo(one);
  }

  @Test
  void theCountMustBePositive() throws Exception {
    assertThat(command.sh("tr_ --threads 0"))
        .isEqualTo(fails(1, "--threads takes a number from 1 to 9999, not \"0\""));
  }

  private void plant() throws IOException {
    for (int i = 0; i < 300; i++) {
      Path file = command.write("tree/file" + i, text(i, i % 7 == 0 ? 300 : 10));
      if (i % 17 == 0) {
        Files.write(file, new byte[] {(byte) (i % 2 == 0 ? 0 : 0xFF)}, StandardOpenOption.APPEND);
      }
    }
  }

  private static String text(int seed, int pieces) {
    StringBuilder text = new StringBuilder();
    new Random(seed).ints(pieces, 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
    return text.toString();
  }
}
