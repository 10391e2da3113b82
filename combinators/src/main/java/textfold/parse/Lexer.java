package textfold.parse;

import static textfold.internal.Require.notNull;
import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.function.IntPredicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.internal.Require;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Expectation.Item;
import textfold.parse.internal.errors.Expectation.Kind;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Framing;
import textfold.parse.internal.parsers.QuotedLiteral;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.StringEscapes;
import textfold.text.Chars;
import textfold.text.Show;

/**
 * The tokens of a small language. Declare its comments, keywords and operators once; each parser
 * that a lexer makes is then a lexeme, which skips the white space and comments after it.
 *
 * <pre>{@code
 * Lexer lexer = Lexer.standard().withLineComment("--").withKeywords("let");
 * Parser<String> name = lexer.keyword("let").next(lexer.identifier());
 * Parse.all(lexer.whole(name), " let x -- a comment")   // Right("x")
 * }</pre>
 *
 * <p>A lexer is immutable. Keywords and operators match longest first, at a cost that does not grow
 * with their number, and never end inside a name. An empty marker or token is refused with an
 * {@link IllegalArgumentException}.
 */
public final class Lexer {
  private final Spacing spacing;
  private final Vocabulary vocabulary;
  private final boolean joinsLines;

  private Lexer(Spacing spacing, Vocabulary vocabulary, boolean joinsLines) {
    this.joinsLines = joinsLines;
    this.spacing = spacing;
    this.vocabulary = vocabulary;
  }

  /**
   * Haskell's white space, no comments, and names of letters, digits and {@code _} in any script.
   */
  public static Lexer standard() {
    return new Lexer(new Spacing(Chars::isSpace, List.empty()), Vocabulary.USUAL, false);
  }

  /** Changes what is white space. */
  public Lexer withSpace(IntPredicate isSpace) {
    notNull("withSpace", "isSpace", isSpace);

    return with(spacing.with(isSpace));
  }

  /** Leaves line ends unread, for a language in which they mean something. See {@link Indents}. */
  public Lexer withinLines() {
    return with(spacing.withinLines());
  }

  /**
   * Makes line ends space inside this lexer's brackets, as in Python. The innermost brackets
   * decide, for the tokens of any lexer. So brackets from a lexer without this make line ends count
   * again.
   */
  public Lexer joiningLinesInBrackets() {
    return new Lexer(spacing, vocabulary, true);
  }

  /**
   * Takes keywords and operators in any case, and gives each as it was declared. Names keep theirs.
   */
  public Lexer ignoreCase() {
    return new Lexer(spacing, vocabulary.ignoringCase(), joinsLines);
  }

  /** Adds a comment that runs to the end of its line. */
  public Lexer withLineComment(String open) {
    Require.notEmpty("withLineComment", "open", open);
    return with(spacing.with(new Spacing.Comment(open, "", false)));
  }

  /** Adds a comment that ends at the first {@code close}. An unclosed one aborts. */
  public Lexer withBlockComment(String open, String close) {
    return withComment("withBlockComment", open, close, false);
  }

  /** Adds a comment that may hold others of its kind, to any depth. An unclosed one aborts. */
  public Lexer withNestedComment(String open, String close) {
    return withComment("withNestedComment", open, close, true);
  }

  /** Changes which characters start a name, and which continue one. */
  public Lexer withIdentifiers(IntPredicate isStart, IntPredicate isPart) {
    notNull("withIdentifiers", "isStart", isStart, "isPart", isPart);

    return new Lexer(spacing, vocabulary.with(new Names(isStart, isPart)), joinsLines);
  }

  /** Adds words that are not identifiers. */
  public Lexer withKeywords(String... keywords) {
    notNull("withKeywords", "keywords", keywords);

    return declare("withKeywords", Token.Kind.KEYWORD, keywords);
  }

  /**
   * Adds operators and punctuation. Once {@code ->} is one, {@code symbol("-")} leaves it alone.
   */
  public Lexer withOperators(String... operators) {
    notNull("withOperators", "operators", operators);

    return declare("withOperators", Token.Kind.OPERATOR, operators);
  }

  /** Skips white space and comments. */
  public Parser<Void> whiteSpace() {
    return Steps.step("", this::skipSpace);
  }

  /** {@code parser} for a whole input: it also skips the space before the first token. */
  public <A> Parser<A> whole(Parser<A> parser) {
    notNull("whole", "parser", parser);

    return whiteSpace().next(lexeme(parser));
  }

  /** {@code parser}, and the white space and comments after it. */
  public <A> Parser<A> lexeme(Parser<A> parser) {
    notNull("lexeme", "parser", parser);

    return parser.followedBy(whiteSpace());
  }

  /** As {@link #lexeme}, but it fails if a name runs on from it, so {@code 1then} is no number. */
  public <A> Parser<A> wholeWord(Parser<A> parser) {
    notNull("wholeWord", "parser", parser);
    return lexeme(
        parser.followedBy(Steps.scanner("a space or punctuation", vocabulary::outsideName)));
  }

