package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.DefaultCodec;
import org.apache.hadoop.io.compress.DeflateCodec;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.io.compress.Lz4Codec;
import org.apache.hadoop.io.compress.SnappyCodec;
import org.apache.hadoop.io.compress.ZStandardCodec;

/** Tells which format a Hadoop codec writes. */
final class CodecFormats {
  private static final Map<Class<?>, Format> BUILT_IN =
      Map.of(
          GzipCodec.class, Format.GZIP,
          BZip2Codec.class, Format.BZIP2,
          ZStandardCodec.class, Format.ZSTD,
          DefaultCodec.class, Format.ZLIB,
          DeflateCodec.class, Format.ZLIB,
          Lz4Codec.class, Format.HADOOP_LZ4,
          SnappyCodec.class, Format.HADOOP_SNAPPY);

  private static final byte[] SAMPLE = "a sample of text\n".repeat(8).getBytes(UTF_8);

  private CodecFormats() {}

  /** A codec that is not Hadoop's own writes a sample, and each format tries to read that back. */
  static Format of(CompressionCodec codec) throws IOException {
    Format known = BUILT_IN.get(codec.getClass());
    if (known != null) {
      return known;
    }
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (OutputStream out = codec.createOutputStream(written)) {
      out.write(SAMPLE);
    }
    for (Format format : Format.values()) {
      if (holdsSample(format, written.toByteArray())) {
        return format;
      }
    }
    throw new IOException(
        "the job cannot check that "
            + codec.getClass().getName()
            + " reads a file whole; decompress the file first");
  }

  private static boolean holdsSample(Format format, byte[] written) {
    try (InputStream in = new DecodedInput(format, new ByteArrayInputStream(written))) {
      return Arrays.equals(in.readAllBytes(), SAMPLE);
    } catch (IOException otherFormat) {
      return false; // The bytes are in memory, so only their format can be at fault.
    }
  }
}
