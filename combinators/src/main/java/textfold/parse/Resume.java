package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;
import textfold.internal.Require;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Frame;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Run;
import textfold.text.Chars;

/**
 * Where a parse goes on after a mistake. A lexer tells the tokens, so a {@code ;} in a comment or
 * in quotes does not count. Skipping never leaves the brackets that the mistake is in.
 */
public final class Resume {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** A place to go on. Unless it is clean, a mistake right there would be part of the last one. */
  record Stop(int offset, boolean isClean) {}

  private enum Way {
    AFTER,
    BEFORE,
    NEXT_LINE
  }

  private final Way way;
  private final Lexer lexer;
  private final List<String> tokens;

  private Resume(String function, Way way, Lexer lexer, String... tokens) {
    notNull(function, "lexer", lexer, "tokens", tokens);
    this.way = way;
    this.lexer = lexer;
    this.tokens = List.of(tokens);
    this.tokens.forEach(token -> Require.notEmpty(function, "a token", token));
  }

  /**
   * For statements: after the next of {@code terminators} that is not inside a pair of braces. Add
   * the closing brace if a statement can end with a block. Other brackets do not count, so that one
   * without its partner cannot swallow the next statement.
   */
  public static Resume after(Lexer lexer, String... terminators) {
    return new Resume("after", Way.AFTER, lexer, terminators);
  }

  /**
   * For the items of a list: before the next of {@code tokens} that is not inside brackets of any
   * kind. With no tokens, that is before the bracket that closes the list.
   */
  public static Resume before(Lexer lexer, String... tokens) {
    return new Resume("before", Way.BEFORE, lexer, tokens);
  }

  /** For lines: at the first token after the line of the mistake. */
  public static Resume nextLine(Lexer lexer) {
    return new Resume("nextLine", Way.NEXT_LINE, lexer);
  }

  /** Whether there would be nothing to skip for an item that starts at {@code at}. */
  boolean staysAt(CharSequence text, int at) {
    return at == text.length() || isCloser(text.charAt(at));
  }

  /**
   * Where to go on from an item that starts at {@code start} and has a mistake at {@code mistake}.
   *
   * @param insists whether to step over a token that the grammar has already refused to go on from
   */
  Stop find(Run run, int start, int mistake, boolean insists) {
    CharSequence text = run.text();
    try {
      if (mistake < text.length()) {
        boolean stray = insists && !closesAFrame(run.frames(), text, start);
        if (stray && way == Way.AFTER && isCloser(text.charAt(start))) {
          return new Stop(lexer.endOfSpace(text, start + 1), false);
        }
        return way == Way.NEXT_LINE && !closesAFrame(run.frames(), text, mistake)
            ? nextLine(text, start, mistake)
            : skipTokens(text, stray ? lexer.endOfAnyToken(text, start) : start, mistake);
      }
    } catch (Abort unclosedComment) {
      // The rest of the text is inside it.
    }
    return new Stop(text.length(), false);
  }

  private Stop skipTokens(CharSequence text, int start, int mistake) {
    // The closers that the brackets opened so far are waiting for.
    StringBuilder awaited = new StringBuilder();
    for (int at = lexer.endOfSpace(text, start); at < text.length(); ) {
      char c = text.charAt(at);
      int end = lexer.endOfAnyToken(text, at);
      int next = lexer.endOfSpace(text, end);
      if (isCloser(c)) {
        int partner = awaited.lastIndexOf(String.valueOf(c));
        if (partner < 0 && at >= mistake) {
          return new Stop(at, false);
        }
        awaited.setLength(partner < 0 ? awaited.length() : partner);
      }
      if (at >= mistake && awaited.isEmpty() && isOneOfTheTokens(text, at, end)) {
        // What follows a block on its own line, as "else" does, is more of the same statement.
        return way == Way.BEFORE
            ? new Stop(at, true)
            : new Stop(next, !isCloser(c) || hasLineEnd(text, end, next));
      }
      if (OPENERS.indexOf(c) >= 0 && isCloser(CLOSERS.charAt(OPENERS.indexOf(c)))) {
        awaited.append(CLOSERS.charAt(OPENERS.indexOf(c)));
      }
      at = next;
    }
    return new Stop(text.length(), false);
  }

  /** An unfinished line shows at the first token of the next, which is then not skipped. */
  private Stop nextLine(CharSequence text, int start, int mistake) {
    int before = mistake;
    while (before > start && Chars.isSpace(text.charAt(before - 1))) {
      before--;
    }
    if (hasLineEnd(text, before, mistake) && before > start) {
      return new Stop(mistake, false);
    }
    int at = mistake;
    while (at < text.length() && !Matching.isLineEnd(text.charAt(at))) {
      at++;
    }
    do {
      at = lexer.endOfSpace(text, Math.min(at + 1, text.length()));
    } while (at < text.length() && Matching.isLineEnd(text.charAt(at)));
    return new Stop(at, at < text.length());
  }

  private boolean isCloser(char c) {
    return way == Way.AFTER ? c == '}' : CLOSERS.indexOf(c) >= 0;
  }

  private boolean isOneOfTheTokens(CharSequence text, int at, int end) {
    for (String token : tokens) {
      if (end - at <= token.length() && Matching.hasAt(token, text, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean closesAFrame(@Nullable Frame innermost, CharSequence text, int at) {
    for (Frame frame = innermost; frame != null; frame = frame.outer()) {
      if (frame.kind() instanceof Frame.Brackets pair && Matching.hasAt(pair.close(), text, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLineEnd(CharSequence text, int from, int to) {
    return Matching.skipWhile(c -> !Matching.isLineEnd(c), text, from, to) < to;
  }
}
