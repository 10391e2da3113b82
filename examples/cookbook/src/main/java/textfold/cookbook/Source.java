package textfold.cookbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import textfold.parse.ParseError;
import textfold.parse.Rendering;
import textfold.text.Searches;

/** The text of a file or of standard input, and its name for messages. */
record Source(String name, String text) {
  /** Reads UTF-8, or UTF-16 if a byte-order mark says so. {@code -} is standard input. */
  static Either<String, Source> read(String file, InputStream standardInput) {
    boolean standard = file.equals("-");
    try (InputStream in = standard ? standardInput : new FileInputStream(file)) {
      return decode(standard ? "(standard input)" : file, in.readAllBytes());
    } catch (IOException e) {
      return Either.left("cannot read " + e.getMessage());
    }
  }

  private static Either<String, Source> decode(String name, byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFF) + (bytes[1] & 0xFF) == 0xFE + 0xFF;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result =
        (wide ? StandardCharsets.UTF_16 : UTF_8).newDecoder().decode(in, out, true);
    String text = out.flip().toString();
    if (result.isError()) {
      return Either.left(
          name + ": offset " + in.position() + ": this is not valid text; save the file as UTF-8");
    } else if (text.contains("\0")) {
      return Either.left(
          name + ": this is binary, or UTF-16 without a byte-order mark; save the file as UTF-8");
    }
    return Either.right(new Source(name, Searches.stripPrefix("\ufeff", text).getOrElse(text)));
  }

  Either<String, String> translate(Function<String, Either<List<ParseError>, String>> language) {
    return language.apply(text).mapLeft(errors -> render(name, errors));
  }

  /** In colour on a terminal, unless {@code NO_COLOR} is set. */
  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  static String render(String name, List<ParseError> errors) {
    boolean coloured =
        System.console() != null && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return (coloured ? Rendering.COLOURED : Rendering.PLAIN).render(name, errors);
  }
}
