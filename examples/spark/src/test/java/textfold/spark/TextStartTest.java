package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextStartTest {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource({
    "gz, gzip",
    "bzip2, bzip2",
    "zstd, zstd",
    "lz4-framed, lz4",
    "deflate, zlib",
    "snappy-framed, framed snappy",
    "xz, xz",
    "lzma, lzma"
  })
  void refusesCompressedDataByName(String compressor, String label) throws IOException {
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(compressor, file)) {
      out.write("cat".getBytes(UTF_8));
    }
    assertRefusedAs(label);
  }

  @Test
  void refusesAZipFile() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.putNextEntry(new ZipEntry("cat"));
    }
    assertRefusedAs("zip");
  }

  @Test
  void refusesATarFileThoughItIsValidUtf8() throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(file)) {
      tar.putArchiveEntry(new TarArchiveEntry("cat"));
      tar.closeArchiveEntry();
    }
    assertRefusedAs("tar");

    // The oldest format leaves the rest of the header empty.
    byte[] old = file.toByteArray();
    Arrays.fill(old, 257, 512, (byte) 0);
    file.reset();
    file.write(old);
    assertRefusedAs("tar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", "0", " "})
  void takesPaddingThatOnlyResemblesATarHeader(String padding) {
    assertThat(Signature.of(padding.repeat(Signature.HEAD).getBytes(UTF_8))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "BZh9 is a header", "PK", "PAR1,PAR2", "x^2", "xڀ", "LZIP", "Obj"})
  void takesTextThatOnlyResemblesASignature(String text) throws IOException {
    InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    assertThat(TextStart.takeMark(in)).isEmpty();
    assertThat(in.readAllBytes()).isEqualTo(text.getBytes(UTF_8));
  }

  private void assertRefusedAs(String label) {
    assertThatIOException()
        .isThrownBy(() -> TextStart.takeMark(new ByteArrayInputStream(file.toByteArray())))
        .withMessageContaining("holds " + label + " data");
  }
}
