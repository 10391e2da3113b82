package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a path with a space and run through a link. */
@Tag("slow")
class ArchiveIT {
  private static final String SWAP = "echo 'a cat' | links/tr -d , -m 'a cat,a * dog'";

  private Command command;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException, InterruptedException {
    command = new Command(folder);
    try (var archives = Files.newDirectoryStream(Path.of("target"), "text-replace-*.tar.gz")) {
      Files.copy(archives.iterator().next(), folder.resolve("archive"));
    }
    assertThat(
            command.sh(
                "mkdir 'my tools' links; tar -xzf archive -C 'my tools' --strip-components 1; ln -s '../my tools/bin/text-replace' links/tr"))
        .isEqualTo(ok(""));
  }

  private Command.Result launching(String script) throws IOException, InterruptedException {
    return command.sh(
        "export JAVA_HOME=${1%/bin/java} XDG_CACHE_HOME=\"$PWD/my cache\"\n" + script);
  }

  @Test
  void keepsOneArchiveOfClasses() throws Exception {
    assertThat(launching(SWAP + ";" + SWAP + "; find 'my cache' -name '*.jsa' -size +1M | wc -l"))
        .isEqualTo(ok("a * dog\na * dog\n1\n"));
  }

  @Test
  void worksWithoutACache() throws Exception {
    assertThat(launching("XDG_CACHE_HOME=/dev/null;" + SWAP)).isEqualTo(ok("a * dog\n"));
  }

  @Test
  void worksWithADamagedArchive() throws Exception {
    String damage =
        "; f=$(echo my\\ cache/*/*/*.jsa); chmod u+w \"$f\"; dd if=/dev/zero of=\"$f\" bs=4k seek=9 count=99 conv=notrunc status=none;";
    assertThat(launching(SWAP + damage + SWAP)).isEqualTo(ok("a * dog\na * dog\n"));
  }

  @Test
  void takesTheUsersChoiceOfCollector() throws Exception {
    assertThat(launching("export JAVA_OPTS='-XX:+UseG1GC -Xmx32m';" + SWAP))
        .isEqualTo(ok("a * dog\n"));
  }

  @Test
  void completesAFlagAndHasAManPage() throws Exception {
    String complete =
        ". my\\ tools/share/bash-completion/completions/text-replace; COMP_WORDS=(text-replace --ident); COMP_CWORD=1; COMP_LINE='text-replace --ident'; _complete_text-replace 2>&-; echo $COMPREPLY";
    assertThat(command.sh(complete)).isEqualTo(ok("--identifiers\n"));
    assertThat(command.sh("cat my\\ tools/share/man/man1/text-replace.1").out())
        .contains("\\-\\-mask\\-with \\fITEXT");
  }
}
