package textfold.cookbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
  private static final Rendering RENDERING = rendering();

  /** Reads UTF-8, or UTF-16 if a byte-order mark says so. {@code -} is standard input. */
  static Either<String, Source> read(String file, InputStream standardInput) {
    return with(file, standardInput, (name, in) -> decode(name, in.readAllBytes()));
  }

  /** Something to do with an open file and its name. */
  interface Use<A> {
    Either<String, A> apply(String name, InputStream in) throws IOException;
  }

  static <A> Either<String, A> with(String file, InputStream standardInput, Use<A> use) {
    boolean standard = file.equals("-");
    try (InputStream in = standard ? standardInput : new FileInputStream(file)) {
      return use.apply(standard ? "(standard input)" : file, in);
    } catch (IOException | UncheckedIOException e) {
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
    Source source = new Source(name, Searches.stripPrefix("\ufeff", text).getOrElse(text));
    int zero = source.text.indexOf(0);
    if (zero >= 0) {
      return source.refuse(zero, "this is binary, or UTF-16 without a byte-order mark");
    }
    return result.isError()
        ? source.refuse(
            source.text.length(), "the byte at offset " + in.position() + " is not valid text")
        : Either.right(source);
  }

  private Either<String, Source> refuse(int at, String reason) {
    return Either.left(
        name + ":" + ParseError.at(text, at, at, reason + "; save the file as UTF-8"));
  }

  Either<String, String> translate(Function<String, Either<List<ParseError>, String>> language) {
    return language.apply(text).mapLeft(errors -> render(name, errors));
  }

  /** In colour on a terminal, unless {@code NO_COLOR} is set. */
  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  private static Rendering rendering() {
    boolean coloured =
        System.console() != null && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return coloured ? Rendering.COLOURED : Rendering.PLAIN;
  }

  static String render(String name, List<ParseError> errors) {
    return RENDERING.render(name, errors);
  }
}
