package textfold.scan;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.ArrayList;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.parsers.Steps;

/**
 * One search of one text, run as a single jparsec parse: a parse for each position would cost an
 * exception for each failure.
 */
final class PatternSearch<A> {
  private final ArrayList<Located<A>> found = new ArrayList<>();
  private final int most;

  /** Where the latest attempt began. */
  private int attempt;

  private PatternSearch(int most) {
    this.most = most;
  }

  /** The first {@code most} matches. */
  static <A> Either<ParseError, List<Located<A>>> run(Parser<A> pattern, String text, int most) {
    // A text with a mistake may be read twice, so each pass starts a search of its own.
    Parser<Located<A>> placed =
        Places.whole(pattern).map(span -> new Located<>(span.value(), span.start(), span.end()));
    return Parse.all(
        Parsers.always().next(nothing -> new PatternSearch<A>(most).all(placed)), text);
  }

  private Parser<List<Located<A>>> all(Parser<Located<A>> pattern) {
    Parser<Void> step =
        pattern.map(this::keep).optional(false).next(Steps.scanner("", this::advance));
    return step.skipMany().map(done -> List.ofAll(found));
  }

  private boolean keep(Located<A> match) {
    return match.end() > match.start() && found.add(match);
  }

  private int advance(CharSequence text, int at, int end) {
    if (found.size() == most || at == end) {
      return end;
    }
    attempt = at > attempt ? at : Character.offsetByCodePoints(text, at, 1);
    return attempt;
  }
}
