package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.command.Command.Result;

class StrictTest {
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    command = new Command(folder);
    command.write("rules.txt", "teh->the\nexeption->exception, exemption,\n");
    command.write("choice.txt", "an exeption\n");
    command.write("secrets", "hunter2secret\n");
    command.write("empty", "");
    command.write("logs/.hidden", "");
    new GZIPOutputStream(Files.newOutputStream(folder.resolve("log.gz"))).close();
  }

  @ParameterizedTest
  @CsvSource({
    "--rules rules.txt --prose --check choice.txt, is left",
    "--rules rules.txt --prose choice.txt, is left",
    "--rules rules.txt --prose --in-place choice.txt, is left",
    "--mask empty --check choice.txt, there are no rules in this file",
    "--mask secrets --check log.gz, this file is compressed",
    "--mask secrets --check logs, 1 file was left out",
    "--check choice.txt, there are no rules"
  })
  void failsARunThatHasOnlyRemarks(String flags, String remark) {
    Result lenient = command.run(flags.split(" "));
    assertThat(lenient.exit()).isZero();
    assertThat(lenient.err()).contains(remark);
    assertThat(command.run(("--strict " + flags).split(" ")))
        .isEqualTo(new Result(1, lenient.out(), lenient.err()));
  }

  @Test
  void passesARunWithNothingToSay() {
    assertThat(command.feed("teh", "--strict", "--prose", "--rules", "rules.txt"))
        .isEqualTo(ok("the"));
  }

  @Test
  void leavesTheCodeForTrouble() {
    assertThat(command.run("--strict", "--mask", "empty", "--check", "missing").exit())
        .isEqualTo(2);
  }

  @Test
  void writesNothingByRulesThatDrewAWarning() throws IOException {
    command.write("spaced.csv", "an, a\n");
    Result result = command.run("--strict", "--rules", "spaced.csv", "--in-place", "choice.txt");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("warning", "nothing was written");
    assertThat(command.folder().resolve("choice.txt")).hasContent("an exeption\n");
  }
}
