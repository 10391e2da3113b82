package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ModesIT {
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) throws Exception {
    command = new Command(folder);
    command.write("secrets", "abc123\r\n\r\n123456xyz\r\n#pin\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Colour, e\u0301|-d, -m colour,color,é,a --prose|Color, a",
        "getUserName|-d, -m user_name,id --identifiers|getId",
        "getUserName|-d, -m user_name,id --identifiers -w|getUserName",
        "abc123456xyz #pin|--mask secrets|*** ***",
        "ABC123|--mask secrets --ignore-case --mask-with [gone]|[gone]"
      })
  void replaces(String input, String flags, String output) throws Exception {
    assertThat(command.sh("printf %s '" + input + "' | tr_ " + flags)).isEqualTo(ok(output));
  }

  @Test
  void anExceptionPassesTheCheck() throws Exception {
    assertThat(
            command.sh(
                "echo Colour Field | tr_ -d, -m 'colour,color,Colour Field,Colour Field' --prose --check"))
        .isEqualTo(ok(""));
  }

  @Test
  void maskKeepsBadBytes() throws Exception {
    assertThat(command.sh("printf '\\xffabc123' | tr_ --mask secrets | od -An -tx1"))
        .isEqualTo(ok(" ff 2a 2a 2a\n"));
  }

  @Test
  void nothingPrintsASecret() throws Exception {
    assertThat(
            command.sh(
                "echo ' pad' >> secrets; echo a abc123456xyz > x; tr_ --mask secrets --check --stats x"))
        .isEqualTo(
            new Command.Result(
                1,
                "x:1:3: the secret at secrets:1\n",
                """
                text-replace: secrets:5: warning: this secret is hidden only with the spaces around it
                count  rule
                    1  the secret at secrets:1
                    0  the secret at secrets:3
                    0  the secret at secrets:4
                    0  the secret at secrets:5
                    1  in all
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--prose --identifiers|choose one of --prose and --identifiers",
        "--mask secrets --prose|--mask cannot be used with --prose",
        "--mask secrets --prefer first|--mask cannot be used with --prefer",
        "--mask secrets --diff|--mask cannot be used with --diff, which would print the secrets",
        "--mask-with x|--mask-with needs --mask"
      })
  void refusesFlagsThatMakeNoSenseTogether(String flags, String message) throws Exception {
    assertThat(command.sh("tr_ " + flags)).isEqualTo(fails(1, message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "doesn't|-w -m \"doesn',x,isn',y\"",
        "a\\r\\nb\\r\\n|-m $'a\\nb,x'",
        "cafe\u0301 cafe\u0301|-m café,bar"
      })
  void aSlipThatWouldGoUnseenGetsOneWarningThatNamesProse(String text, String flags)
      throws Exception {
    String script = "printf \"" + text + "\" > x; tr_ x x -d, " + flags;
    assertThat(command.sh(script).err()).contains("warning", "--prose").hasLineCount(1);
    assertThat(command.sh(script + " --prose").err()).isEmpty();
  }

  @Test
  void textThatTheRulesFitGetsNoWarning() throws Exception {
    assertThat(command.sh("printf 'café o\u0301 a\nb' | tr_ -d, -m $'café,1,a\\nb,2'"))
        .isEqualTo(ok("1 o\u0301 2"));
  }

  @Test
  void aModeWithoutRulesIsWarnedOf() throws Exception {
    assertThat(command.sh("echo teh | tr_ --prose").err()).contains("there are no rules");
  }
}
