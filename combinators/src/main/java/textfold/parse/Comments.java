package textfold.parse;

import static java.util.Objects.requireNonNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import org.jparsec.Parser;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.state.Run;

/**
 * Finds comments in the space that a parse skipped, so a marker inside a string is never taken for
 * one.
 */
final class Comments {
  private Comments() {}

  static <A> Parser<Tuple2<A, List<Located<String>>>> around(Parser<A> parser, Spacing spacing) {
    return Containment.withRun(
        Places.spot()
            .next(
                start -> {
                  Run run = requireNonNull(start.run());
                  run.gaps().wantAllFrom(start.offset());
                  return Places.whole(parser)
                      .map(
                          read ->
                              Tuple.of(
                                  read.value(),
                                  run.gaps()
                                      .between(read.start(), read.end())
                                      .flatMap(
                                          gap -> spacing.commentsIn(run.text(), gap._1(), gap._2()))
                                      .map(comment -> Places.forUser(comment, start.shifts()))));
                }));
  }
}
