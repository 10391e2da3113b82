package textfold.parse;

import io.vavr.collection.List;
import java.util.Comparator;
import java.util.Objects;
import org.jparsec.error.ParserException;
import textfold.internal.Utf16;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Quoting;
import textfold.text.Chars;
import textfold.text.Splits;

/** Turns what jparsec reports into a sentence. */
final class Wording {
  private static final String END = "end of input";
  private static final int MOST_EXPECTED = 12;
  private static final int LONGEST_REASON = 200;

  /** Where only a number could begin the input, Data.Text.Read's own sentence is the clearest. */
  private static final List<String> DIGITS = List.of("a digit", "a hexadecimal digit");

  private Wording() {}

  /** jparsec's list of expectations, readable, sorted and without duplicates. */
  static List<String> tidy(Iterable<String> expected) {
    return List.ofAll(expected)
        .distinct()
        .flatMap(label -> Splits.splitOn(Matching.OR, label))
        .filter(name -> !name.isEmpty())
        .map(Wording::readable)
        .distinct()
        .sorted(Comparator.<String, Boolean>comparing(END::equals).thenComparing(Utf16::compare));
  }

  private static String readable(String name) {
    if (name.equals("EOF")) {
      return END;
    } else if (name.contains("$$Lambda") || name.matches("\\S+@\\p{XDigit}+")) {
      return "another character";
    }
    boolean quoted = name.length() > 2 && name.startsWith("\"") && name.endsWith("\"");
    return quoted || name.codePoints().anyMatch(Chars::isAlphaNum) ? name : Quoting.quote(name);
  }

  static String unexpected(String found, List<String> expected, boolean atStart) {
    if (atStart && expected.length() == 1 && DIGITS.contains(expected.head())) {
      return "input does not start with " + expected.head();
    }
    String what =
        switch (found) {
          case "" -> END;
          case "\n", "\r" -> "end of line";
          default -> Quoting.quote(found);
        };
    return "unexpected " + what + (expected.isEmpty() ? "" : ", expecting " + oneOf(expected));
  }

  private static String oneOf(List<String> names) {
    if (names.length() > MOST_EXPECTED) {
      int shown = MOST_EXPECTED - 2;
      return oneOf(names.take(shown).append("one of " + (names.length() - shown) + " others"));
    }
    return names.length() == 1 ? names.head() : names.init().mkString(", ") + " or " + names.last();
  }

  /** Describes an exception that a function in the grammar threw. */
  static String ofException(ParserException wrapper) {
    String reason = Objects.requireNonNullElse(wrapper.getCause(), wrapper).toString();
    return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason;
  }
}
