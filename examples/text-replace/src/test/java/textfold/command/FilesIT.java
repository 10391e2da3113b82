package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs a process of its own: limits, signals and real standard streams. */
@Tag("slow")
class FilesIT {
  private static final String CAT = "tr_ -d , -m cat,dog ";
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  @Test
  void writesThroughADanglingLinkWithTheUsualPermissions() throws Exception {
    assertThat(
            command.sh(
                "umask 022; ln -s new link; printf cat | "
                    + CAT
                    + "-o link; cat new; stat -c %a new"))
        .isEqualTo(ok("dog644\n"));
  }

  @Test
  void aFailedWriteLeavesTheFileWhole() throws Exception {
    Path file = command.write("x", "cat".repeat(100_000));
    assertThat(command.sh("ulimit -f 64; " + CAT + "--in-place x"))
        .isEqualTo(fails(1, "x: File too large"));

    assertThat(command.sh(CAT + "x > /dev/full"))
        .isEqualTo(fails(1, "(standard output): No space left on device"));
    assertThat(file).hasContent("cat".repeat(100_000));
    assertThat(command.files()).containsExactly("x");
  }

  @ParameterizedTest
  @CsvSource({"true, 2", "false, 1"})
  @Timeout(60)
  void aKilledRunLeavesTheFileWhole(boolean forcibly, int filesLeft) throws Exception {
    String text = "cat ".repeat(25_000_000);
    Path file = command.write("x", text);
    Process process =
        command.start("exec \"${run[@]}\" -d , -m cat,dog --preserve-case --in-place x");
    while (process.isAlive() && command.files().size() == 1) {
      Thread.sleep(2);
    }
    boolean signalled =
        forcibly ? process.toHandle().destroyForcibly() : process.toHandle().destroy();
    assertThat(signalled).isTrue();
    assertThat(process.waitFor()).isGreaterThan(128);
    assertThat(Files.readString(file).equals(text)).as("the file is unchanged").isTrue();
    assertThat(command.files()).hasSize(filesLeft);
  }

  @Test
  void writesPipesAndDevicesDirectly() throws Exception {
    command.write("x", "cat");
    assertThat(command.sh("mkfifo p; cat p & " + CAT + "x -o p; wait; test -p p"))
        .isEqualTo(ok("dog"));
    assertThat(command.sh("echo old > log; " + CAT + "x -o /dev/stdout >> log; cat log"))
        .isEqualTo(ok("old\ndog"));
  }

  @Test
  void aClosedPipeEndsItQuietly() throws Exception {
    assertThat(command.sh("yes cat 2>&- | " + CAT + "| head -1; exit ${PIPESTATUS[1]}"))
        .isEqualTo(ok("dog\n"));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void writesWhatIsDecidedWhenInputStalls() throws Exception {
    Process process = command.start(CAT);
    try (OutputStream in = process.getOutputStream()) {
      in.write("a cat, a ca".getBytes(UTF_8));
      in.flush();
      assertThat(process.getInputStream().readNBytes(9)).asString(UTF_8).isEqualTo("a dog, a ");
      in.write('t');
    }
    assertThat(process.getInputStream()).hasContent("dog");
  }

  @Test
  void aLineMayBeLargerThanTheHeap() throws Exception {
    assertThat(
            command.sh(
                "head -c 100000000 /dev/zero | tr '\\0' a | \"$1\" -Xmx16m -jar \"$2\" -d , -m aa,b | wc -c"))
        .isEqualTo(ok("50000000\n"));
  }
}
