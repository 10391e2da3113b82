package textfold.read;

import static textfold.internal.Require.notNull;

import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jparsec.Parser;
import textfold.parse.Parse;
import textfold.parse.ParseError;

/**
 * Values from text, by their type alone: Haskell's {@code Text.Read}, and templates.
 *
 * <p>The types are the JDK's numbers, {@code Boolean}, {@code String}, {@code Character}, {@code
 * Char}, enums, records, and sealed interfaces of records. A record's components may also be
 * primitive, or a Vavr {@code List}, {@code Option}, {@code Either} or {@code Tuple2}. Any other
 * type throws an {@link IllegalArgumentException}.
 */
public final class Reads {
  private static final ClassValue<Parser<?>> DERIVED =
      new ClassValue<>() {
        @Override
        protected Parser<?> computeValue(Class<?> type) {
          return Derivation.of("read", type, "");
        }
      };

  private Reads() {}

  /**
   * The value that the Prelude's {@code show} prints as {@code text}, with any space around it. A
   * number may also have a plus sign, and a boolean may be in lower case. O(n).
   *
   * <pre>{@code
   * record Film(String title, int year) {}
   * read(Film.class, "Film {title = \"Up\", year = 2009}").get().year()   // 2009
   * read(Integer.class, "3000000000")   // Left(1:1: this number does not fit in an int)
   * }</pre>
   *
   * <p>Law: {@code read(type, show(x))} is {@code x}, unless it holds null or a record with a
   * {@code toString} of its own.
   */
  public static <A> Either<ParseError, A> read(Class<A> type, String text) {
    notNull("read", "type", type, "text", text);
    return Parse.all(DERIVED.get(type).cast(), text);
  }

  /**
   * As {@link #read}, without the reason for a failure.
   *
   * <pre>{@code
   * readMaybe(Double.class, " 1e3 ")   // Some(1000.0)
   * readMaybe(Integer.class, "12a")   // None
   * }</pre>
   */
  public static <A> Option<A> readMaybe(Class<A> type, String text) {
    notNull("readMaybe", "type", type, "text", text);
    return read(type, text).toOption();
  }

  /**
   * Reads a {@code record} from text that looks like {@code template}, which has one <code>{name}
   * </code> for each component. <code>{_}</code> skips text, and any other brace stands for itself.
   * It takes linear time.
   *
   * <pre>{@code
   * record Timing(String what, int ms) {}
   * Parse.all(template(Timing.class, "{what} took {ms}ms"), "it took long, took 5ms").get().what()   // "it took long,"
   * }</pre>
   *
   * <p>A hole for a {@code String} takes the shortest text, within one line, that lets the rest of
   * the template fit. The last such hole takes more if the template can then end with the line. Any
   * other hole is converted as by {@link #read}, and blanks may stand before it. A number that does
   * not fit its type aborts. A space in the template matches one or more spaces.
   *
   * @throws IllegalArgumentException if the holes are not those of the record, or if nothing stands
   *     between two that take any text
   */
  public static <R> Parser<R> template(Class<R> record, String template) {
    notNull("template", "record", record, "template", template);
    return Template.of(record, template);
  }
}
