package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.command.Command.Result;

/** {@code --mask-env} hides what any tool reads, and says where that is not enough or too much. */
class MaskEnvTest {
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  private Result mask(String file, String log) throws IOException {
    command.write("env", file.replace('⏎', '\n'));
    return command.feed(log, "--mask-env", "env");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A=hunter2secret#comment               | hunter2secret
          A=hunter2secret#comment               | hunter2secret#comment
          A=hunter2secret;                      | hunter2secret
          export A=hunter2secret B=other        | hunter2secret
          export A=hunter2secret B=other        | other
          A=hunter2secret and a remark          | hunter2secret
          A=pass\\$word\\ 123                   | pass$word 123
          A='pass\\\\word123'                   | pass\\word123
          A='pass\\\\word123'                   | pass\\\\word123
          A='it\\'s-a-secret'                   | it's-a-secret
          A='it'\\''s-a-secret'                 | it's-a-secret
          A: value                              | value
          NAME⏎A=hunter2secret⏎export A         | hunter2secret
          A=$'it\\'s-a-secret'                  | it's-a-secret
          declare -x A="hunter2secret"          | hunter2secret
          set -a⏎if [ -z "$A" ]; then⏎A=x1⏎fi   | x1
          U=ann⏎A="${U}:hunter2secret"          | ann:hunter2secret
          A=http://x?a=1&key=hunter2secret      | hunter2secret
          A=#hunter2secret                      | #hunter2secret
          A="first line⏎second line"            | second line
          A:hunter2$$secret                     | hunter2$secret
          A="hunter\\0101secret"                | hunterAsecret
          U=⏎a[0]=${U:-hunter${U-x}2}secret     | hunter2secret
          a.b="first one" a.c='second one'      | second one
          """)
  void hidesWhatAnyToolReads(String file, String logged) throws IOException {
    assertThat(mask(file, "<" + logged + ">")).isEqualTo(ok("<***>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A=a#bcdefghij            | a#bcdefghij a   | *** *** | node's dotenv reads fewer than 8
          A=ab;cdefghij            | ab;cdefghij ab  | *** *** | sh reads fewer than 8
          A= #                     | 1 #             | 1 ***   | python-dotenv reads fewer than 8
          A=pa$$word123            | pa$word123      | ***     | what sh makes of the $
          A=hunter2secret$X        | hunter2secret   | ***     | a $variable that no earlier line sets
          A=${X:-hunter2secret}    | hunter2secret   | ***     | a $variable that no earlier line sets
          A=${A}⏎B=x               | x               | ***     | a $variable that no earlier line sets
          A=$(zq hunter2secret)    | 1               | 1       | sh computes this value
          A=`hunter2secret`        | hunter2secret   | ***     | sh computes this value
          A="hunter2secret         | hunter2secret   | ***     | never closed
          A="hunter2secret⏎B="x y" | hunter2secret   | ***     | never closed
          hunter2secret⏎A=x        | x               | ***     | this line has no NAME=
          . ./other⏎A=x            | x               | ***     | the file that this line reads
          """)
  void warnsWithoutQuotingTheFile(String file, String log, String masked, String cause)
      throws IOException {
    Result result = mask(file, log);
    assertThat(result.exit()).isZero();
    assertThat(result.out()).isEqualTo(masked);
    assertThat(result.err())
        .startsWith("text-replace: env:1: warning: ")
        .contains(cause)
        .doesNotContain("hunter", "cdef", "word")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "URL=postgres://db/app?ssl=on&pool=5",
        "NAME=My App⏎FROM=${NAME}",
        "KEY=<your key>⏎FROM=Ann <ann@example.org>",
        "EMPTY=⏎LATER= # TODO⏎DEBUG=1\t# or 0",
        "A=1\r⏎B='2'\r⏎",
        "HASH=$$apr1$$zqjx9kwv$$qzkxjwvq42",
        "\ufeffA=1⏎\ufeff# joined⏎\ufeffB=2"
      })
  void anOrdinaryFileHidesNothingByChance(String file) throws IOException {
    assertThat(mask(file, "My 5 Ann # 0")).isEqualTo(ok("My 5 Ann # 0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"my password is hunter2", "my key=hunter2", "'hunter2"})
  void refusesALineThatNoToolTakes(String line) throws IOException {
    assertThat(mask("A='1⏎2'⏎" + line, ""))
        .isEqualTo(
            fails(
                1,
                "env:3: expecting NAME=value, or another line that sh, dotenv or Docker Compose takes"));
  }

  @Test
  void aValueOfSeveralLinesIsHiddenWholeWithEitherLineEnd() throws IOException {
    assertThat(mask("A='first\r⏎second'\r⏎", "first\\r\\nsecond first\\nsecond"))
        .isEqualTo(ok("*** ***"));
  }

  @Test
  void aLargeValueTakesNeitherTheStackNorTheHeap() throws IOException {
    String quotes = "x\"".repeat(20_000);
    assertThat(mask("A=\"" + quotes.replace("\"", "\\\"") + "\"", quotes)).isEqualTo(ok("***"));
    assertThat(mask("A=" + "${A:-".repeat(5_000) + "}".repeat(5_000), "").exit()).isZero();
    assertThat(mask("A=12345678⏎" + "A=$A$A$A$A$A$A$A$A⏎".repeat(20), "").err())
        .contains("over the limit of 1,000,000");
  }
}
