package textfold.parse;

import static textfold.internal.Require.notNull;
import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.internal.Require;
import textfold.parse.internal.lexing.LineSkip;
import textfold.parse.internal.lexing.Spacing;
import textfold.parse.internal.messages.Wording;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.parsers.Watching;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;

/**
 * Blocks by indentation, as in megaparsec's lexer. Make the tokens with {@link Lexer#withinLines},
 * and leave line ends to these parsers, which skip blank lines and comments.
 *
 * <pre>{@code
 * Indents indents = Indents.of(lexer);
 * indents.topLevel(indents.indentBlock(lexer.identifier(), lexer.identifier()))
 * }</pre>
 *
 * <p>A <em>level</em> is the indentation of a line: 1 for none, with a tab stop every eight
 * columns.
 *
 * <p>A block is {@linkplain Combinators#commit committed}, so a text with a mistake in one is read
 * twice, even if the grammar has no {@code commit} of its own.
 */
public final class Indents {
  private final Lexer lexer;
  private final Spacing spacing;
  private final boolean recovers;
  private final boolean byColumn;
  private final Parser<Void> toNextToken;
  private final Parser<Void> lineEnd;

  private Indents(Lexer lexer, boolean recovers, boolean byColumn) {
    this.byColumn = byColumn;
    this.lexer = lexer;
    this.recovers = recovers;
    spacing = lexer.lexemes().spacing();
    toNextToken = Steps.step("", (run, text, at, end) -> skipLines(run, text, at));
    lineEnd = Steps.step("end of line", this::skipLineEnd);
  }

  /** Indentation with the white space and comments of {@code lexer}. */
  public static Indents of(Lexer lexer) {
    notNull("Indents.of", "lexer", lexer);
    return new Indents(lexer, false, false);
  }

  /** The same with {@link Recovery}: after a mistake, a block goes on at its next item. */
  public Indents recovering() {
    return new Indents(lexer, true, byColumn);
  }

  /**
   * The same, where the level at a token is its own column, and not its line's indentation. So the
   * block under {@code - key:} must be indented past {@code key}.
   */
  public Indents byColumn() {
    return new Indents(lexer, recovers, true);
  }

  /**
   * One or more items, of which the first starts here and each other starts a line in the same
   * column. It leaves the input at the next token.
   *
   * <pre>{@code
   * lexer.symbol("-").next(indents.aligned(entry))
   * }</pre>
   */
  public <A> Parser<List<A>> aligned(Parser<A> item) {
    notNull("aligned", "item", item);
    return toNextToken.next(
        Steps.choose(
            (run, text, at) -> {
              int column = Spacing.columnAt(text, at);
              return Parsers.sequence(
                  item.followedBy(lineEnd),
                  items(column - 1, column, item),
                  (first, rest) -> rest.prepend(first));
            }));
  }

  /** The level of the current line, or {@linkplain #byColumn column}. */
  public Parser<Integer> indentLevel() {
    return Steps.reader(
        "",
        (out, run, text, at, end) ->
            out.give(byColumn ? Spacing.columnAt(text, at) : Spacing.levelAt(text, at), at));
  }

  /**
   * Moves to the next token and gives its level, if it starts a line and that {@code fits}.
   *
   * <pre>{@code
   * indents.indentGuard(next -> next == level).next(lexer.keyword("else"))
   * }</pre>
   */
  public Parser<Integer> indentGuard(IntPredicate fits) {
    notNull("indentGuard", "fits", fits);
    return lineEnd
        .next(indentLevel())
        .next(level -> fits.test(level) ? Parsers.constant(level) : Parsers.never());
  }

  /** {@code parser} at the start of a line, after any blank ones. */
  public <A> Parser<A> nonIndented(Parser<A> parser) {
    notNull("nonIndented", "parser", parser);
    return toNextToken.next(startingAt(1, parser));
  }

  /**
   * All the remaining input as items that are not indented, each of which ends its last line. A
   * byte order mark is skipped.
   */
  public <A> Parser<List<A>> topLevel(Parser<A> item) {
    notNull("topLevel", "item", item);
    return Steps.step(
            "", (run, text, at, end) -> skipLines(run, text, Matchers.skipByteOrderMark(text, at)))
        .next(items(0, 1, item));
  }

  /**
   * {@code head}, which ends its line, and then zero or more items, all at one level past that of
   * the line on which it began. It leaves the input at the next token. Once an item is indented,
   * the block is committed.
   */
  public <H, A> Parser<Tuple2<H, List<A>>> indentBlock(Parser<H> head, Parser<A> item) {
    notNull("indentBlock", "head", head, "item", item);
    return block(head, item, Parsers.constant(List.empty()));
  }

