package textfold.cookbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static textfold.grid.Tables.table;
import static textfold.text.Splits.unlines;
import static textfold.text.Splits.words;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import textfold.cookbook.languages.Citations;
import textfold.cookbook.languages.Json;
import textfold.cookbook.languages.Logs;
import textfold.cookbook.languages.Pipeline;
import textfold.cookbook.languages.Schema;
import textfold.cookbook.languages.Script;
import textfold.parse.ParseError;
import textfold.parse.Suggestions;
import textfold.text.Cases;

/** The {@code cookbook} command. */
public final class Main {
  private Main() {}

  private static final String USAGE =
      """
      usage: cookbook --list | --all | RECIPE | WORD
             cookbook json [--pretty] [FILE]
             cookbook logs | citations | schema [FILE]
             cookbook script [--repair | --format] [FILE]
             cookbook pipeline [--steps] PROGRAM [FILE]
             cookbook pipeline --help
      A WORD finds the function of that name, and the recipes that use or mention it.
      Without a FILE, a language reads standard input.""";

  /** Runs the command and exits. */
  public static void main(String[] args) {
    PrintStream out = buffered(FileDescriptor.out);
    PrintStream err = buffered(FileDescriptor.err);
    Either<String, String> result;
    try {
      result = run(List.of(args), System.in, out, err);
    } catch (OutOfMemoryError e) {
      result = Either.left("out of memory; give Java more with -Xmx");
    }
    result.peek(out::print).peekLeft(message -> err.print(message + "\n"));
    boolean written = !out.checkError();
    err.flush();
    System.exit(result.isRight() && written ? 0 : 1);
  }

  private static PrintStream buffered(FileDescriptor stream) {
    return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), false, UTF_8);
  }

  /**
   * What is left to print after what went to the streams: a message on the left, or output on the
   * right.
   */
  static Either<String, String> run(
      List<String> args, InputStream in, PrintStream out, PrintStream err) {
    if (args.exists(arg -> arg.contains("\ufffd"))) {
      return Either.left("an argument was garbled; use a UTF-8 locale, as with LC_ALL=C.UTF-8");
    }
    List<String> rest = args.drop(1);
    return switch (args.getOrElse("--help")) {
      case "-h", "--help" -> Either.right(USAGE + "\n");
      case "json" ->
          source(rest.remove("--pretty"), in)
              .flatMap(source -> json(source, rest.contains("--pretty") ? 80 : 0));
      case "script" ->
          rest.contains("--format")
              ? source(rest.remove("--format"), in)
                  .flatMap(source -> source.translate(Script::format))
              : source(rest.remove("--repair"), in)
                  .flatMap(
                      source ->
                          source.translate(
                              text ->
                                  outcome(
                                      rest.contains("--repair")
                                          ? Script.repair(text, out::print)
                                          : script(text, out))));
      case "logs" ->
          rest.length() > 1
              ? Either.left(USAGE)
              : Source.with(rest.getOrElse("-"), in, (name, log) -> logs(name, log, out, err));
      case "citations" -> source(rest, in).flatMap(source -> source.translate(Citations::resolve));
      case "schema" -> source(rest, in).flatMap(source -> source.translate(Schema::toSql));
      case "pipeline" -> pipeline(rest.remove("--steps"), rest.contains("--steps"), in);
      default -> rest.isEmpty() ? recipes(args.head()) : Either.left(USAGE);
    };
  }

  private static Either<String, String> recipes(String name) {
    List<Recipe> all = Chapter.all().flatMap(Chapter::recipes);
    List<String> names =
        all.map(Recipe::name)
            .appendAll(words("--list --all json script logs citations schema pipeline"));
    return switch (name) {
      case "--list" -> Either.right(listing(all));
      case "--all" -> Either.right(all.map(Recipe::render).mkString("\n"));
      default ->
          all.find(recipe -> recipe.name().equals(name))
              .map(Recipe::render)
              .orElse(
                  () ->
                      Option.of(
                              Reference.of(name)
                                  .append(listing(all.filter(recipe -> recipe.mentions(name))))
                                  .mkString("\n"))
                          .filter(found -> !found.isEmpty()))
              .toEither(() -> "no recipe mentions \"" + name + "\"" + suggestion(name, names));
    };
  }

  private static String listing(List<Recipe> recipes) {
    return unlines(
        table(
            recipes.map(
                recipe -> List.of(recipe.name(), Cases.toLower(recipe.chapter()), recipe.task()))));
  }

  private static Either<String, String> json(Source source, int width) {
    return source.translate(text -> Json.read(text).map(value -> Json.pretty(width, value)));
  }

  private static List<ParseError> script(String text, PrintStream out) {
    return Script.run(
        text,
        line -> {
          out.print(line + "\n");
          if (out.checkError()) {
            throw new IllegalArgumentException("the output is closed");
          }
        });
  }

  private static Either<List<ParseError>, String> outcome(List<ParseError> errors) {
    return errors.isEmpty() ? Either.right("") : Either.left(errors);
  }

  private static Either<String, String> logs(
      String name, InputStream in, PrintStream out, PrintStream err) {
    Logs.Tally tally =
        Logs.tally(
            new InputStreamReader(in, UTF_8),
            error -> err.print(Source.render(name, List.of(error)) + "\n"));
    out.print(tally.table());
    return tally.badLines() == 0 ? Either.right("") : Either.left("bad lines: " + tally.badLines());
  }

  private static String suggestion(String typed, List<String> names) {
    return names
        .find(name -> name.contains(typed))
        .orElse(() -> Suggestions.closest(typed, names))
        .fold(() -> "; try --list", name -> "; did you mean " + name + "?");
  }

  private static Either<String, String> pipeline(List<String> args, boolean steps, InputStream in) {
    if (args.isEmpty()) {
      return Either.left(USAGE);
    } else if (args.head().equals("--help") || args.head().equals("-h")) {
      return Either.right(Pipeline.help());
    }
    return Pipeline.compile(args.head(), steps)
        .mapLeft(errors -> Source.render("program", errors))
        .flatMap(
            program ->
                source(args.tail(), in)
                    .flatMap(
                        source ->
                            program
                                .apply(source.text())
                                .mapLeft(error -> Source.render("program", List.of(error)))));
  }

  private static Either<String, Source> source(List<String> files, InputStream in) {
    return files.length() > 1 ? Either.left(USAGE) : Source.read(files.getOrElse("-"), in);
  }
}
