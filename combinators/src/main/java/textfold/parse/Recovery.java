package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.parsers.RecoverySite;
import textfold.parse.internal.parsers.Replay;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Run;

/**
 * Going on after a mistake, so that {@link Parse#recovering} can give every error of a text.
 *
 * <pre>{@code
 * Parser<List<Statement>> program = recoverMany(Resume.after(lexer, ";"), statement, eof());
 * }</pre>
 *
 * <p>Recovery catches aborts too, and nests. It skips text only at a mistake that no alternative
 * gets past, so the first error is the one that the grammar gives without it. {@link
 * Parse#repairing} needs none of this, and is the better choice unless the text is very large.
 */
public final class Recovery {
  private Recovery() {}

  /**
   * The value of {@code item}; or, after a mistake in it, {@code None} with the text skipped as far
   * as {@code resume} says. Where there is nothing to skip, as before a closing bracket, it fails
   * as {@code item} does. So put a statement's terminator inside its parser.
   */
  public static <A> Parser<Option<A>> recover(Resume resume, Parser<A> item) {
    notNull("recover", "resume", resume, "item", item);
    Parser<Option<A>> plain = item.map(Option::some);
    return RecoverySite.switching(
        branch -> plain,
        () -> {
          RecoverySite<A> site = new RecoverySite<>(resume.skip(), item);
          return (run, text, at) -> resume.skip().staysAt(run, at) ? plain : site.replay(run, at);
        });
  }

  /**
   * Zero or more of {@code item}, up to {@code end}, which is left unread. A mistake skips as far
   * as {@code resume} says, and the list has the items that were right.
   */
  public static <A> Parser<List<A>> recoverMany(Resume resume, Parser<A> item, Parser<?> end) {
    notNull("recoverMany", "resume", resume, "item", item, "end", end);
    return RecoverySite.switching(
        branch -> Combinators.many(item).followedBy(end.peek()),
        () -> {
          Parser<Next<A>> next =
              Alternatives.choice(
                  Places.consuming(item).map(Next::more), end.peek().retn(Next.<A>last()));
          return loop(resume, next, next, next);
        });
  }

  /**
   * As {@link #recoverMany}, with {@code separator} between the items. {@code resume} should stop
   * before a separator.
   *
   * <pre>{@code
   * lexer.brackets(recoverSepBy(Resume.before(lexer, ","), value, lexer.symbol(","), lexer.symbol("]")))
   * }</pre>
   */
  public static <A> Parser<List<A>> recoverSepBy(
      Resume resume, Parser<A> item, Parser<?> separator, Parser<?> end) {
    notNull("recoverSepBy", "resume", resume, "item", item);
    notNull("recoverSepBy", "separator", separator, "end", end);
    return RecoverySite.switching(
        branch -> Combinators.sepBy(item, separator, branch).followedBy(end.peek()),
        () -> separated(resume, item, separator, end));
  }

  static <A> Steps.Chooser<List<A>> separated(
      Resume resume, Parser<A> item, Parser<?> separator, Parser<?> end) {
    Parser<Boolean> more = separator.retn(true).or(end.peek().retn(false));
    Parser<Next<A>> later =
        Parsers.sequence(item, more, (value, goesOn) -> new Next<>(Option.some(value), goesOn));
    Parser<Next<A>> first = Alternatives.choice(later, end.peek().retn(Next.<A>last()));
    return loop(resume, first, later, more.map(goesOn -> new Next<>(Option.none(), goesOn)));
  }

  /**
   * The value of {@code parser}. If {@code complaint} has a message for it, that is an error at the
   * text that was read, and the parse goes on.
   *
   * <pre>{@code
   * report(decimalInt(), n -> Option.when(n > 23, "an hour is below 24"))
   * }</pre>
   */
  public static <A> Parser<A> report(
      Parser<A> parser, Function<? super A, Option<String>> complaint) {
    notNull("report", "parser", parser, "complaint", complaint);
    return Places.trimmed(parser)
        .next(
            read ->
                complaint
                    .apply(read.value())
                    .fold(Parsers::<Void>always, message -> complain(read, message))
                    .retn(read.value()));
  }

  private static Parser<Void> complain(Places.Span<?> place, String message) {
    return Steps.step(
        "",
        (run, text, at, end) -> {
          if (run.isDetached()) {
            throw new Abort(place.start(), place.end(), message);
          }
          run.report(
              new Problem(
                  place.start(), place.end(), new Problem.Stated(message), run.frames(), false),
              at,
              true);
          if (place.start() == at) {
            run.meet(Run.Met.EMPTY_REPORT);
          }
          run.markReached(at);
          return at;
        });
  }

  /** One turn of a loop: the item that it read, and whether another turn follows. */
  private record Next<A>(Option<A> item, boolean goesOn) {
    static <A> Next<A> more(A item) {
      return new Next<>(Option.some(item), true);
    }

    static <A> Next<A> last() {
      return new Next<>(Option.none(), false);
    }
  }

  /** Takes turns until one is the last, or a mistake leaves nothing to skip. */
  private static <A> Steps.Chooser<List<A>> loop(
      Resume resume, Parser<Next<A>> first, Parser<Next<A>> later, Parser<Next<A>> afterMistake) {
    List<RecoverySite<Next<A>>> sites =
        List.of(first, later, afterMistake).map(turn -> new RecoverySite<>(resume.skip(), turn));
    return (run, text, start) -> {
      ArrayList<A> items = new ArrayList<>();
      RecoverySite<Next<A>> site = sites.head();
      int at = start;
      for (boolean goesOn = true, resuming = false; goesOn; ) {
        Either<Problem, RecoverySite.Turn<Next<A>>> outcome = site.take(run, at, resuming);
        if (outcome.isLeft()) {
          return Replay.failure(outcome.getLeft(), start);
        }
        Option<Next<A>> next = outcome.get().value();
        goesOn =
            next.forAll(Next::goesOn)
                && (outcome.get().end() > at || (next.isEmpty() && !resuming));
        next.flatMap(Next::item).forEach(items::add);
        resuming = next.isEmpty();
        site = resuming ? sites.last() : sites.get(1);
        at = outcome.get().end();
      }
      return Replay.success(new SubParse.Read<>(List.ofAll(items), at), start);
    };
  }
}