  /** As {@link #indentBlock}, with at least one item. */
  public <H, A> Parser<Tuple2<H, List<A>>> indentBlock1(Parser<H> head, Parser<A> item) {
    notNull("indentBlock1", "head", head, "item", item);
    String complaint = "the line before this needs an indented block";
    Parser<List<A>> none =
        recovers
            ? Recovery.report(Parsers.constant(List.empty()), nothing -> Option.some(complaint))
            : Parsers.fail(complaint);
    return block(head, item, none);
  }

  /**
   * The clauses of one statement, each of which starts a line at the level of the first: {@code
   * first}, any number of {@code repeated}, and then each of {@code last} at most once, in order.
   *
   * <pre>{@code
   * indents.clauses(ifBlock, elifBlock, elseBlock)
   * }</pre>
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final <A> Parser<List<A>> clauses(
      Parser<? extends A> first, Parser<? extends A> repeated, Parser<? extends A>... last) {
    notNull("clauses", "first", first, "repeated", repeated, "last", last);
    List<Parser<? extends A>> endings = Require.noNulls("clauses", "last", Arrays.asList(last));
    return Sequences.inTurn(toNextToken.next(indentLevel()), first)
        .next(
            read -> {
              Parser<?> aligned = indentGuard(level -> level == read._1());
              return Parsers.sequence(
                  Combinators.<A>many(aligned.next(repeated)),
                  Parsers.list(endings.map(each -> Combinators.optionMaybe(aligned.next(each)))),
                  (middle, ends) ->
                      middle.prepend(read._2()).appendAll(List.ofAll(ends).flatMap(end -> end)));
            });
  }

  /**
   * One logical line, which goes on over those indented past it. {@code grammar} is given a lexer
   * whose tokens skip such line ends, once for each level.
   *
   * <pre>{@code
   * indents.lineFold(folded -> many1(folded.identifier()))
   * }</pre>
   */
  public <A> Parser<A> lineFold(Function<Lexer, Parser<A>> grammar) {
    notNull("lineFold", "grammar", grammar);
    Map<Integer, Parser<A>> byLevel = new ConcurrentHashMap<>();
    return toNextToken
        .next(indentLevel())
        .next(
            level ->
                byLevel.computeIfAbsent(
                    level,
                    key -> grammar.apply(new Lexer(lexer.lexemes().with(spacing.folding(key))))));
  }

  private <H, A> Parser<Tuple2<H, List<A>>> block(
      Parser<H> head, Parser<A> item, Parser<List<A>> none) {
    Parser<Tuple2<H, List<A>>> block =
        Parsers.sequence(indentLevel(), head.followedBy(lineEnd), Tuple::of)
            .next(
                read ->
                    Steps.choose(
                            (run, text, at) ->
                                isOutside(read._1(), text, at)
                                    ? none
                                    : items(read._1(), Spacing.levelAt(text, at), item))
                        .map(all -> Tuple.of(read._2(), all)));
    return toNextToken.next(Watching.enclosed(block));
  }

  /** Items at {@code level}, up to the first line at {@code outer} or before it. */
  private <A> Parser<List<A>> items(int outer, int level, Parser<A> item) {
    Parser<Void> end =
        Steps.scanner("", (text, at, stop) -> isOutside(outer, text, at) ? at : NONE);
    Parser<A> placed = startingAt(level, item).followedBy(lineEnd);
    Parser<A> next =
        Steps.choose((run, text, at) -> isOutside(outer, text, at) ? Parsers.never() : placed);
    return recovers
        ? Recovery.recoverMany(new Resume(new LineSkip(spacing, level)), next, end)
        : Combinators.commit(Combinators.many(next).followedBy(end));
  }

  private static <A> Parser<A> startingAt(int level, Parser<A> parser) {
    return Steps.choose(
        (run, text, at) -> {
          int actual = Spacing.levelAt(text, at);
          return actual == level
              ? parser
              : Parsers.fail(Wording.indentation(actual - 1, level - 1));
        });
  }

  private static boolean isOutside(int outer, CharSequence text, int at) {
    return at == text.length() || Spacing.levelAt(text, at) <= outer;
  }

  /** Moves to the next token if that starts a line, as it may do already after an inner block. */
  private int skipLineEnd(Run run, CharSequence text, int at, int end) {
    int next = spacing.skipLines(text, at);
    if (next < end && !spacing.startsLine(text, at, next)) {
      return NONE;
    }
    spacing.tell(run, at, next);
    return next;
  }

  private int skipLines(Run run, CharSequence text, int at) {
    int next = spacing.skipLines(text, at);
    spacing.tell(run, at, next);
    return next;
  }
}
