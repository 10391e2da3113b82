package textfold.parse;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;

/** What may stand between two tokens: white space and comments. */
final class Spacing {
  private static final int ASCII = 128;
  private static final int TAB_STOP = 8;
  private static final int NO_FOLD = 0;

  /** A comment's markers. A line comment has an empty {@code close}. */
  record Comment(String open, String close, boolean nests) {
    int end(CharSequence text, int start, int end) {
      if (close.isEmpty()) {
        return Matchers.endOfLine(text, start + open.length(), end);
      }
      int depth = 1;
      int at = start + open.length();
      while (at < end && depth > 0) {
        if (Matchers.hasAt(close, text, at)) {
          depth--;
          at += close.length();
        } else if (nests && Matchers.hasAt(open, text, at)) {
          depth++;
          at += open.length();
        } else {
          at++;
        }
      }
      if (depth > 0) {
        throw Abort.unclosed(start, open, close);
      }
      return at;
    }
  }

  private final IntPredicate isSpace;
  private final List<Comment> comments;

  /** Line ends are space too, before a token that is indented past this level. */
  private final int foldLevel;

  /** The ASCII characters that are certain to start neither space nor a comment. */
  private final boolean[] stops = new boolean[ASCII];

  Spacing(IntPredicate isSpace, List<Comment> comments) {
    this(isSpace, comments, NO_FOLD);
  }

  private Spacing(IntPredicate isSpace, List<Comment> comments, int foldLevel) {
    this.isSpace = isSpace;
    this.comments = comments;
    this.foldLevel = foldLevel;
    for (int c = 0; c < ASCII; c++) {
      stops[c] = !isSpace.test(c) && !Matchers.isLineEnd(c);
    }
    comments
        .map(comment -> comment.open().charAt(0))
        .filter(c -> c < ASCII)
        .forEach(c -> stops[c] = false);
  }

  Spacing with(IntPredicate other) {
    return new Spacing(other, comments, foldLevel);
  }

  /** Longer openers are tried first, so that {@code --[[} is not taken for {@code --}. */
  Spacing with(Comment comment) {
    return new Spacing(
        isSpace, comments.prepend(comment).sortBy(each -> -each.open().length()), foldLevel);
  }

  Spacing withinLines() {
    return new Spacing(isSpace.and(c -> !Matchers.isLineEnd(c)), comments);
  }

  Spacing folding(int level) {
    return new Spacing(withinLines().isSpace, comments, level);
  }

  int skip(CharSequence text, int from, int end) {
    if (from == end || (text.charAt(from) < ASCII && stops[text.charAt(from)])) {
      return from;
    }
    int at = skipOnce(text, from, end);
    int next = foldLevel == NO_FOLD ? at : skipLines(text, at);
    return next > at && next < end && levelAt(text, next) > foldLevel ? next : at;
  }

  /** As {@link #skip}, over line ends too. */
  int skipLines(CharSequence text, int from) {
    int at = skipOnce(text, from, text.length());
    while (at < text.length() && Matchers.isLineEnd(text.charAt(at))) {
      at = skipOnce(text, at + 1, text.length());
    }
    return at;
  }

  private int skipOnce(CharSequence text, int from, int end) {
    int at = Matchers.skipWhile(isSpace, text, from, end);
    for (List<Comment> untried = comments; !untried.isEmpty(); ) {
      if (Matchers.hasAt(untried.head().open(), text, at)) {
        at = Matchers.skipWhile(isSpace, text, untried.head().end(text, at, end), end);
        untried = comments;
      } else {
        untried = untried.tail();
      }
    }
    return at;
  }

  /**
   * As {@link #skip}, and tells the run. Line ends are space too where the brackets around it say
   * so.
   */
  int skip(
      @Nullable Run run, Frame.@Nullable Brackets inside, CharSequence text, int from, int end) {
    int stop =
        inside != null && inside.joinsLines() ? skipLines(text, from) : skip(text, from, end);
    if (run != null) {
      run.skipped(from, stop);
    }
    return stop;
  }

  /** The comments in space that was skipped, each with its markers. */
  List<Located<String>> commentsIn(CharSequence text, int from, int to) {
    List<Located<String>> found = List.empty();
    for (int at = from; at < to; ) {
      int start = at;
      Option<Comment> comment = comments.find(each -> Matchers.hasAt(each.open(), text, start));
      at = comment.fold(() -> start + 1, each -> each.end(text, start, text.length()));
      found =
          comment.isEmpty()
              ? found
              : found.prepend(new Located<>(text.subSequence(start, at).toString(), start, at));
    }
    return found.reverse();
  }

  /** The column of {@code at} in code points, from 1, with a tab stop every eight. */
  static int columnAt(CharSequence text, int at) {
    return 1
        + text.subSequence(Matchers.startOfLine(text, at), at)
            .codePoints()
            .reduce(0, Spacing::widthAfter);
  }

  private static int widthAfter(int width, int c) {
    return c == '\t' ? (width / TAB_STOP + 1) * TAB_STOP : width + 1;
  }

  /** The indentation of the line that {@code at} is on: 1 for none, with a tab stop every eight. */
  static int levelAt(CharSequence text, int at) {
    int width = 0;
    for (int i = Matchers.startOfLine(text, at);
        i < at && " \t".indexOf(text.charAt(i)) >= 0;
        i++) {
      width = widthAfter(width, text.charAt(i));
    }
    return width + 1;
  }
}
