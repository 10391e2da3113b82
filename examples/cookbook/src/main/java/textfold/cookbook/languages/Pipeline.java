package textfold.cookbook.languages;

import static textfold.cookbook.languages.Stages.LEXER;
import static textfold.parse.Alternatives.hidden;
import static textfold.parse.Combinators.abortAt;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.optionMaybe;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Combinators.refine;
import static textfold.parse.Recovery.recoverSepBy;
import static textfold.parse.Suggestions.didYouMean;
import static textfold.text.Show.show;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.cookbook.languages.Stage.Step;
import textfold.grid.Tables;
import textfold.parse.CodePoints;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.parse.Resume;
import textfold.text.Basics;
import textfold.text.Chars;
import textfold.text.Cuts;
import textfold.text.Splits;

/**
 * Runs text through stages, as in {@code lines | map (words | nub | unwords) | unlines}. The shapes
 * of the whole program are checked before any of it runs.
 */
public final class Pipeline {
  private static final int MOST_SHOWN = 100;

  /** Shapes nest one level for each stage at most, so this bounds the recursion over them. */
  private static final int MOST_STAGES = 100;

  private static final Parser<Void> DOT =
      hidden(located(CodePoints.string(".")))
          .next(dot -> abortAt(dot, "join stages with |, in the order they run: f . g is g | f"));

  private static final Parser<String> NAME =
      LEXER.identifier().or(LEXER.lexeme(CodePoints.takeWhile1("a comparison", Pipeline::isSign)));

  private final String program;

  private Pipeline(String program) {
    this.program = program;
  }

  /** What {@code program} prints for a text; with {@code steps}, after each stage's value. */
  public static Either<List<ParseError>, Function<String, Either<ParseError, String>>> compile(
      String program, boolean steps) {
    Pipeline pipeline = new Pipeline(program);
    return Parse.recovering(
            LEXER.whole(pipeline.calls(recursive(16, pipeline::call), Parsers.EOF)), program)
        .toEither()
        .flatMap(
            calls ->
                pipeline
                    .fit(calls, Shape.TEXT)
                    .mapLeft(List::of)
                    .map(checked -> text -> pipeline.run(calls, checked, text, steps)));
  }

  /** Every stage with its type. */
  public static String help() {
    return """
        Stages are joined by |, and run from left to right: words | filter (length | > 3) | unwords
        A function argument is a stage, or a pipeline in brackets; for a fold, (+), (-), (*), max or min.
        length, reverse, take and drop work on a Text too, concat on a [Text], and table on any list.

        """
        + Splits.unlines(
            Tables.table(
                Stages.all(Parsers.never())
                    .map(stage -> List.of(stage.name(), ":: " + stage.type()))));
  }

  /** An empty list has no head, and a sum may overflow; shapes cannot tell. */
  private Either<ParseError, String> run(
      List<Located<Stage>> calls, List<Step> steps, String text, boolean traced) {
    Object value = text;
    List<List<String>> trace = List.empty();
    for (var each : calls.zip(steps)) {
      Located<Stage> call = each._1();
      try {
        value = each._2().run().apply(value);
      } catch (NoSuchElementException | ArithmeticException e) {
        String why =
            e instanceof ArithmeticException
                ? "the result does not fit in an Int"
                : "a list here is empty";
        return Either.left(ParseError.at(program, call.start(), call.end(), why));
      }
      String source = program.substring(call.start(), call.end());
      trace =
          traced
              ? trace.append(List.of(source, ":: " + each._2().output().type(), clip(show(value))))
              : trace;
    }
    return Either.right((traced ? Splits.unlines(Tables.table(trace)) + "\n" : "") + print(value));
  }

  private Parser<List<Located<Stage>>> calls(Parser<Stage> call, Parser<?> end) {
    Parser<List<Located<Stage>>> calls =
        recoverSepBy(
            Resume.before(LEXER, "|"),
            located(call).followedBy(optionMaybe(DOT)),
            LEXER.symbol("|"),
            end);
    return check(
        label("a stage", end.not()).next(calls),
        all -> all.length() <= MOST_STAGES,
        "this is over the limit of " + MOST_STAGES + " stages");
  }

  /** A stage with its arguments, or a pipeline in brackets. */
  private Parser<Stage> call(Parser<Stage> self) {
    Map<String, Parser<Stage>> stages =
        Stages.all(self).toMap(Stages.Entry::name, Stages.Entry::arguments);
    Parser<Parser<Stage>> name =
        refine(
            NAME,
            word ->
                stages
                    .get(word)
                    .toEither(
                        () ->
                            "there is no such stage"
                                + didYouMean(word, stages.keySet().toList().sorted())));
    Parser<Stage> named = located(name.next(arguments -> arguments)).map(this::placed);
    return label(
        "a stage", named.or(LEXER.parens(calls(self, LEXER.symbol(")"))).map(this::chained)));
  }

  /** A stage whose errors point at its own name. */
  private Stage placed(Located<Stage> call) {
    String name =
        Cuts.takeWhile(c -> Chars.isAlpha(c) || isSign(c), program.substring(call.start()));
    return (input, needs) ->
        call.value()
            .fit(
                input,
                wanted ->
                    ParseError.at(
                        program,
                        call.start(),
                        call.start() + name.length(),
                        name + " needs " + wanted + ", and is given " + input.name()));
  }

  private Stage chained(List<Located<Stage>> calls) {
    return (input, needs) ->
        fit(calls, input)
            .map(
                steps ->
                    Step.of(
                        steps.last().output(),
                        start -> steps.foldLeft(start, (value, step) -> step.run().apply(value))));
  }

  private Either<ParseError, List<Step>> fit(List<Located<Stage>> calls, Shape input) {
    Either<ParseError, List<Step>> none = Either.right(List.empty());
    return calls.foldLeft(
        none,
        (fitted, call) ->
            fitted.flatMap(
                steps ->
                    call.value()
                        .fit(
                            steps.isEmpty() ? input : steps.last().output(),
                            wanted ->
                                ParseError.at(
                                    program, call.start(), call.end(), "this needs " + wanted))
                        .map(steps::append)));
  }

  private static String clip(String text) {
    return Basics.compareLength(text, MOST_SHOWN) > 0 ? Cuts.take(MOST_SHOWN, text) + "..." : text;
  }

  private static String print(Object value) {
    String text = value instanceof String plain ? plain : show(value);
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }

  private static boolean isSign(int c) {
    return "<=>/".indexOf(c) >= 0;
  }
}