  /** Exactly {@code text}, unless that only begins a longer name, keyword or operator. */
  public Parser<String> symbol(String text) {
    Require.notEmpty("symbol", "text", text);
    return exactly(Kind.SYMBOL, text);
  }

  /** The word {@code word}: {@code let} is not the start of {@code letter}. */
  public Parser<String> keyword(String word) {
    Require.notEmpty("keyword", "word", word);
    return exactly(Kind.KEYWORD, word);
  }

  /**
   * The meaning of the longest of these keywords or operators.
   *
   * <pre>{@code
   * lexer.choice(HashMap.of("yes", true, "no", false))
   * }</pre>
   */
  public <A> Parser<A> choice(Map<String, A> meanings) {
    notNull("choice", "meanings", meanings);

    meanings.keysIterator().forEach(key -> Require.notEmpty("choice", "a key", key));

    return lexeme(
        Steps.reader(nameOfAny(meanings.keySet()), vocabulary.longestOf(meanings.toList())));
  }

  /** A name that is not a keyword. */
  public Parser<String> identifier() {
    return lexeme(name());
  }

  /**
   * Text between two of {@code quote} on one line, with JSON's escapes and {@code \'}. An unclosed
   * quote or a bad escape aborts.
   *
   * @throws IllegalArgumentException if {@code quote} is a backslash, a line end or a surrogate
   */
  public Parser<String> quoted(char quote) {
    requireQuote("quoted", quote);
    return lexeme(string(quote));
  }

  /**
   * A string like that of {@link #quoted} with holes, each of which is {@code parser} between
   * {@code open} and {@code close}. A backslash before the first character of {@code open} makes
   * that plain text.
   *
   * <pre>{@code
   * lexer.interpolated('"', "${", "}", expression)
   * }</pre>
   */
  public <A> Parser<List<Either<String, A>>> interpolated(
      char quote, String open, String close, Parser<? extends A> parser) {
    notNull("interpolated", "parser", parser);
    Require.notEmpty("interpolated", "open", open);
    Require.notEmpty("interpolated", "close", close);
    requireQuote("interpolated", quote);
    Frame.Brackets pair = new Frame.Brackets(open, close, false);
    Matchers.Matcher closer = Matchers.exactly(close);
    Parser<A> hole =
        Framing.within(
            pair,
            "",
            opening(pair, Matchers.exactly(open)),
            parser.cast(),
            nameOf(Kind.SYMBOL, close),
            (run, text, at, end) -> closer.endOfMatch(text, at, end));
    return lexeme(Interpolation.parser(quote, open, hole));
  }

  /**
   * The value of {@code parser}, and the comments that its tokens skipped, each with its markers
   * and its place.
   *
   * <pre>{@code
   * lexer.commented(lexer.whole(program))
   * }</pre>
   */
  public <A> Parser<Tuple2<A, List<Located<String>>>> commented(Parser<A> parser) {
    notNull("commented", "parser", parser);
    return Comments.around(parser, spacing);
  }

  /**
   * {@code parser} between two symbols. If the second is missing, the error shows the first. A
   * longer token such as {@code >>} is split where it closes two pairs.
   */
  public <A> Parser<A> between(String open, String close, Parser<? extends A> parser) {
    notNull("between", "open", open, "close", close, "parser", parser);

    Require.notEmpty("between", "open", open);
    Require.notEmpty("between", "close", close);
    Frame.Brackets pair = new Frame.Brackets(open, close, joinsLines);
    Parser<A> framed =
        Framing.within(
            pair,
            nameOf(Kind.SYMBOL, open),
            opening(pair, vocabulary.exactly(open)),
            parser.cast(),
            nameOf(Kind.SYMBOL, close),
            closing(close));
    return joinsLines ? Containment.withRun(framed) : framed;
  }

  /** {@code parser} in round brackets. */
  public <A> Parser<A> parens(Parser<? extends A> parser) {
    notNull("parens", "parser", parser);

    return between("(", ")", parser);
  }

  /** {@code parser} in square brackets. */
  public <A> Parser<A> brackets(Parser<? extends A> parser) {
    notNull("brackets", "parser", parser);

    return between("[", "]", parser);
  }

  /** {@code parser} in curly brackets. */
  public <A> Parser<A> braces(Parser<? extends A> parser) {
    notNull("braces", "parser", parser);

    return between("{", "}", parser);
  }

  /** Zero or more of {@code item} with commas between them, and none after the last. */
  public <A> Parser<List<A>> commaSep(Parser<? extends A> item) {
    notNull("commaSep", "item", item);

    return Combinators.sepBy(item, symbol(","));
  }

  /**
   * Zero or more of {@code item} between two symbols, with commas between them and with {@link
   * Recovery}: after a mistake, the list goes on at its next comma.
   */
  public <A> Parser<List<A>> recoveringList(String open, String close, Parser<A> item) {
    notNull("recoveringList", "open", open, "close", close, "item", item);
    Parser<Void> comma = Steps.step(nameOf(Kind.SYMBOL, ","), token(","));
    return between(
        open,
        close,
        RecoverySite.switching(
            branch -> Combinators.sepBy(item, comma, branch),
            () -> Recovery.separated(Resume.before(this, ","), item, comma, symbol(close))));
  }

