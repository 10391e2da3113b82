package textfold.parse.internal;

import java.util.function.IntPredicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.internal.Utf16;
import textfold.text.Cases;
import textfold.text.Chars;

/** Lets a lambda be a jparsec pattern, the form that hot loops take. */
public final class Matching {
  /** What a {@link Matcher} returns where it does not match. */
  public static final int NONE = -1;

  /** A loop over characters. */
  @FunctionalInterface
  public interface Matcher {
    /** Where the match that starts at {@code at} ends, no later than {@code end}; or NONE. */
    int endOfMatch(CharSequence text, int at, int end);
  }

  /** A matcher that is also given the run, unless jparsec's own {@code parse} is running it. */
  @FunctionalInterface
  public interface Step {
    /** As {@link Matcher#endOfMatch}. */
    int take(@Nullable Run run, CharSequence text, int at, int end);
  }

  /** A step that has a value. */
  @FunctionalInterface
  public interface Reader<A> {
    /** Returns what {@code out} does with the value and its end; or NONE. */
    int read(Out<A> out, @Nullable Run run, CharSequence text, int at, int end);
  }

  /** Takes a reader's value. */
  @FunctionalInterface
  public interface Out<A> {
    /** Returns {@code end}. */
    int give(A value, int end);
  }

  /** Picks a parser by the place. */
  @FunctionalInterface
  public interface Chooser<A> {
    /** The parser to run at {@code at}. */
    Parser<A> choose(@Nullable Run run, CharSequence text, int at);
  }

  /** The end of the input. */
  public static final Parser<Void> END =
      scanner("end of input", (text, at, end) -> at == end ? at : NONE);

  private Matching() {}

  /** The parser that runs {@code matcher}; errors call it {@code name}. */
  public static Parser<Void> scanner(String name, Matcher matcher) {
    return step(name, (run, text, at, end) -> matcher.endOfMatch(text, at, end));
  }

  /** As {@link #scanner}, for a step. */
  public static Parser<Void> step(String name, Step step) {
    return new Scanner(name, step).toScanner(name);
  }

  /** As {@link #scanner}, for a reader. A pattern has no value, so it goes by way of the thread. */
  public static <A> Parser<A> reader(String name, Reader<A> reader) {
    return carrying(name, reader).map(nothing -> Local.get().take());
  }

  /** The parser that {@code chooser} picks. */
  public static <A> Parser<A> choose(Chooser<A> chooser) {
    Reader<Parser<A>> reader =
        (out, run, text, at, end) -> out.give(chooser.choose(run, text, at), at);
    return carrying("", reader).next(nothing -> Local.get().<Parser<A>>take());
  }

  private static <A> Parser<Void> carrying(String name, Reader<A> reader) {
    return step(
        name,
        (run, text, at, end) ->
            reader.read((run == null ? Local.get() : run.local()).out(), run, text, at, end));
  }

  /**
   * One parser for a {@link Run}'s quick pass, or where there is no run, and one for its careful
   * pass.
   */
  public static <A> Parser<A> byPass(Parser<A> quick, Parser<A> careful) {
    Parser<A> ifOwnText = choose((run, text, at) -> run == null ? quick : careful);
    return Parsers.always()
        .next(
            nothing -> {
              Run run = Run.current();
              return run != null && run.asksForCare() ? ifOwnText : quick;
            });
  }

  /** As {@link #scanner}, giving the text that was read. */
  public static Parser<String> source(String name, Matcher matcher) {
    return scanner(name, matcher).source();
  }

  /** Matches {@code expected}. */
  public static Matcher exactly(String expected) {
    return (text, at, end) -> hasAt(expected, text, at) ? at + expected.length() : NONE;
  }

  /** Matches text that folds to the same as {@code expected}. */
  public static Matcher caseless(String expected) {
    String folded = Cases.toCaseFold(expected);
    return (text, from, end) -> {
      int at = from;
      for (int matched = 0; matched < folded.length(); ) {
        if (at == end) {
          return NONE;
        }
        int c = Character.codePointAt(text, at);
        String piece = Cases.toCaseFold(Character.toString(c));
        if (!folded.startsWith(piece, matched)) {
          return NONE;
        }
        matched += piece.length();
        at += Character.charCount(c);
      }
      return at;
    };
  }

  /** Whether {@code c} is LF or CR. */
  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  /** The first line end at or after {@code from}, or else {@code end}. */
  public static int endOfLine(CharSequence text, int from, int end) {
    int at = from;
    while (at < end && !isLineEnd(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The start of the line that {@code at} is on. */
  public static int startOfLine(CharSequence text, int at) {
    int start = at;
    while (start > 0 && !isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Whether {@code c} is a letter, mark, digit or underscore. */
  public static boolean isWordCharacter(int c) {
    return Chars.isAlphaNum(c) || Chars.isMark(c) || c == '_';
  }

  /** Whether there is a word character on both sides of {@code at}. */
  public static boolean isInsideWord(CharSequence text, int at) {
    return at > 0
        && at < text.length()
        && isWordCharacter(Character.codePointAt(text, at))
        && isWordCharacter(Character.codePointBefore(text, at));
  }

  /**
   * Whether {@code text} has {@code expected} at {@code at}, without splitting a surrogate pair.
   */
  public static boolean hasAt(String expected, CharSequence text, int at) {
    int end = at + expected.length();
    if (end > text.length()) {
      return false;
    }
    for (int i = at; i < end; i++) {
      if (text.charAt(i) != expected.charAt(i - at)) {
        return false;
      }
    }
    return !Utf16.splitsPair(text, end);
  }

  /** The end of the run of characters from {@code at} that pass {@code test}. */
  public static int skipWhile(IntPredicate test, CharSequence text, int at, int end) {
    int i = at;
    while (i < end) {
      int c = Character.codePointAt(text, i);
      if (Utf16.isSurrogate(c) || !test.test(c)) {
        break;
      }
      i += Character.charCount(c);
    }
    return i;
  }
}
