package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;
import textfold.internal.Require;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;

/**
 * Where a parse goes on after a mistake. A lexer tells the tokens, so a {@code ;} in a comment or
 * in quotes does not count. Skipping does not leave the brackets that the mistake is in.
 */
public final class Resume {
  /** A place to go on. Unless it is clean, a mistake right there would be part of the last one. */
  record Stop(int offset, boolean isClean) {}

  /** A way to skip. */
  interface Skip {
    /**
     * Where to go on from an item that starts at {@code start} and has a mistake at {@code
     * mistake}.
     *
     * @param stray whether the first token has been refused before, and closes no open bracket
     */
    Stop find(Run run, int start, int mistake, boolean stray);
  }

  private final Skip skip;

  /** The characters that are never skipped at the start of an item. */
  private final String closers;

  private Resume(Skip skip, String closers) {
    this.skip = skip;
    this.closers = closers;
  }

  /**
   * For statements: after the next of {@code terminators} that is not inside a pair of braces. Add
   * the closing brace if a statement can end with a block. Other brackets do not count, so that one
   * without its partner cannot swallow the next statement.
   */
  public static Resume after(Lexer lexer, String... terminators) {
    return new Resume(new TokenSkip(lexer, checked("after", lexer, terminators), true), "}");
  }

  /**
   * For the items of a list: before the next of {@code tokens} that is not inside brackets of any
   * kind. With no tokens, that is before the bracket that closes the list.
   */
  public static Resume before(Lexer lexer, String... tokens) {
    return new Resume(
        new TokenSkip(lexer, checked("before", lexer, tokens), false), TokenSkip.CLOSERS);
  }

  /** For lines: at the first token after the line of the mistake. */
  public static Resume nextLine(Lexer lexer) {
    notNull("nextLine", "lexer", lexer);
    return new Resume(new LineSkip(lexer.spacing(), Integer.MAX_VALUE), "");
  }

  /** For an indented block: at the next line that is not indented past {@code level}. */
  static Resume nextItem(Spacing spacing, int level) {
    return new Resume(new LineSkip(spacing, level), "");
  }

  private static List<Matchers.Matcher> checked(String function, Lexer lexer, String[] tokens) {
    notNull(function, "lexer", lexer, "tokens", tokens);
    List<String> all = List.of(tokens);
    all.forEach(token -> Require.notEmpty(function, "a token", token));
    return all.map(lexer::spelling);
  }

  /** Whether there would be nothing to skip for an item that starts at {@code at}. */
  boolean staysAt(Run run, int at) {
    CharSequence text = run.text();
    return at == text.length()
        || closers.indexOf(text.charAt(at)) >= 0
        || closesAFrame(run.frames(), text, at);
  }

  /** As {@link Skip#find}. {@code insists} is whether the first token has been refused before. */
  Stop find(Run run, int start, int mistake, boolean insists) {
    CharSequence text = run.text();
    try {
      if (mistake < text.length()) {
        return skip.find(run, start, mistake, insists && !closesAFrame(run.frames(), text, start));
      }
    } catch (Abort unclosedComment) {
      // The rest of the text is inside it.
    }
    return new Stop(text.length(), false);
  }

  static boolean closesAFrame(@Nullable Frame innermost, CharSequence text, int at) {
    for (Frame frame = innermost; frame != null; frame = frame.outer()) {
      if (frame.kind() instanceof Frame.Brackets pair && Matchers.hasAt(pair.close(), text, at)) {
        return true;
      }
    }
    return false;
  }
}
