package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's cache, with a script in Java's place. {@link ArchiveIT} has the real Java. */
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      echo "$*" >> "$HOME/starts"
      for word; do
        case $word in
          -Xshare:dump) echo >> "$HOME/dumps"; dumps=yes ;;
          -XX:DumpLoadedClassList=*) echo class > "${word#*=}" ;;
          -XX:SharedArchiveFile=*) [ -z "$dumps" ] || echo archive > "${word#*=}" ;;
        esac
      done
      [ ! -e "$HOME/too-old" ] || [ -n "$dumps" ]
      """;

  private static final String SHELL =
      """
      export HOME=$PWD XDG_CACHE_HOME= JAVA_HOME=$PWD/java JAVA_OPTS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=
      cache=.cache/text-replace
      install() { mkdir -p "$1"/{bin,lib}; cp launcher "$1/bin/"; echo x >> "$1/lib/text-replace.jar"; }
      use() { sh "$1/bin/launcher" "${@:2}"; }
      count() { find $cache -name "$1" | wc -l | xargs; }
      age() { find $cache -type f -exec touch -t 200101010000 {} +; }
      """;

  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    command = new Command(folder);
    Files.copy(Path.of("src/main/dist/bin/text-replace"), folder.resolve("launcher"));
    command.write("java/bin/java", JAVA).toFile().setExecutable(true);
  }

  private void prints(String expected, String script) throws IOException, InterruptedException {
    assertThat(command.sh(SHELL + script)).isEqualTo(ok(expected));
  }

  @Test
  void theArchiveOfAReplacedOrRemovedJarGoes() throws Exception {
    prints(
        "1\n1\n1\n",
        "install a; use a; install a; use a; count '*.jsa'; rm -r a; install b; use b; count '*.jsa'; count '[0-9]*'");
  }

  @Test
  void installsAndJavasThatAreUsedInTurnKeepTheirArchives() throws Exception {
    prints(
        "4\n4\n",
        """
        install a; install b; cp -r java other; JAVA_HOME=$PWD/current
        for round in 1 2; do for j in java other; do ln -sfn $j current; use a; use b; done; done
        count '*.jsa'; grep -c '' dumps
        """);
  }

  @Test
  void anArchiveThatNobodyHasUsedForAMonthGoes() throws Exception {
    prints(
        "a\nc\n",
        """
        for i in a b c; do install $i; done; use a; use b; age; use a; use c
        for folder in $cache/*; do tail -n 1 $folder/origin | sed 's,/lib/text-replace.jar,,; s,.*/,,'; done | sort
        """);
  }

  @Test
  void anotherMachinesJarIsNotTakenForGone() throws Exception {
    prints(
        "2\n",
        """
        install a; use a; rm -r a; f=$(echo $cache/*/origin); origin=$(cat $f); echo "other-$origin" > $f
        install b; use b; count '*.jsa'
        """);
  }

  @Test
  void theCopyOfAJarThatMayBeRunningOutlastsItsArchive() throws Exception {
    prints(
        "1\n2\n0\n",
        """
        install 'a b'; use 'a b'; install 'a b'; use 'a b'; count '*.jsa'; count '*.jar'
        age; install c; use c; count '*.jar'
        """);
  }

  @Test
  void onlyTheLaunchersOwnFilesGo() throws Exception {
    prints(
        "1\n1\n1\nkept\nkept\n",
        """
        install a; use a; own=$(echo $cache/*); cp -r $own linked; cp -r $own $cache/saved
        ln -s ../../linked $cache/1; mkdir $cache/2; echo kept | tee $own/notes > $cache/2/rules
        age; touch -t 200101010000 linked/* linked/*/*; rm -r a; install b; use b
        for f in $own linked/classes.jsa $cache/saved/classes.jsa; do ls $f | grep -c ''; done; cat $own/notes $cache/2/rules
        """);
  }

  @Test
  void theUsualRunStartsJavaOnce() throws Exception {
    prints("1\n", "install a; use a; rm starts; use a --check .; grep -c '' starts");
  }

  /** Such a Java can still make an archive, of its own classes. */
  @Test
  void aJavaThatIsTooOldIsNoMatch() throws Exception {
    prints(
        "2\n2\n", "touch too-old; install a; for i in 1 2; do use a --check 2>&-; echo $?; done");
  }
}