  /** All the tokens of an input with their places, which leave out the space after them. */
  public Parser<List<Located<Token>>> tokens() {
    Parser<Token> token =
        Parsers.or(
            name().map(name -> new Token(Token.Kind.IDENTIFIER, name)),
            Steps.<Token>reader(
                nameOfAny(vocabulary.tokens().map(Token::text)),
                (out, run, text, at, end) -> {
                  WordTree.Found<Token> found = vocabulary.declaredAt(text, at, end);
                  return found == null ? NONE : out.give(found.value(), found.end());
                }),
            Steps.source("a number", Digits::real)
                .map(number -> new Token(Token.Kind.NUMBER, number)),
            string('"').map(text -> new Token(Token.Kind.STRING, text)));
    return whiteSpace().next(Combinators.many(lexeme(Combinators.located(token))));
  }

  private Lexer withComment(String function, String open, String close, boolean nests) {
    Require.notEmpty(function, "open", open);
    Require.notEmpty(function, "close", close);
    return with(spacing.with(new Spacing.Comment(open, close, nests)));
  }

  private Lexer declare(String function, Token.Kind kind, String[] words) {
    List<String> all = List.of(words);
    all.forEach(word -> Require.notEmpty(function, "a token", word));
    return new Lexer(spacing, vocabulary.with(all.map(word -> new Token(kind, word))), joinsLines);
  }

  Lexer with(Spacing other) {
    return new Lexer(other, vocabulary, joinsLines);
  }

  Spacing spacing() {
    return spacing;
  }

  private int skipSpace(@Nullable Run run, CharSequence text, int at, int end) {
    return spacing.skip(run, run == null ? null : Frame.brackets(run.frames()), text, at, end);
  }

  private Steps.Step opening(Frame.Brackets pair, Matchers.Matcher open) {
    return (run, text, at, end) -> {
      int stop = open.endOfMatch(text, at, end);
      return stop == NONE ? NONE : spacing.skip(run, pair, text, stop, end);
    };
  }

  /** The space after a closing token belongs to the brackets further out. */
  private Steps.Step closing(String close) {
    Matchers.Matcher whole = vocabulary.exactly(close);
    return (run, text, at, end) -> {
      Frame own = run == null ? null : run.frames();
      Frame.Brackets outer = own == null ? null : Frame.brackets(own.outer());
      int stop = whole.endOfMatch(text, at, end);
      if (stop == NONE
          && outer != null
          && outer.close().equals(close)
          && !Chars.isAlphaNum(close.charAt(0))
          && Matchers.hasAt(close.repeat(2), text, at)) {
        stop = at + close.length();
      }
      return stop == NONE ? NONE : spacing.skip(run, outer, text, stop, end);
    };
  }

  private static void requireQuote(String function, char quote) {
    if (quote == '\\' || Matchers.isLineEnd(quote) || Character.isSurrogate(quote)) {
      throw new IllegalArgumentException(function + ": quote cannot be " + Show.showChar(quote));
    }
  }

  int endOfSpace(CharSequence text, int at) {
    return spacing.skip(text, at, text.length());
  }

  /**
   * The end of whatever stands at {@code at}: a name, a declared token, a string or a character.
   */
  int endOfAnyToken(Run run, int at) {
    int known = vocabulary.endOfKnown(run.text(), at, run.text().length());
    return known == NONE ? Names.endOfStringOrCharacter(run.text(), at, run.quotes()) : known;
  }

  /** Matches {@code word} as this lexer would, even where it only begins a longer token. */
  Matchers.Matcher spelling(String word) {
    return vocabulary.spelling(word);
  }

  private Parser<String> exactly(Kind kind, String text) {
    return Steps.step(nameOf(kind, text), token(text)).retn(text);
  }

  /** The token {@code word} and the space after it. */
  private Steps.Step token(String word) {
    Matchers.Matcher matcher = vocabulary.exactly(word);
    return (run, text, at, end) -> {
      int stop = matcher.endOfMatch(text, at, end);
      return stop == NONE ? NONE : skipSpace(run, text, stop, end);
    };
  }

  private String nameOf(Kind kind, String text) {
    return nameOf(List.of(new Item(kind, text)));
  }

  private String nameOfAny(Iterable<String> words) {
    return nameOf(
        List.ofAll(words)
            .map(
                word ->
                    new Item(
                        word.codePoints().anyMatch(Chars::isAlphaNum) ? Kind.KEYWORD : Kind.SYMBOL,
                        word)));
  }

  private String nameOf(List<Item> items) {
    return Expectations.nameOf(new Expectation.AnyOf(items, vocabulary::endOfKnown));
  }

  private Parser<String> name() {
    return Steps.source(nameOf(Kind.DESCRIBED, "an identifier"), vocabulary::endOfIdentifier);
  }

  private static Parser<String> string(char quote) {
    return QuotedLiteral.parser("a string", quote, StringEscapes::decode);
  }
}
