package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static textfold.command.Command.ok;
import static textfold.text.Splits.words;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the modes leave alone in a repository, and what a rename takes with it. */
@Tag("slow")
class RepositoriesIT {
  private static final String FIX = "tr_ --from teh --to the --prose ";
  private static final String RENAME = "tr_ --from Owner --to Keeper --identifiers ";
  private static final String SHOW = "; grep -r '' d | LC_ALL=C sort";

  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  @Test
  void aWalkLeavesOutLockFilesAndMinifiedFiles() throws Exception {
    for (String name : words("package-lock.json go.sum Cargo.lock a.min.js a.js.map a.js")) {
      command.write("d/" + name, "teh\n");
    }
    assertThat(command.sh(FIX + "--check d | cut -d: -f1")).isEqualTo(ok("d/a.js\n"));
    assertThat(command.sh(FIX + "--check --no-ignore d | wc -l")).isEqualTo(ok("6\n"));
    assertThat(command.sh("tr_ --from teh --to the --check d | wc -l")).isEqualTo(ok("6\n"));
  }

  @Test
  void theEndingChoosesTheMarkup() throws Exception {
    for (String name : words("a.md a.tex a.txt")) {
      command.write("d/" + name, "`teh` $teh$\n");
    }
    assertThat(command.sh(FIX + "--skip-code --in-place d" + SHOW))
        .isEqualTo(ok("d/a.md:`teh` $the$\nd/a.tex:`the` $teh$\nd/a.txt:`the` $the$\n"));
  }

  @Test
  void anExceptionWithACapitalProtectsOneSpelling() throws Exception {
    command.write("keep", "Teh\nadn\n");
    assertThat(
            command.sh("echo Teh teh TEH adn Adn | " + FIX + "--from adn --to and --except keep"))
        .isEqualTo(ok("Teh the THE adn Adn\n"));
  }

  @Test
  void aMarkedLineStays() throws Exception {
    String marked = "teh # codespell:ignore teh\nteh <!-- text-replace:ignore -->\n";
    command.write("a", "teh\n" + marked + "teh");
    assertThat(command.sh(FIX + "a")).isEqualTo(ok("the\n" + marked + "the"));
    assertThat(command.sh(FIX + "--check a | cut -d: -f2")).isEqualTo(ok("1\n4\n"));
  }

  @Test
  void excludeHoldsForANamedFile() throws Exception {
    command.write("d/gen/a", "teh\n");
    command.write("d/b", "teh\n");
    assertThat(command.sh(FIX + "--exclude gen --in-place d/gen/a d/b" + SHOW))
        .isEqualTo(ok("d/b:the\nd/gen/a:teh\n"));
  }

  @Test
  void aWordWithSeveralCorrectionsGetsANote() throws Exception {
    command.write("rules", "teh->the\nexeption->exception, exemption,\n");
    command.write("a", "an exeption\n");
    Command.Result result = command.sh("tr_ --rules rules --prose --check a");
    assertThat(result.exit()).isZero();
    assertThat(result.out() + result.err()).contains("a:1:4: note:", "exemption").hasLineCount(1);
    assertThat(command.sh("echo fine | tr_ --rules rules --prose")).isEqualTo(ok("fine\n"));
  }

  /** A small file is searched at once, and a large one as a stream. */
  @ParameterizedTest
  @ValueSource(ints = {0, 20_000})
  void placesCountTheMatchesThatAreLeftAlone(int padding) throws Exception {
    command.write("rules", "teh->the\nexeption->exception, exemption,\n");
    command.write("keep", "Teh\n");
    command.write("a", " ".repeat(padding) + "\nteh.md Teh a/b.teh exeption teh\n");
    Command.Result result = command.sh("tr_ --rules rules --except keep --prose --check a");
    assertThat(result.out()).isEqualTo("a:2:29: \"teh\" -> \"the\"\n");
    assertThat(result.err()).startsWith("text-replace: a:2:20: note:");
  }

  @Test
  void aRenameMovesFilesAndFoldersOnce() throws Exception {
    command.write("d/owner/OwnerTest.java", "new Owner()\n");
    String moved = "d/keeper/KeeperTest.java:new Keeper()\n";
    assertThat(command.sh(RENAME + "--rename-files --check d").out())
        .contains("rename to d/keeper/KeeperTest.java");
    assertThat(command.sh(RENAME + "--rename-files --in-place d" + SHOW)).isEqualTo(ok(moved));
    assertThat(command.sh(RENAME + "--rename-files --check d; ls d")).isEqualTo(ok("keeper\n"));
  }

