package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import textfold.command.files.Encoding;
import textfold.command.terminal.Failure;

/**
 * What an executor does with a piece.
 *
 * @param keepsBytes whether malformed bytes pass, where they would otherwise fail the job
 */
record Rewriting(Broadcast<Parcel> parcel, SerializableConfiguration hadoop, boolean keepsBytes)
    implements Serializable {
  /** Writes the piece's new text, and returns the number of matches. */
  long copy(Piece piece, OutputStream out) throws IOException {
    Path path = piece.file().path();
    CompressionCodec codec = new CompressionCodecFactory(hadoop.value()).getCodec(path);
    try (FSDataInputStream file = path.getFileSystem(hadoop.value()).open(path)) {
      if (piece.from() > 0) {
        file.seek(piece.from());
      }
      try (InputStream in =
          new BufferedInputStream(codec == null ? file : codec.createInputStream(file))) {
        byte[] mark = piece.from() == 0 ? takeMark(in) : new byte[0];
        out.write(mark);
        return parcel
            .value()
            .replacer()
            .replaceUtf8(
                new PieceInput(in, piece.from() + mark.length, piece.to(), keepsBytes), out);
      }
    } catch (IOException e) {
      throw new IOException(path + ": " + e.getMessage(), e);
    }
  }

  /** As in the command, a byte-order mark is no part of the text. */
  private static byte[] takeMark(InputStream in) throws IOException {
    in.mark(Encoding.HEAD);
    byte[] head = in.readNBytes(Encoding.HEAD);
    in.reset();
    try {
      Encoding encoding = Encoding.detect("", head, Encoding.Request.forInputs(null, false));
      if (encoding.charset().equals(UTF_8)) {
        return in.readNBytes(encoding.mark().length);
      }
    } catch (Failure e) {
      throw new IOException(PieceInput.NOT_UTF_8, e);
    }
    throw new IOException(PieceInput.NOT_UTF_8);
  }
}
