package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PipesIT {
  private static final String CAT = "tr_ -d , -m cat,dog ";

  /** Each leaves its stream so that it does not block. */
  private static final String HASTY_OUTPUT = "dd oflag=nonblock status=none </dev/null; ";

  private static final String HASTY_INPUT = "dd iflag=nonblock count=0 status=none; ";

  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) throws Exception {
    command = new Command(folder);
    assumeTrue(command.can(HASTY_OUTPUT), "needs GNU dd");
    command.write("x", "cat\n".repeat(300_000));
  }

  @Test
  void aSlowReaderGetsAllTheOutput() throws Exception {
    assertThat(
            command.sh("{ " + HASTY_OUTPUT + CAT + "x; } | { read -r; sleep 1; uniq -c | xargs; }"))
        .isEqualTo(ok("299999 dog\n"));
  }

  @Test
  void aSlowReaderGetsAllTheMessages() throws Exception {
    assertThat(
            command.sh(
                "{ "
                    + HASTY_OUTPUT
                    + CAT
                    + "$(seq 5000) 2>&1; } | { read -r; sleep 1; grep -c 'No such file'; }"))
        .isEqualTo(ok("4999\n"));
  }

  @Test
  void aSlowWriterIsWaitedFor() throws Exception {
    assertThat(
            command.sh(
                "{ echo cat; until [ -s seen ]; do sleep 0.1; done; echo cat; } | { "
                    + HASTY_INPUT
                    + CAT
                    + "> seen; }; cat seen"))
        .isEqualTo(ok("dog\ndog\n"));
  }

  @Test
  void aPipeThatCannotBeWrittenIsNoClosedReader() throws Exception {
    assertThat(command.sh(": | " + CAT + "x 1<&0"))
        .isEqualTo(fails(1, "(standard output): Bad file descriptor"));
  }

  @Test
  void aClosedReaderDoesNotHideEarlierTrouble() throws Exception {
    assertThat(command.sh(CAT + "missing x | true; exit ${PIPESTATUS[0]}"))
        .isEqualTo(fails(1, "missing: No such file or directory"));
  }
}
