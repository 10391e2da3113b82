package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rule files that are too large for the heap, which takes a JVM of its own. */
@Tag("slow")
class RuleFilesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--rules <(cat r r)", "--rules r --rules r", "--mask r --mask r"})
  void rulesJustPastTheLimitAreNotSentForMoreMemory(String flags) throws Exception {
    String script = "yes a,$(printf %0997d 0) 2>&- | head -50500 > r; \"$1\" -Xmx64m -jar \"$2\" ";
    assertThat(new Command(folder).sh(script + flags).err())
        .contains("101,000,000 characters is over the limit of 100,000,000")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"--rules r.csv, 5000000", "-nd: -f r.txt, 5000000", "-n -f /dev/zero, 100000000"})
  void aLimitIsNamedBeforeMemoryRunsOut(String flags, long limit) throws Exception {
    String script =
        "seq 5000001 | sed s/$/,x/ | tee r.csv | tr , : > r.txt; \"$1\" -Xmx256m -jar \"$2\" ";
    assertThat(new Command(folder).sh(script + flags).err())
        .contains(String.format(Locale.ROOT, "over the limit of %,d", limit))
        .hasLineCount(1);
  }
}
