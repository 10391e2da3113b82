package textfold.editor;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Objects;
import textfold.parse.Located;
import textfold.parse.ParseError;
import textfold.parse.internal.text.Matchers;

/**
 * What an {@link Editor} has found in one text. Every offset is in UTF-16 units of that text, from
 * 0 to its length; any other gives an {@link IndexOutOfBoundsException}. An analysis is immutable.
 */
public final class Analysis {
  private final Subject<?> subject;
  private final List<Diagnostic> errors;
  private final List<Located<String>> tokens;
  private final List<Span> regions;

  Analysis(Subject<?> subject) {
    this.subject = subject;
    errors = Diagnostics.of(subject);
    tokens = subject.tokens();
    regions = subject.regions();
  }

  /** The mistakes of syntax and those of {@link Editor#withErrors}, in the order of the text. */
  public List<Diagnostic> errors() {
    return errors;
  }

  /**
   * The kind of each token, in order and without overlap: {@code keyword}, {@code name}, {@code
   * number}, {@code string}, {@code operator}, {@code comment}, or one that was given to {@link
   * Editor#highlight}. Brackets, separators and text that was skipped have none.
   */
  public List<Located<String>> tokens() {
    return tokens;
  }

  /** The brackets, indented blocks and comments that span lines, in the order of their starts. */
  public List<Span> folds() {
    return regions
        .appendAll(tokens.filter(Highlighter::isComment).map(Span::of))
        .filter(span -> Matchers.endOfLine(subject.text(), span.start(), span.end()) < span.end())
        .sortBy(Span::start);
  }

  /**
   * Ever larger spans around {@code offset}: its token, each bracket and block, and the whole text.
   */
  public List<Span> selectionsAt(int offset) {
    List<Span> nested = List.of(new Span(0, subject.text().length()));
    List<Span> token =
        tokens.map(Span::of).findLast(span -> span.touches(checked(offset))).toList();
    for (Span span :
        regions
            .filter(each -> each.touches(offset))
            .appendAll(token)
            .sortBy(each -> each.start() - each.end())) {
      boolean isInside = nested.head().start() <= span.start() && span.end() <= nested.head().end();
      nested = isInside && !span.equals(nested.head()) ? nested.prepend(span) : nested;
    }
    return nested;
  }

  /**
   * What can be typed at {@code offset}, also after mistakes and inside a word. It costs about one
   * parse.
   */
  public Completions completionsAt(int offset) {
    return Completer.at(checked(offset), subject);
  }

  /** The names that the text defines, as {@link Editor#withNames} gives them. */
  public List<Definition> definitions() {
    return subject.definitions();
  }

  /** The one that is defined or used at {@code offset}. */
  public Option<Definition> definitionAt(int offset) {
    int at = checked(offset);
    return definitions().find(each -> each.places().exists(place -> place.touches(at)));
  }

  /**
   * The edits that rename the definition at {@code offset}, or the reason why not. It is refused if
   * {@code newName} is no name, or if a use would then refer to another definition.
   */
  public Either<String, List<ParseError.Edit>> rename(int offset, String newName) {
    notNull("rename", "newName", newName);
    return definitionAt(offset)
        .toEither("no name is defined or used here")
        .flatMap(target -> Renaming.of(target, newName, subject));
  }

  /**
   * The whole text as {@link Editor#withFormatter} writes it, or the reason why not, such as a
   * mistake of syntax.
   */
  public Either<String, String> formatted() {
    return subject.formatted();
  }

  private int checked(int offset) {
    return Objects.checkIndex(offset, subject.text().length() + 1);
  }
}
