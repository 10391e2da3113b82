package textfold.parse;

import io.vavr.collection.List;
import java.util.function.IntPredicate;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Matching;

/** What may stand between two tokens: white space and comments. */
record Spacing(IntPredicate isSpace, List<Comment> comments) {
  /** A comment's markers. A line comment has an empty {@code close}. */
  record Comment(String open, String close, boolean nests) {
    int end(CharSequence text, int start, int end) {
      int depth = 1;
      int at = start + open.length();
      while (at < end && depth > 0) {
        if (close.isEmpty() && Matching.isLineEnd(text.charAt(at))) {
          return at;
        } else if (!close.isEmpty() && Matching.hasAt(close, text, at)) {
          depth--;
          at += close.length();
        } else if (nests && Matching.hasAt(open, text, at)) {
          depth++;
          at += open.length();
        } else {
          at++;
        }
      }
      if (depth > 0 && !close.isEmpty()) {
        throw Abort.unclosed(start, open, close);
      }
      return at;
    }
  }

  /** Longer openers are tried first, so that {@code --[[} is not taken for {@code --}. */
  Spacing with(Comment comment) {
    return new Spacing(isSpace, comments.prepend(comment).sortBy(each -> -each.open().length()));
  }

  int skip(CharSequence text, int from, int end) {
    int at = Matching.skipWhile(isSpace, text, from, end);
    for (List<Comment> untried = comments; !untried.isEmpty(); ) {
      if (Matching.hasAt(untried.head().open(), text, at)) {
        at = Matching.skipWhile(isSpace, text, untried.head().end(text, at, end), end);
        untried = comments;
      } else {
        untried = untried.tail();
      }
    }
    return at;
  }
}
