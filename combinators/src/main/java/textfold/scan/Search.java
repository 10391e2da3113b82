package textfold.scan;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.ArrayList;
import org.jparsec.Parser;
import textfold.parse.Combinators;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.internal.Matching;

/**
 * One search of one text, run as a single jparsec parse: a parse for each position would cost an
 * exception for each failure.
 */
final class Search<A> {
  private final ArrayList<Located<A>> found = new ArrayList<>();
  private final int most;

  /** Where the latest attempt began. */
  private int attempt;

  private Search(int most) {
    this.most = most;
  }

  /** The first {@code most} matches. */
  static <A> Either<ParseError, List<Located<A>>> run(Parser<A> pattern, String text, int most) {
    Search<A> search = new Search<>(most);
    Parser<Void> step =
        Combinators.located(pattern)
            .map(search::keep)
            .optional(false)
            .next(Matching.scanner("", search::advance));
    return Parse.all(step.skipMany(), text).map(done -> List.ofAll(search.found));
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