  @Test
  void gitAppliesThePatchOfARename() throws Exception {
    command.write("d/Owner.java", "class Owner\n");
    command.write("d/owner.txt", "same\n");
    assertThat(command.sh(RENAME + "--rename-files --diff d > p; git apply -p0 p" + SHOW))
        .isEqualTo(ok("d/Keeper.java:class Keeper\nd/keeper.txt:same\n"));
  }

  @Test
  void namesCanBeSwapped() throws Exception {
    command.write("d/Owner", "1\n");
    command.write("d/Keeper", "2\n");
    assertThat(command.sh(RENAME + "--from Keeper --to Owner --rename-files --in-place d" + SHOW))
        .isEqualTo(ok("d/Keeper:1\nd/Owner:2\n"));
  }

  @Test
  void aMoveOntoAFileStopsTheJobBeforeAnyChange() throws Exception {
    command.write("d/Owner", "Owner\n");
    command.write("d/Keeper", "other\n");
    Command.Result result = command.sh(RENAME + "--rename-files --in-place d; echo $?" + SHOW);
    assertThat(result.out()).isEqualTo("1\nd/Keeper:other\nd/Owner:Owner\n");
    assertThat(result.err()).contains("d/Owner", "Keeper", "exists");
  }

  @Test
  void aMoveThatFailsSaysWhatWasMovedAndLosesNoFile() throws Exception {
    assumeTrue(command.can("[ $(getconf PATH_MAX .) = 4096 ]"));
    // The deepest file moves first. The other has the longest path there is, and cannot grow.
    String deepest = "d/" + "a/".repeat(50);
    int room = 4095 - (command.folder().toRealPath() + "/d/x/Owner").length();
    String longest =
        "d/" + ("b".repeat(99) + "/").repeat(room / 100) + "x".repeat(1 + room % 100) + "/Owner";
    command.write(deepest + "Owner", "1\n");
    command.write(longest, "2\n");
    Command.Result result = command.sh(RENAME + "--rename-files --in-place d; echo $?" + SHOW);
    assertThat(result.out()).isEqualTo("1\n" + deepest + "Keeper:1\n" + longest + ":2\n");
    assertThat(result.err()).contains(deepest + "Owner -> " + deepest + "Keeper", longest);
  }

  @Test
  void aNoteCountsWhatARenameLeft() throws Exception {
    command.write("d/Owner.java", "Owner owners, owners, getOwner\n");
    assertThat(command.sh(RENAME + "-w --in-place d").err())
        .contains("2 plurals", "-w", "--rename-files");
  }

  @Test
  void aFirstTryGetsAHint() throws Exception {
    command.write("a.txt", "old\n");
    assertThat(command.sh("tr_ old new a.txt").err()).contains("--from old --to new a.txt");
    assertThat(command.sh("tr_ --inplace").err()).contains("--in-place");
    assertThat(command.sh("tr_ --dry-run").err()).contains("--diff");
    assertThat(command.sh("tr_ -r").err()).contains("folder");
    assertThat(command.sh("tr_ --help").out())
        .containsSubsequence("--from", "--mask", "--map-file");
  }

  @Test
  void aTerminalGetsAUsageAndTheNamesOfChangedFiles() throws Exception {
    assumeTrue(command.can("script -qec true /dev/null"));
    command.write("d/a.txt", "teh\n");
    String onTerminal = "SHELL=bash script -qec \"$(printf '%q ' \"${run[@]}\")";
    assertThat(command.sh(onTerminal + "\" /dev/null").out()).contains("--from", "--help");
    assertThat(command.sh(onTerminal + "--from teh --to the --in-place d\" /dev/null").out())
        .contains("d/a.txt");
  }

  @Test
  void theValuesOfAnEnvFileAreHiddenAndNeverPrinted() throws Exception {
    command.write("env", "# keys\nexport A=\"pa ss&word\" # one\nB=hunter22\n");
    command.write("log", "A hunter22 pa%20ss%26word aHVudGVyMjI=\n");
    assertThat(command.sh("tr_ --mask-env env log").out()).startsWith("A *** *** ***");
    assertThat(command.sh("tr_ --mask env log").err()).contains("--mask-env");
    assertThat(command.sh("tr_ --mask-env env --check --stats log 2>&1").out())
        .contains("env:3")
        .doesNotContain("hunter", "word", "aHVu");
    assertThat(command.sh("echo 'C=\"hunter' >> env; tr_ --mask-env env log").err())
        .contains("env:4")
        .doesNotContain("hunter");
  }
}
