package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static textfold.command.Command.fails;
import static textfold.command.Command.ok;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class NothingLostIT {
  private static final String CAT = "tr_ -d , -m cat,dog ";

  /** Defines {@code as_nobody}, the command under a user who owns the folder and is in no group. */
  private static final String NOBODY =
      """
      cp "$2" tool.jar; chmod 644 tool.jar; chown 65534 .; java=$1
      as_nobody() { setpriv --reuid 65534 --regid 65534 --clear-groups "$java" -XX:-UsePerfData -jar tool.jar -d , -m cat,dog "$@"; }
      """;

  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod 600 x; setfacl -m u:65534:rw x; setfattr -n user.origin -v here x",
        "chmod 640 x; setfacl -d -m u:65534:rw .",
        "setfacl -m g:65534:- x; setfacl -d -m u:65534:rw ."
      })
  void accessAndAttributesStayExactlyAsTheyWere(String setUp) throws Exception {
    Path file = command.write("x", "cat");
    assumeTrue(command.can("set -e; getfattr --version; " + setUp), "needs acl and attr");
    String list = "getfacl -n x; getfattr -d x";
    Command.Result before = command.sh(list);
    assertThat(command.sh(CAT + "--in-place x; " + list)).isEqualTo(before);
    assertThat(file).hasContent("dog");
  }

  @ParameterizedTest
  @CsvSource({"660, 600", "664, 644", "604, 600", "2775, 755"})
  void nobodyGainsAccessWhenTheGroupCannotBeKept(String before, String after) throws Exception {
    command.write("x", "cat");
    assumeTrue(command.can("chown 65534:1 x && setpriv --version"), "needs root");
    assertThat(
            command.sh(
                NOBODY + "chmod " + before + " x; as_nobody --in-place x; stat -c %a x; cat x"))
        .isEqualTo(ok(after + "\ndog"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"chmod 640 x", "chmod 600 x; setfacl -m u:1:r x; setfattr -n user.a -v b x"})
  void withoutNativeCodeNoAclIsGainedOrLost(String setUp) throws Exception {
    Path file = command.write("x", "cat");
    assumeTrue(
        command.can("set -e; getfattr --version; " + setUp + "; setfacl -d -m u:65534:rw ."),
        "needs acl and attr");
    String list = "getfacl -n x; getfattr -d x";
    String rewrite =
        "\"$1\" -Djna.nosys=true -Djna.noclasspath=true -jar \"$2\" -d , -m cat,dog --in-place x";
    Command.Result before = command.sh(list);
    Command.Result withoutCp = command.sh("PATH=/nowhere " + rewrite);
    assertThat(withoutCp.exit()).isEqualTo(1);
    assertThat(withoutCp.err())
        .startsWith("text-replace: x: its access control list cannot be kept");
    assertThat(file).hasContent("cat");
    assertThat(command.sh(rewrite + ";" + list)).isEqualTo(before);
    assertThat(file).hasContent("dog");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"$1\" -Duser.home=? -jar \"$2\"",
        "HOME=nowhere JAVA_OPTS=-Duser.home=/proc \"$3\"",
        "HOME= XDG_CACHE_HOME=cache \"$3\""
      })
  void aUserWithoutAHomeFindsNothingNewInTheWorkingFolder(String run) throws Exception {
    command.write("x", "cat");
    assertThat(command.sh("unset XDG_CACHE_HOME;" + run + " -d , -m cat,dog --in-place x; cat x"))
        .isEqualTo(ok("dog"));
    assertThat(command.files()).containsExactly("x");
  }

  @ParameterizedTest
  @CsvSource({"'', dog, 600000", "--diff, +dog, 600000"})
  void aMissingTemporaryFolderStopsNothing(String flags, String line, int count) throws Exception {
    command.write("a", "cat\n".repeat(300_000));
    command.write("b", "cat\n".repeat(300_000));
    assertThat(
            command.sh(
                "\"$1\" -Djava.io.tmpdir=missing -jar \"$2\" -d , -m cat,dog --threads 2 a b "
                    + flags
                    + " 2>&1 | grep -cxF -- "
                    + line))
        .isEqualTo(ok(count + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--in-place x", "-o x <<< cat"})
  void evenRootLeavesAReadOnlyFile(String flags) throws Exception {
    Path file = command.write("x", "a cat");
    assertThat(command.sh("chmod 444 x; " + CAT + flags))
        .isEqualTo(fails(1, "x: Permission denied"));
    assertThat(file).hasContent("a cat");
  }

  @Test
  void aReadOnlyFolderIsNamedAndTheOtherFilesAreDone() throws Exception {
    command.write("locked/x", "cat");
    Path other = command.write("y", "cat");
    assumeTrue(command.can("chown 65534 locked/x y && setpriv --version"), "needs root");
    Path locked = command.folder().toRealPath().resolve("locked");
    assertThat(command.sh(NOBODY + "chmod 555 locked; as_nobody --in-place locked/x y"))
        .isEqualTo(
            fails(
                1,
                "locked/x: its folder, "
                    + locked
                    + ", is read-only, and the new text is written there"));
    assertThat(other).hasContent("dog");
  }

  @Test
  @Timeout(60)
  void aFileThatGrowsMeanwhileIsLeft() throws Exception {
    Path file = command.write("x", "cat ".repeat(10_000_000));
    Process process = command.start(CAT + "--stats --in-place x");
    long appended = 0;
    for (; process.isAlive(); appended++) {
      Files.writeString(file, "\n", StandardOpenOption.APPEND);
      Thread.sleep(1);
    }
    assertThat(process.exitValue()).isEqualTo(1);
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .startsWith(
            "text-replace: x: another program changed it meanwhile, so it is left as it is");
    assertThat(file).hasSize(40_000_000 + appended);
    assertThat(command.files()).containsExactly("x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rules r.csv", "-nd, -f ./r.csv"})
  void theRuleFileIsSkipped(String rules) throws Exception {
    command.write("r.csv", "cat,dog\n");
    command.write("x", "cat");
    assertThat(command.sh("tr_ " + rules + " --in-place *; cat *"))
        .isEqualTo(
            new Command.Result(
                0, "cat,dog\ndog", "text-replace: r.csv: skipped, as the rules come from it\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a >> b", "a -o /dev/stdout >> b"})
  void refusesToAppendToAnotherNameOfItsInput(String redirection) throws Exception {
    Path file = command.write("a", "cat");
    assertThat(command.sh("ln a b; " + CAT + redirection))
        .isEqualTo(fails(1, "a: standard output is this same file; use --in-place or -o"));
    assertThat(file).hasContent("cat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git apply -p0", "patch -sp0"})
  void aDiffNamesEachFileOnceFromTheWorkingFolder(String tool) throws Exception {
    command.write("a", "cat\n");
    command.write("sub/b", "cat\n");
    command.write("sub/c", "cat\n");
    assertThat(
            command.sh(
                "ln -s sub/c link; "
                    + CAT
                    + "--diff ./a \"$PWD/sub/b\" link a sub/../a > p; grep '^+++' p;"
                    + "GIT_DIR=none "
                    + tool
                    + " < p; cat a sub/*"))
        .isEqualTo(ok("+++ a\n+++ sub/b\n+++ sub/c\ndog\ndog\ndog\n"));
  }

  @Test
  void aFileWithALateBadByteGetsNoDiff() throws Exception {
    command.write("bad", ("cat\n" + "x\n".repeat(9)).repeat(40_000));
    command.write("good", "cat\n");
    Command.Result result = command.sh("printf '\\xff' >> bad; " + CAT + "--diff bad good");
    assertThat(result.out()).isEqualTo("--- good\n+++ good\n@@ -1 +1 @@\n-cat\n+dog\n");
    assertThat(result.err()).startsWith("text-replace: bad: offset 880000: byte 0xFF");
    assertThat(result.exit()).isEqualTo(1);
  }

  @Test
  void aLongDiffArrivesWhole() throws Exception {
    command.write("x", ("cat\n" + "x\n".repeat(9)).repeat(40_000));
    assertThat(command.sh(CAT + "--diff x | grep -c '^+dog'")).isEqualTo(ok("40000\n"));
  }

  @Test
  void checkPassesWhereNothingWouldChange() throws Exception {
    assertThat(command.sh("echo GitHub | tr_ -d , -m github,GitHub --ignore-case --check"))
        .isEqualTo(ok(""));
    assertThat(
            command.sh("echo GitHub Github > x; tr_ -d , -m github,GitHub --ignore-case --check x"))
        .isEqualTo(new Command.Result(1, "x:1:8: \"Github\" -> \"GitHub\"\n", ""));
  }

  @Test
  void checkStillReportsARuleWithEqualSides() throws Exception {
    assertThat(command.sh("echo TODO > x; tr_ -d , -m TODO,TODO --check x"))
        .isEqualTo(new Command.Result(1, "x:1:1: \"TODO\" -> \"TODO\"\n", ""));
  }

  @Test
  void aSecondByteOrderMarkIsText() throws Exception {
    assertThat(
            command.sh(
                "printf '\\xff\\xfe\\0\\0\\xff\\xfe\\0\\0a\\0\\0\\0' | tr_ -d , -m a,b | od -An -tx1"))
        .isEqualTo(ok(" ff fe 00 00 ff fe 00 00 62 00 00 00\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\x3d\\xd8\\0\\0\\0\\xde\\0\\0", "\\0\\xde\\0\\0"})
  void surrogatesInUtf32AreRefused(String bytes) throws Exception {
    assertThat(command.sh("printf '\\xff\\xfe\\0\\0" + bytes + "' > x; " + CAT + "--in-place x"))
        .isEqualTo(
            fails(
                1,
                "x: offset 4: UTF-32LE would not write these bytes back unchanged; convert the file to UTF-8 first"));
  }

  @ParameterizedTest
  @CsvSource({"«, windows-31j, --in-place", "¥, Shift_JIS, --diff"})
  void aLookAlikeIsNotWrittenForAReplacement(String text, String charset, String flag)
      throws Exception {
    Path file = command.write("x", "cat");
    assertThat(command.sh("tr_ -d , -m cat," + text + " --encoding " + charset + " " + flag + " x"))
        .isEqualTo(
            fails(1, "x: a replacement has a character that this file's encoding cannot hold"));
    assertThat(file).hasContent("cat");
  }

  @Test
  void aNameThatIsNotUtf8StopsOnlyItsOwnFile() throws Exception {
    Path good = command.write("z", "cat");
    Command.Result result =
        command.sh(
            "printf cat > $'caf\\xe9'; " + CAT + "--in-place *; code=$?; rm caf*; exit $code");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .startsWith("text-replace: caf\ufffd: this name is not valid")
        .hasLineCount(1);
    assertThat(good).hasContent("dog");
  }

  @Test
  void theTextBeforeABadByteIsWritten() throws Exception {
    Command.Result result = command.sh("printf 'a cat\\n\\xff cat' | " + CAT);
    assertThat(result.out()).isEqualTo("a dog\n");
    assertThat(result.err()).contains("offset 6: byte 0xFF", "--keep-bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "'', cat\\xffc\\xc3at\\xed\\xb2\\x80cat\\xe2\\x82, dog\\xffc\\xc3at\\xed\\xb2\\x80dog\\xe2\\x82",
    "--encoding windows-1252, cat\\x81\\xe9, dog\\x81\\xe9",
    "--encoding UTF-16BE, \\xd8\\0\\0c\\0a\\0t!, \\xd8\\0\\0d\\0o\\0g!"
  })
  void keptBytesPassThroughAndAreNoPartOfAMatch(String flags, String in, String out)
      throws Exception {
    assertThat(
            command.sh(
                "printf '"
                    + in
                    + "' | "
                    + CAT
                    + "--keep-bytes "
                    + flags
                    + " | cmp - <(printf '"
                    + out
                    + "')"))
        .isEqualTo(ok(""));
  }
}
