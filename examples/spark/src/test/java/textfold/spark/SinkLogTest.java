package textfold.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SinkLogTest {
  private static final Configuration HADOOP = new Configuration();

  private final ArrayList<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  /** A batch that lists {@code files}, in a folder that has been moved since. */
  static String batch(List<String> files) {
    return files
        .map(file -> new org.apache.hadoop.fs.Path("hdfs:/moved/" + file).toUri())
        .map(uri -> "{\"path\":\"" + uri + "\",\"size\":3,\"action\":\"add\"}")
        .prepend("v1")
        .mkString("\n");
  }

  @BeforeEach
  void writeData() throws IOException {
    for (String name : List.of("a", "b 1%+", "d=1/h=1/c", "d=1/h=1/stray", "stray")) {
      write("in/sink/" + name, "cat");
    }
    write("in/beside", "cat");
  }

  @ParameterizedTest
  @CsvSource({
    "in/sink,           a|b 1%+|d=1/h=1/c,                       2",
    "in,                beside|sink/a|sink/b 1%+|sink/d=1/h=1/c, 2",
    "in/s*,             a|b 1%+|d=1/h=1/c,                       2",
    "in/sink/*,         a|b 1%+|h=1/c,                           2",
    "in/sink/d=1/h=1,   c,                                       1",
    "in/sink/d=*/h=*/*, c,                                       1",
    "in/sink/stray,     stray,                                   0"
  })
  void takesOnlyListedFilesUnlessOneIsNamed(String input, String taken, int strays)
      throws IOException {
    log("0", "a", "b 1%+");
    log("1");
    log("2", "d=1/h=1/c");
    assertThat(names(input)).containsExactlyInAnyOrder(taken.split("\\|", -1));
    assertThat(warnings)
        .hasSize(strays)
        .allMatch(
            each -> each.matches(".*/stray: left out, because .*/sink/_spark_metadata does not.*"));
  }

  @Test
  void startsAtTheLastCompactBatchAndSkipsDrafts() throws IOException {
    log("4.compact", "stray");
    log("8", "stray");
    log("9.compact", "a");
    log("10", "d=1/h=1/c");
    log(".11.0a1b.tmp", "stray");
    assertThat(names("in/sink")).containsExactlyInAnyOrder("a", "d=1/h=1/c");
  }

  @Test
  void aQueryThatHasCommittedNothingHasNoFiles() throws IOException {
    Files.createDirectory(folder.resolve("in/sink/_spark_metadata"));
    assertRefused("there are no such files");
    assertThat(warnings).hasSize(5);
  }

  @Test
  void anotherFolderBelowASinkIsTakenWhenNamed() throws IOException {
    log("0", "a");
    write("in/sink/notes/x", "cat");
    assertThat(names("in/sink")).containsExactly("a");
    assertThat(names("in/sink/notes")).containsExactly("x");
  }

  @Test
  void refusesALogThatLacksABatch() throws IOException {
    log("0", "a");
    log("2", "stray");
    assertRefused("_spark_metadata/1: this log of a streaming query cannot be read");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "v2, 0",
    "v1|cat, 0:2",
    "v1|{}, 0:2",
    "v1|{\"path\":1}, 0:2",
    "v1|{\"path\":\"\"}, 0:2",
    "v1|{\"path\":\"a b\"}, 0:2",
    "v1|{\"path\":\"a\"}|{\"path\":\"b\", 0:3"
  })
  void refusesADamagedBatch(String lines, String place) throws IOException {
    write("in/sink/_spark_metadata/0", lines.replace('|', '\n'));
    assertRefused("_spark_metadata/" + place + ": this log of a streaming query cannot be read");
  }

  private void assertRefused(String reason) {
    assertThatIOException().isThrownBy(() -> names("in/sink")).withMessageContaining(reason);
  }

  private List<String> names(String input) throws IOException {
    return InputFile.under(folder + "/" + input, HADOOP, warnings::add).map(InputFile::name);
  }

  private void log(String name, String... files) throws IOException {
    write("in/sink/_spark_metadata/" + name, batch(List.of(files)));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
