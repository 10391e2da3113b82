package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import textfold.command.encodings.Encoding;
import textfold.command.terminal.Failure;

/** Checks that a file starts as UTF-8 text does. */
final class TextStart {
  private TextStart() {}

  /**
   * Consumes and returns any byte-order mark, which as in the command is no part of the text.
   * Compressed data and archives are refused here, because the check for UTF-8 would pass a tar
   * file, and is off under {@code --mask}.
   */
  static byte[] takeMark(InputStream in) throws IOException {
    in.mark(Encoding.HEAD);
    byte[] head = in.readNBytes(Encoding.HEAD);
    in.reset();
    Option<Signature> packed = Signature.of(head);
    if (packed.isDefined()) {
      throw new IOException(
          "this holds " + packed.get().label + " data, not text; unpack it first");
    }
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
