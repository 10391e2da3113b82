package textfold.parse;

import static java.util.Objects.requireNonNull;
import static textfold.internal.Require.notNull;
import static textfold.parse.internal.Matching.NONE;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Attempts;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Problem;
import textfold.parse.internal.Run;

/**
 * Going on after a mistake, so that {@link Parse#recovering} can give every error of a text.
 *
 * <pre>{@code
 * Parser<List<Statement>> program = recoverMany(Resume.after(lexer, ";"), statement, eof());
 * }</pre>
 *
 * <p>Recovery catches aborts too, and nests. It only comes into play if the text does not parse
 * without it. An error is dropped if its branch is abandoned, which shows when any of textfold's
 * scanners reads that text again.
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
    Attempts<Option<A>> attempts = new Attempts<>(plain);
    Parser<Option<A>> guarded =
        Matching.reader(
            "",
            (out, run, text, at, end) -> {
              Attempts.Read<Option<A>> read =
                  attempt(attempts, resume, run, at, false, Option.none());
              return out.give(read.value(), read.end());
            });
    return Matching.byPass(
        plain,
        Matching.choose(
            (run, text, at) -> resume.staysAt(requireNonNull(run), at) ? plain : guarded));
  }

  /**
   * Zero or more of {@code item}, up to {@code end}, which is left unread. A mistake skips as far
   * as {@code resume} says, and the list has the items that were right.
   */
  public static <A> Parser<List<A>> recoverMany(Resume resume, Parser<A> item, Parser<?> end) {
    notNull("recoverMany", "resume", resume, "item", item, "end", end);
    Parser<Next<A>> next = Parsers.or(end.peek().retn(Next.<A>last()), item.map(Next::more));
    return Matching.byPass(
        Combinators.many(item).followedBy(end.peek()), loop(resume, next, next, next));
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
    Parser<Boolean> more = separator.retn(true).or(end.peek().retn(false));
    Parser<Next<A>> later =
        Parsers.sequence(item, more, (value, goesOn) -> new Next<>(Option.some(value), goesOn));
    Parser<Next<A>> first = Parsers.or(end.peek().retn(Next.<A>last()), later);
    Parser<Next<A>> afterMistake = more.map(goesOn -> new Next<>(Option.none(), goesOn));
    return Matching.byPass(
        Combinators.sepBy(item, separator).followedBy(end.peek()),
        loop(resume, first, later, afterMistake));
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
    return Combinators.located(parser)
        .next(
            read ->
                complaint
                    .apply(read.value())
                    .fold(Parsers::<Void>always, message -> complain(read, message))
                    .retn(read.value()));
  }

  private static Parser<Void> complain(Located<?> place, String message) {
    return Matching.step(
        "",
        (run, text, at, end) -> {
          if (run == null) {
            throw new Abort(place.start(), place.end(), message);
          }
          run.report(
              new Problem(place.start(), place.end(), new Problem.Stated(message), run.frames()),
              at);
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
  @SuppressWarnings(
      "ReferenceEquality") // The turns, and the mark of a mistake, are told apart as objects.
  private static <A> Parser<List<A>> loop(
      Resume resume, Parser<Next<A>> first, Parser<Next<A>> later, Parser<Next<A>> afterMistake) {
    List<Attempts<Next<A>>> turns = List.of(first, later, afterMistake).map(Attempts::new);
    Next<A> mistake = new Next<>(Option.none(), true);
    return Matching.reader(
        "",
        (out, run, text, start, end) -> {
          ArrayList<A> items = new ArrayList<>();
          Attempts<Next<A>> turn = turns.head();
          int at = start;
          for (boolean goesOn = true; goesOn; ) {
            boolean resuming = turn == turns.last();
            Attempts.Read<Next<A>> read = attempt(turn, resume, run, at, resuming, mistake);
            boolean failed = read.value() == mistake;
            goesOn = read.value().goesOn() && (read.end() > at || (failed && !resuming));
            read.value().item().forEach(items::add);
            turn = failed ? turns.last() : turns.get(1);
            at = read.end();
          }
          return out.give(List.ofAll(items), at);
        });
  }

  /**
   * What {@code item} reads; or after a mistake, which is reported, {@code fallback} at the
   * resumption.
   */
  private static <A> Attempts.Read<A> attempt(
      Attempts<A> item, Resume resume, @Nullable Run given, int at, boolean insists, A fallback) {
    Run run = requireNonNull(given);
    Either<Problem, Attempts.Read<A>> outcome = item.run(run, at);
    if (outcome.isRight()) {
      return outcome.get();
    }
    Problem problem = outcome.getLeft();
    Resume.Stop stop = resume.find(run, at, problem.start(), insists);
    run.report(problem, stop.offset());
    run.suspect(stop.isClean() ? NONE : stop.offset());
    Attempts.resumeAt(run, stop.offset());
    return new Attempts.Read<>(fallback, stop.offset());
  }
}
