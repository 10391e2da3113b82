package textfold.cookbook.languages;

import static textfold.parse.Characters.hspace1;
import static textfold.parse.Characters.restOfLine;
import static textfold.parse.Characters.takeP;
import static textfold.parse.CodePoints.string;
import static textfold.parse.CodePoints.takeWhile1;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.optionMaybe;
import static textfold.parse.Repetition.skipCount;
import static textfold.parse.Sequences.between;
import static textfold.parse.Sequences.lift;
import static textfold.read.Numbers.decimalInt;
import static textfold.read.Numbers.decimalLong;
import static textfold.read.Quotations.escaping;

import io.vavr.collection.List;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;
import java.io.Reader;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jparsec.Parser;
import textfold.grid.Tables;
import textfold.parse.ParseError;
import textfold.parse.Streaming;
import textfold.text.Splits;

/**
 * Tallies a web server's access log by status. It reads the Common Log Format, and ignores any
 * later fields, such as those of the combined format.
 */
public final class Logs {
  private static final int LONGEST_LINE = 65_536;

  private Logs() {}

  private record Request(int status, long bytes) {}

  private record Total(long requests, BigInteger bytes) {
    Total plus(Total other) {
      return new Total(requests + other.requests, bytes.add(other.bytes));
    }
  }

  /** The table for the good lines, and how many were bad. */
  public record Tally(String table, long badLines) {}

  private static final Parser<?> SENDER =
      skipCount(3, takeWhile1("a field", c -> c != ' ').next(hspace1()));
  private static final Parser<?> TIME =
      between(string("["), string("]"), takeWhile1("a time", c -> c != ']'));
  private static final Parser<?> REQUEST_LINE = escaping('"', '\\', takeP(1));
  private static final Parser<Integer> STATUS =
      check(
          label("a status", decimalInt()),
          status -> status >= 100 && status <= 999,
          "a status has three digits");
  private static final Parser<Long> SIZE = label("a size", decimalLong().or(string("-").retn(0L)));
  private static final Parser<Request> REQUEST =
      SENDER
          .next(TIME.next(hspace1()).next(REQUEST_LINE).next(hspace1()))
          .next(lift(Request::new, STATUS.followedBy(hspace1()), SIZE))
          .followedBy(optionMaybe(hspace1().next(restOfLine())));

  /**
   * Reads all of {@code log}, and hands each bad line's error to {@code onBadLine} as it is met.
   */
  public static Tally tally(Reader log, Consumer<ParseError> onBadLine) {
    SortedMap<Integer, Total> totals = TreeMap.empty();
    long badLines = 0;
    for (Either<ParseError, Request> line : Streaming.parseLines(REQUEST, LONGEST_LINE, log)) {
      if (line.isRight()) {
        totals =
            totals.put(
                line.get().status(),
                new Total(1, BigInteger.valueOf(line.get().bytes())),
                Total::plus);
      } else {
        onBadLine.accept(line.getLeft());
        badLines++;
      }
    }
    List<List<String>> rows =
        totals
            .toList()
            .map(entry -> row(entry._1().toString(), entry._2()))
            .append(row("all", totals.values().fold(new Total(0, BigInteger.ZERO), Total::plus)))
            .prepend(List.of("status", "requests", "bytes"));
    return new Tally(Splits.unlines(Tables.table(rows)), badLines);
  }

  private static List<String> row(String title, Total total) {
    return List.of(title, Long.toString(total.requests()), total.bytes().toString());
  }
}
