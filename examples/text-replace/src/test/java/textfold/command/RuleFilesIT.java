package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RuleFilesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "r.csv#é,ü#UTF-8#--rules",
        "r.txt#é\tü#UTF-16LE#--rules",
        "r.JSON#{\"é\":\"ü\"}#UTF-16BE#--rules",
        "r#é,ü#UTF-8#-nd, -f"
      })
  void dropsAByteOrderMark(String file, String text, String charset, String flag) throws Exception {
    Files.write(
        folder.resolve(file), ("\ufeff" + text + "\r\n").getBytes(Charset.forName(charset)));
    assertThat(new Command(folder).sh("printf é | tr_ " + flag + " " + file)).isEqualTo(ok("ü"));
  }

  @Test
  void aLegacyEncodingNeedsItsFlag() throws Exception {
    Command command = new Command(folder);
    assertThat(command.sh("printf '\\xe9,x' > r.csv; tr_ --rules r.csv"))
        .isEqualTo(
            fails(
                1,
                "r.csv: offset 0: byte 0xE9 is not valid UTF-8 here; name the encoding, as in --rules-encoding windows-1252"));
    assertThat(command.sh("printf é | tr_ --rules r.csv --rules-encoding windows-1252"))
        .isEqualTo(ok("x"));
  }

  @Test
  void warnsOfRulesThatDisagreeAndRefusesAnEmptySearch() throws Exception {
    Command command = new Command(folder);
    command.write("r.csv", "a,1\na,1\na,2\n");
    assertThat(command.sh("printf a | tr_ --rules r.csv"))
        .isEqualTo(
            new Command.Result(
                0,
                "2",
                "text-replace: r.csv:3: warning: \"a\" becomes \"2\" here but \"1\" in an earlier rule; the last wins\n"));
    command.write("r.csv", "a,1\n,2\n");
    assertThat(command.sh("tr_ --rules r.csv"))
        .isEqualTo(fails(1, "r.csv:2: the search string is empty"));
  }

  @Test
  void candidatesTakesTheFirst() throws Exception {
    Command command = new Command(folder);
    command.write("r.txt", "发\t發 髮\n头发\t頭髮\n");
    assertThat(command.sh("printf 发头发 | tr_ --rules r.txt --candidates ' '")).isEqualTo(ok("發頭髮"));
    command.write("r.txt", "teh->the\nwasn->wasn't, was,\n");
    assertThat(command.sh("printf wasn | tr_ --rules r.txt --candidates ,"))
        .isEqualTo(ok("wasn't"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seq -f a,%.0f 48000 > r; tr_ --rules r",
        "(echo a,b; seq 96000) > r; tr_ -nd, -f r"
      })
  void manyWarningsBecomeAFewAndACount(String script) throws Exception {
    assertThat(new Command(folder).sh(script).err())
        .hasLineCount(11)
        .containsPattern("and 479\\d\\d more\n$");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rules <(cat r r)", "--rules r --rules r", "--mask r --mask r"})
  void rulesJustPastTheLimitAreNotSentForMoreMemory(String flags) throws Exception {
    String script = "yes a,$(printf %0997d 0) 2>&- | head -50500 > r; \"$1\" -Xmx64m -jar \"$2\" ";
    assertThat(new Command(folder).sh(script + flags).err())
        .contains("101,000,000 characters is over the limit of 100,000,000")
        .hasLineCount(1);
  }

  @Test
  void aByteOrderMarkInJoinedFilesGetsAWarning() throws Exception {
    Command command = new Command(folder);
    command.write("r.csv", "\ufeffa,1\n\ufeffb,2\n");
    assertThat(command.sh("tr_ --rules r.csv").err())
        .startsWith("text-replace: r.csv:2: warning: a byte-order mark is part of this rule");
  }

  @Test
  @Timeout(30)
  void aKeyOfEndlessAccentsIsNotNormalised() throws Exception {
    Command command = new Command(folder);
    command.write("r.csv", "a" + "\u0301\u0316".repeat(500_000) + ",b");
    assertThat(command.sh("tr_ --rules r.csv").err()).contains("over the limit of 1,000,000");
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
