package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.abort;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.DefaultCodec;
import org.apache.hadoop.io.compress.GzipCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.replace.Replacer;

/** Each format is read whole or not at all. */
class CompressionTest {
  private static final Configuration HADOOP = new Configuration();
  private static final CompressionCodecFactory CODECS = new CompressionCodecFactory(HADOOP);
  private static final byte[] NOTHING = {};
  private static final byte[] SHORT = lines(20);

  /** Several blocks in most formats. */
  private static final byte[] LONG = lines(40_000);

  @ParameterizedTest
  @EnumSource
  void readsWhatItWrites(Format format) throws IOException {
    for (byte[] text : List.of(NOTHING, SHORT, LONG)) {
      assertThat(read(codec(format), write(format, text))).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsJoinedFilesWhole(Format format) throws IOException {
    byte[] some = write(format, SHORT);
    byte[] none = write(format, NOTHING);
    assertThat(read(codec(format), join(none, some, none, none, some, none)))
        .isEqualTo(join(SHORT, SHORT));
  }

  /**
   * A cut between two joined files leaves a valid file, which no reader could tell from a whole.
   */
  @ParameterizedTest
  @EnumSource
  void refusesEveryOtherCut(Format format) throws IOException {
    byte[] one = write(format, SHORT);
    byte[] two = join(one, one);
    for (int length = 1; length < two.length; length++) {
      if (length != one.length) {
        assertUnreadable(format, Arrays.copyOf(two, length));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesAFileOfNoBytes(Format format) {
    assertThatIOException()
        .isThrownBy(() -> read(codec(format), NOTHING))
        .withMessageContaining("no bytes");
  }

  @ParameterizedTest
  @EnumSource
  void refusesOtherBytesAtTheEnd(Format format) throws IOException {
    byte[] whole = write(format, SHORT);
    for (int length = 1; length < 20; length++) {
      assertUnreadable(format, join(whole, Arrays.copyOf(SHORT, length)));
    }
  }

  /** Hadoop's lz4 and snappy have no checksum. Some bits, such as those of a date, do no harm. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "HADOOP_.*")
  void noFlippedBitChangesTheTextUnnoticed(Format format) throws IOException {
    byte[] one = write(format, SHORT);
    for (int bit = 0; bit < 2 * one.length * Byte.SIZE; bit++) {
      byte[] damaged = join(one, one);
      damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
      assertThat(
              Try.of(() -> read(codec(format), damaged))
                  .recover(IOException.class, join(SHORT, SHORT))
                  .get())
          .as("bit %d", bit)
          .isEqualTo(join(SHORT, SHORT));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "HADOOP_.*")
  void refusesADamagedLength(Format format) throws IOException {
    for (int bit = 0; bit < 2 * Integer.SIZE; bit++) {
      byte[] damaged = write(format, SHORT);
      damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
      assertUnreadable(format, damaged);
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesPlainTextAndEveryOtherFormat(Format format) throws IOException {
    assertUnreadable(format, SHORT);
    for (Format other : List.of(Format.values()).filter(each -> codec(each) != codec(format))) {
      byte[] file = write(other, SHORT);
      assertThatIOException()
          .isThrownBy(() -> read(codec(format), file))
          .withMessageMatching("the name says .*, but this is .* data|.*misnamed.*");
    }
  }

  @ParameterizedTest
  @CsvSource({"a.gzip, GZIP", "A.GZIP, GZIP", "a.csv.Gzip, GZIP", "a.zstd, ZSTD", "A.ZSTD, ZSTD"})
  void knowsTheEndingsThatOnlySparkHas(String name, Format format) throws IOException {
    var path = new org.apache.hadoop.fs.Path(name);
    assertThat(read(Compression.codecFor(path, HADOOP).get(), write(format, SHORT)))
        .isEqualTo(SHORT);
    InputFile large = new InputFile(path, name, 1 << 30);
    assertThat(Piece.of(large, 1 << 20, Replacer.builder().add("a", "b").build(), HADOOP))
        .containsExactly(Piece.whole(large));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "a-zstd", "a.gzip.txt", "a.zstd/b", "a.tgz", "a.xz"})
  void takesNoOtherEndingForACodecs(String name) {
    assertThat(Compression.codecFor(new org.apache.hadoop.fs.Path(name), HADOOP)).isEmpty();
  }

  @Test
  void readsAnotherCodecThatWritesAKnownFormat() throws IOException {
    GzipCodec another = new GzipCodec() {};
    another.setConf(HADOOP);
    assertThat(read(another, write(Format.GZIP, SHORT))).isEqualTo(SHORT);
  }

  @Test
  void refusesACodecThatItCannotCheck() {
    DefaultCodec prefixing =
        new DefaultCodec() {
          @Override
          public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
            out.write('!');
            return super.createOutputStream(out);
          }
        };
    prefixing.setConf(HADOOP);
    assertThatIOException()
        .isThrownBy(() -> read(prefixing, SHORT))
        .withMessageContaining("cannot check that " + prefixing.getClass().getName());
  }

  @ParameterizedTest
  @CsvSource({
    "GZIP, gzip, -9",
    "BZIP2, bzip2, -1",
    "ZSTD, zstd, -3",
    "LZ4, lz4, -1",
    "LZ4, lz4, -B4D",
    "LZ4, lz4, -B4X"
  })
  void agreesWithTheUsualTool(Format format, String tool, String flag, @TempDir Path folder)
      throws Exception {
    for (byte[] text : List.of(NOTHING, LONG)) {
      assertThat(read(codec(format), pipe(folder, text, tool, flag))).isEqualTo(text);
      assertThat(pipe(folder, write(format, text), tool, "-d")).isEqualTo(text);
    }
  }

  private static byte[] pipe(Path folder, byte[] input, String tool, String flag) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(tool, flag, "-c")
            .redirectInput(Files.write(folder.resolve("input"), input).toFile());
    Process process = Try.of(command::start).getOrElse(() -> abort(tool + " is not installed"));
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).isZero();
    return output;
  }

  private static void assertUnreadable(Format format, byte[] file) {
    assertThatIOException()
        .as("%d bytes", file.length)
        .isThrownBy(() -> read(codec(format), file))
        .withMessageContaining("cannot be read to its end");
  }

  private static byte[] read(CompressionCodec codec, byte[] file) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(new ByteArrayInputStream(file));
    try (InputStream in = Compression.of(codec, bytes, HADOOP).decode(bytes)) {
      return in.readAllBytes();
    }
  }

  private static byte[] write(Format format, byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new Compression(format, codec(format), HADOOP).encode(file)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  private static CompressionCodec codec(Format format) {
    String name =
        switch (format) {
          case GZIP -> "a.GZ";
          case BZIP2 -> "a.bz2";
          case ZSTD -> "a.zst";
          case LZ4, HADOOP_LZ4 -> "a.lz4";
          case ZLIB -> "a.deflate";
          case HADOOP_SNAPPY -> "a.snappy";
        };
    return CODECS.getCodec(new org.apache.hadoop.fs.Path(name));
  }

  private static byte[] lines(int count) {
    Random random = new Random(1);
    return List.fill(count, () -> "a cat, " + random.nextInt(1000) + "\n")
        .mkString()
        .getBytes(UTF_8);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
