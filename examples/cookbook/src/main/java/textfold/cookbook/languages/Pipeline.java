package textfold.cookbook.languages;

import static textfold.cookbook.languages.Stages.LEXER;
import static textfold.parse.Combinators.check;
import static textfold.parse.Combinators.label;
import static textfold.parse.Combinators.located;
import static textfold.parse.Combinators.recursive;
import static textfold.parse.Combinators.refine;
import static textfold.parse.Recovery.recoverSepBy;
import static textfold.parse.Suggestions.didYouMean;
import static textfold.text.Show.show;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.cookbook.languages.Stage.Step;
import textfold.grid.Tables;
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

  private final String program;

  private Pipeline(String program) {
    this.program = program;
  }

  /** What {@code program} prints for a text; with {@code steps}, after each stage's value. */
  public static Either<List<ParseError>, UnaryOperator<String>> compile(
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
                    .map(
                        checked ->
                            text -> {
                              List<Object> values =
                                  checked.scanLeft(
                                      text, (Object value, Step step) -> step.run().apply(value));
                              return (steps ? pipeline.trace(calls, values.tail()) : "")
                                  + print(values.last());
                            }));
  }

  private Parser<List<Located<Stage>>> calls(Parser<Stage> call, Parser<?> end) {
    Parser<List<Located<Stage>>> calls =
        recoverSepBy(Resume.before(LEXER, "|"), located(call), LEXER.symbol("|"), end);
    return check(
        label("a stage", end.not()).next(calls),
        all -> all.length() <= MOST_STAGES,
        "this is over the limit of " + MOST_STAGES + " stages");
  }

  /** A stage with its arguments, or a pipeline in brackets. */
  private Parser<Stage> call(Parser<Stage> self) {
    Map<String, Parser<Stage>> stages = Stages.all(self);
    Parser<Parser<Stage>> name =
        refine(
            LEXER.identifier(),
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
    String name = Cuts.takeWhile(Chars::isAlpha, program.substring(call.start()));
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

  private String trace(List<Located<Stage>> calls, List<Object> values) {
    return Splits.unlines(
            Tables.table(
                calls.zipWith(
                    values,
                    (call, value) ->
                        List.of(program.substring(call.start(), call.end()), clip(show(value))))))
        + "\n";
  }

  private static String clip(String text) {
    return Basics.compareLength(text, MOST_SHOWN) > 0 ? Cuts.take(MOST_SHOWN, text) + "..." : text;
  }

  private static String print(Object value) {
    String text = value instanceof String plain ? plain : show(value);
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }
}
