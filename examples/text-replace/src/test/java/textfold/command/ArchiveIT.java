package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The archive, unpacked in a path with a space and run through a link. The tests share one install,
 * since its first run takes seconds.
 */
@Tag("slow")
class ArchiveIT {
  private static final String SWAP = "echo 'a cat' | links/tr -d , -m 'a cat,a * dog'";
  private static final String CHECK = "echo cat | links/tr --from cat --to dog --check";

  private static Command command;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException, InterruptedException {
    command = new Command(folder);
    try (var archives = Files.newDirectoryStream(Path.of("target"), "text-replace-*.tar.gz")) {
      Files.copy(archives.iterator().next(), folder.resolve("archive"));
    }
    command.write("collector", "-XX:+UseG1GC\n");
    assertThat(
            command.sh(
                "mkdir 'my tools' links; tar -xzf archive -C 'my tools' --strip-components 1; ln -s '../my tools/bin/text-replace' links/tr"))
        .isEqualTo(ok(""));
    assertThat(launching(SWAP)).isEqualTo(ok("a * dog\n"));
  }

  private static Command.Result launching(String script) throws IOException, InterruptedException {
    return command.sh(
        "export JAVA_HOME=${1%/bin/java} XDG_CACHE_HOME=\"$PWD/my cache\"\n" + script);
  }

  @Test
  void keepsOneArchiveOfClasses() throws Exception {
    assertThat(launching(SWAP + "; find 'my cache' -name '*.jsa' -size +1M | wc -l"))
        .isEqualTo(ok("a * dog\n1\n"));
  }

  @Test
  void worksWithoutACache() throws Exception {
    assertThat(launching("XDG_CACHE_HOME=/dev/null;" + SWAP)).isEqualTo(ok("a * dog\n"));
  }

  @Test
  void worksWithADamagedArchive() throws Exception {
    String damage =
        "cp -r 'my cache' damaged; XDG_CACHE_HOME=$PWD/damaged; f=$(echo damaged/*/*/*.jsa); chmod u+w $f; dd if=/dev/zero of=$f bs=4k seek=9 count=99 conv=notrunc status=none;";
    assertThat(launching(damage + SWAP)).isEqualTo(ok("a * dog\n"));
  }

  @Test
  void takesTheUsersChoiceOfCollector() throws Exception {
    assertThat(launching("export JAVA_OPTS='-XX:+UseG1GC -Xmx32m';" + SWAP))
        .isEqualTo(ok("a * dog\n"));
  }

  /** Java 17 passes over {@code AOTCache}. From 25 on, it clashes with our archive. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_OPTS=@collector",
        "JDK_JAVA_OPTIONS=@collector",
        "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=collector",
        "_JAVA_OPTIONS=-XX:+AggressiveHeap",
        "JAVA_OPTS='-Xshare:on -XX:-UseCompressedOops'",
        "JAVA_TOOL_OPTIONS='-XX:+IgnoreUnrecognizedVMOptions -XX:AOTCache=none'"
      })
  void ourOptionsYieldToTheUsers(String options) throws Exception {
    Command.Result result = launching("export " + options + ";" + SWAP);
    assertThat(result.out()).as(result.err()).isEqualTo("a * dog\n");
    assertThat(result.exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export JAVA_OPTS=-Xwrong",
        "export JAVA_TOOL_OPTIONS=-Xwrong",
        "export JDK_JAVA_OPTIONS=@missing",
        "export _JAVA_OPTIONS='-XX:+UseG1GC -XX:+UseSerialGC'",
        "ulimit -v 200000",
        "cp -r 'my tools' cut; echo > cut/lib/text-replace.jar; cd cut; mkdir links; ln -s ../bin/text-replace links/tr"
      })
  void aJavaThatCannotStartIsNoMatch(String cause) throws Exception {
    Command.Result result = launching(cause + ";" + CHECK);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).containsPattern("(?s).\ntext-replace: .* cannot start the command");
  }

  @Test
  void aMatchIsStillAMatchAfterATrial() throws Exception {
    Command.Result result = launching("export JAVA_OPTS=@collector;" + CHECK);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).endsWith(":1:1: \"cat\" -> \"dog\"\n");
  }

  @Test
  void javaGetsTheLaunchersSignalsAfterATrial() throws Exception {
    String script =
        """
        export JAVA_OPTS=@collector; coproc { exec links/tr --from cat --to dog; }
        pid=$COPROC_PID; echo 'cat.' >&${COPROC[1]}; read -r line <&${COPROC[0]}; echo $line
        [ /proc/$pid/exe -ef "$1" ] && echo java; kill $pid; wait $pid; echo $?
        """;
    assumeTrue(Files.exists(Path.of("/proc/self/exe")), "needs Linux");
    assertThat(launching(script)).isEqualTo(ok("dog.\njava\n143\n"));
  }

  @Test
  void aTerminalGetsAUsage() throws Exception {
    assumeTrue(command.can("script -qec true /dev/null"), "needs util-linux's script");
    assertThat(launching("script -qec links/tr /dev/null").out()).contains("--from", "--help");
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
