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

/** {@code --mask} never passes in silence over a place where a secret could be. */
@Tag("slow")
class SecretsIT {
  private static final String MASK = "tr_ --mask secrets ";
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) throws Exception {
    command = new Command(folder);
    command.write("secrets", "hunter22\nPasswört1\nFuß§x\nпароль\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|4 files were left out; pass --hidden and --no-ignore to take them",
        "--hidden|2 files were left out; pass --no-ignore to take them",
        "--no-ignore --glob '!.gitignore'|1 file was left out; pass --hidden to take it"
      })
  void theWalkSaysWhatItLeftOut(String flags, String note) throws Exception {
    command.write("app/.gitignore", "*.log\nbuild/\n");
    for (String file : new String[] {"app.log", ".env", "build/deep/out"}) {
      command.write("app/" + file, "hunter22");
    }
    assertThat(
            command
                .sh(
                    "git init -q app; ln -s /dev/null app/link;"
                        + MASK
                        + "--check app "
                        + (flags == null ? "" : flags))
                .err())
        .isEqualTo(
            "text-replace: note: "
                + note
                + "\ntext-replace: note: 1 link was not followed; name a link to take it\n");
  }

  @Test
  void aFileWithNulBytesIsSearchedButNotRewritten() throws Exception {
    Path log = command.write("logs/rotated", "\0\0\0\0hunter22\n");
    command.write("logs/clean", "\0\0\0\0");
    assertThat(command.sh(MASK + "--check logs"))
        .isEqualTo(new Command.Result(1, "logs/rotated:1:5: the secret at secrets:1\n", ""));
    assertThat(command.sh(MASK + "--in-place logs"))
        .isEqualTo(
            fails(
                1,
                "logs/rotated: it holds a secret, and is left as it is because it has NUL bytes; to mask it anyway, name it as both input and -o"));
    assertThat(log).hasContent("\0\0\0\0hunter22\n");
    assertThat(command.sh(MASK + "logs/rotated -o logs/rotated")).isEqualTo(ok(""));
    assertThat(log).hasContent("\0\0\0\0***\n");
  }

  @Test
  void aFileThatCannotBeSearchedIsNamed() throws Exception {
    command.write("logs/wide", "h\0u\0n\0t\0e\0r\0");
    Command.Result result =
        command.sh("echo hunter22 | gzip > logs/old.gz;" + MASK + "--check logs");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err())
        .contains(
            "old.gz: warning: this file is compressed", "wide: offset 0: this looks like UTF-16LE");
  }

  @ParameterizedTest
  @CsvSource({
    "'\\xff\\xfehunter22', ''",
    "'\\xfe\\xffxhunter22y', ''",
    "'hunter22', --encoding UTF-16LE",
    "'%9000s\\0h\\0u\\0n\\0t\\0e\\0r\\x002\\x002', ''"
  })
  void aSecretIsFoundInALogOfMixedWidths(String bytes, String flags) throws Exception {
    assertThat(command.sh("printf '" + bytes + "' > log;" + MASK + "--check log " + flags).out())
        .endsWith("the secret at secrets:1\n");
  }

  @Test
  void joinedFilesOfSecretsAreAllHidden() throws Exception {
    command.write("secrets", "\ufeffone\r\n\ufefftwo\ufeffthree");
    assertThat(command.sh("printf 'one two three' | " + MASK)).isEqualTo(ok("*** *** ***"));
  }

  @ParameterizedTest
  @CsvSource({
    "Passw\\xf6rt1, ''",
    "Passwo\\xcc\\x88rt1, ''",
    "Passw\\xc3\\x83\\xc2\\xb6rt1, ''",
    "Fu\\xdf\\xa7x, ''",
    "\\xef\\xe0\\xf0\\xee\\xeb\\xfc, ''",
    "PASSW\\xd6RT1, --ignore-case",
    "Passw\\xc3\\xb6rt1, --encoding latin1"
  })
  void aSecretIsHiddenInAnotherEncodingAndNoOtherByteChanges(String bytes, String flags)
      throws Exception {
    String around = "printf '\\xe9 \\xf4\\x8f\\xbf\\xb6 %b \\xf0\\x9f' ";
    assertThat(
            command.sh(
                around + "'" + bytes + "' | " + MASK + flags + " | cmp - <(" + around + "'***')"))
        .isEqualTo(ok(""));
  }

  @Test
  void theFormsOfASecretAreCountedAsOne() throws Exception {
    assertThat(command.sh("printf 'Passw\\xf6rt1 Passwört1' | " + MASK + "--stats").err())
        .contains("2  the secret at secrets:2")
        .hasLineCount(6);
  }
}
