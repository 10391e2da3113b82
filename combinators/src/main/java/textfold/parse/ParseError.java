package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.messages.Diagnosis;
import textfold.parse.internal.messages.Excerpt;
import textfold.parse.internal.messages.Report;
import textfold.parse.internal.messages.Report.Place;

/**
 * What is wrong with some input, and where. It keeps only a short excerpt of that input.
 *
 * <pre>{@code
 * schema.txt:2:12: unexpected "strng", expecting "date" or "string"; did you mean "string"?
 * 2 | people age:strng
 *   |            ^^^^^
 * }</pre>
 */
public final class ParseError {
  /**
   * The change to the user's text that mends a mistake: {@code text.substring(start, end)} becomes
   * {@code replacement}. An insertion has equal ends, and a deletion an empty replacement.
   *
   * @param hasPlaceholder whether the replacement makes up a name, a number or the like, which only
   *     the user can supply
   */
  public record Edit(int start, int end, String replacement, boolean hasPlaceholder) {}

  /** A second place that helps to understand an error, such as where a bracket was opened. */
  public static final class Note {
    private final Place place;
    private final String message;

    Note(Place place, String message) {
      this.place = place;
      this.message = message;
    }

    /** The position in UTF-16 units from the start of the input. */
    public int offset() {
      return place.offset();
    }

    /** The line, from 1. */
    public int line() {
      return place.excerpt().line();
    }

    /** The column in code points, from 1. */
    public int column() {
      return place.column();
    }

    /** One line, which names the position: {@code in the array that starts at 1:12}. */
    public String message() {
      return message;
    }

    Excerpt excerpt() {
      return place.excerpt();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Note that && place.equals(that.place) && message.equals(that.message);
    }

    @Override
    public int hashCode() {
      return Objects.hash(place, message);
    }

    @Override
    public String toString() {
      return message;
    }
  }

  private final Report report;
  private final Option<Tuple2<Edit, String>> repair;

  ParseError(Report report) {
    this(report, Option.none());
  }

  private ParseError(Report report, Option<Tuple2<Edit, String>> repair) {
    this.report = report;
    this.repair = repair;
  }

  /**
   * An error of your own about {@code text.subSequence(start, end)}, such as an unknown name found
   * after parsing. An empty range marks the word or character at {@code start}. O(start), so for
   * many errors use {@link #allAt}.
   */
  public static ParseError at(CharSequence text, int start, int end, String message) {
    notNull("ParseError.at", "text", text, "message", message);
    return new ParseError(new Diagnosis(text).stated(start, end, message));
  }

  /**
   * As {@link #at} for each of {@code messages}, in the order given. O(text + messages).
   *
   * <pre>{@code
   * ParseError.allAt(text, unknown.map(name -> new Located<>("no such name", name.start(), name.end())))
   * }</pre>
   */
  public static List<ParseError> allAt(CharSequence text, Iterable<Located<String>> messages) {
    notNull("ParseError.allAt", "text", text, "messages", messages);
    Diagnosis diagnosis = new Diagnosis(text);
    return List.ofAll(messages)
        .map(each -> new ParseError(diagnosis.stated(each.start(), each.end(), each.value())));
  }

  /** The position in UTF-16 units from the start of the input. */
  public int offset() {
    return report.place().offset();
  }

  /** The line, from 1. LF, CRLF and CR each end one. */
  public int line() {
    return report.place().excerpt().line();
  }

  /** The column in code points, from 1. */
  public int column() {
    return report.place().column();
  }

  /** The text at fault, clipped if long; empty at the end of the input. */
  public String found() {
    return report.found();
  }

  /**
   * All that could have stood here, sorted, with keywords bare and other tokens in quotes. It is
   * empty for an error with a message of its own.
   */
  public List<String> expected() {
    return report.expected();
  }

  /** The expected keyword that the text at fault is a near miss for. */
  public Option<String> suggestion() {
    return report.suggestion();
  }

  /** The exception, if a function in the grammar threw one. */
  public Option<Throwable> cause() {
    return report.cause();
  }

  /** The bracket that is still open, and the nearest contexts, the innermost first. */
  public List<Note> notes() {
    return report.notes().map(note -> new Note(note.place(), note.message()));
  }

  /** The edit that {@link Parse#repairing} made for this mistake. */
  public Option<Edit> edit() {
    return repair.map(Tuple2::_1);
  }

  /** That edit in words, such as {@code insert ";"}. */
  public Option<String> help() {
    return repair.map(Tuple2::_2);
  }

  ParseError with(Edit edit, String help) {
    return new ParseError(report, Option.some(Tuple.of(edit, help)));
  }

  /** What is wrong, in one line and without the position. */
  public String message() {
    return report.message();
  }

  /**
   * The position, the message, the source line with a caret, the notes and the help, with no
   * newline at the end. {@link Rendering} has colour, and draws many errors.
   */
  public String render() {
    return Rendering.PLAIN.draw("", this);
  }

  /** As {@link #render()}, after the name of the source. */
  public String render(String sourceName) {
    return Rendering.PLAIN.render(sourceName, this);
  }

  Excerpt excerpt() {
    return report.place().excerpt();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseError that
        && offset() == that.offset()
        && expected().equals(that.expected())
        && edit().equals(that.edit())
        && render().equals(that.render());
  }

  @Override
  public int hashCode() {
    return Objects.hash(offset(), message());
  }

  /** The first line of {@link #render()}: {@code line:column: message}. */
  @Override
  public String toString() {
    return report.toString();
  }
}
