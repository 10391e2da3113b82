package textfold.parse.internal.lexing;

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
public final class Comments {
  private Comments() {}

  /** The value of {@code parser}, and what {@code result} makes of each comment in it. */
  public static <A, C> Parser<Tuple2<A, List<C>>> around(
      Parser<A> parser, Spacing spacing, Places.Spanning<String, C> result) {
    return Containment.withRun(
        Places.spot()
            .next(
                start -> {
                  Run run = start.run();
                  run.trivia().wantAllFrom(start.offset());
                  return Places.whole(parser)
                      .map(
                          read ->
                              Tuple.of(
                                  read.value(),
                                  run.trivia()
                                      .between(read.start(), read.end())
                                      .flatMap(
                                          gap -> spacing.commentsIn(run.text(), gap._1(), gap._2()))
                                      .map(
                                          comment ->
                                              Places.forUser(
                                                  comment.value(),
                                                  comment.start(),
                                                  comment.end(),
                                                  start.offsets(),
                                                  result))));
                }));
  }
}
