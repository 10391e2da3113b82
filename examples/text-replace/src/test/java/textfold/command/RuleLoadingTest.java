package textfold.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import io.vavr.collection.List;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleLoadingTest {
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  private Command.Result run(String input, String flags) {
    return command.feed(input, flags.split(" "));
  }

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
        command.folder().resolve(file),
        ("\ufeff" + text + "\r\n").getBytes(Charset.forName(charset)));
    assertThat(run("é", flag + " " + file)).isEqualTo(ok("ü"));
  }

  @Test
  void aLegacyEncodingNeedsItsFlag() throws Exception {
    Files.writeString(command.folder().resolve("r.csv"), "é,x", ISO_8859_1);
    assertThat(run("", "--rules r.csv"))
        .isEqualTo(
            fails(
                1,
                "r.csv: offset 0: byte 0xE9 is not valid UTF-8 here; name the encoding, as in --rules-encoding windows-1252"));
    assertThat(run("é", "--rules r.csv --rules-encoding windows-1252")).isEqualTo(ok("x"));
  }

  @Test
  void warnsOfRulesThatDisagreeAndRefusesAnEmptySearch() throws Exception {
    command.write("r.csv", "a,1\na,1\na,2\n");
    assertThat(run("a", "--rules r.csv"))
        .isEqualTo(
            new Command.Result(
                0,
                "2",
                "text-replace: r.csv:3: warning: \"a\" becomes \"2\" here but \"1\" in an earlier rule; the last wins\n"));
    command.write("r.csv", "a,1\n,2\n");
    assertThat(run("", "--rules r.csv")).isEqualTo(fails(1, "r.csv:2: the search string is empty"));
  }

  @Test
  void candidatesTakesTheFirst() throws Exception {
    command.write("r.txt", "发\t發 髮\n头发\t頭髮\n");
    assertThat(command.feed("发头发", "--rules", "r.txt", "--candidates", " ")).isEqualTo(ok("發頭髮"));
    command.write("r.txt", "teh->the\nwasn->wasn't, was,\n");
    assertThat(run("wasn", "--rules r.txt --candidates ,")).isEqualTo(ok("wasn't"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|a,|48000|--rules r", "a,b|''|96000|-nd, -f r"})
  void manyWarningsBecomeAFewAndACount(String first, String prefix, int lines, String flags)
      throws Exception {
    command.write(
        "r", List.rangeClosed(1, lines).map(n -> prefix + n).mkString(first + "\n", "\n", "\n"));
    assertThat(run("", flags).err()).hasLineCount(11).containsPattern("and 479\\d\\d more\n$");
  }

  @Test
  void aByteOrderMarkInJoinedFilesGetsAWarning() throws Exception {
    command.write("r.csv", "\ufeffa,1\n\ufeffb,2\n");
    assertThat(run("", "--rules r.csv").err())
        .startsWith("text-replace: r.csv:2: warning: a byte-order mark is part of this rule");
  }

  @Test
  @Timeout(30)
  void aKeyOfEndlessAccentsIsNotNormalised() throws Exception {
    command.write("r.csv", "a" + "\u0301\u0316".repeat(500_000) + ",b");
    assertThat(run("", "--rules r.csv").err()).contains("over the limit of 1,000,000");
  }
}
