package textfold.parse;

import static textfold.internal.Require.notNull;
import static textfold.parse.internal.Matching.NONE;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Traversable;
import java.util.function.IntPredicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.internal.Require;
import textfold.parse.internal.Digits;
import textfold.parse.internal.Expectation;
import textfold.parse.internal.Expectation.Item;
import textfold.parse.internal.Expectation.Kind;
import textfold.parse.internal.Expectations;
import textfold.parse.internal.Frame;
import textfold.parse.internal.Framing;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Quoted;
import textfold.parse.internal.Run;
import textfold.text.Chars;
import textfold.text.Show;
import textfold.trie.Trie;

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
  private final Names names;
  private final Trie<Token> declared;

  private Lexer(Spacing spacing, Names names, Trie<Token> declared) {
    this.spacing = spacing;
    this.names = names;
    this.declared = declared;
  }

  /**
   * Haskell's white space, no comments, and names of letters, digits and {@code _} in any script.
   */
  public static Lexer standard() {
    return new Lexer(new Spacing(Chars::isSpace, List.empty()), Names.USUAL, Trie.empty());
  }

  /** Changes what is white space; leave out line ends if they mean something. */
  public Lexer withSpace(IntPredicate isSpace) {
    notNull("withSpace", "isSpace", isSpace);

    return new Lexer(new Spacing(isSpace, spacing.comments()), names, declared);
  }

  /** Adds a comment that runs to the end of its line. */
  public Lexer withLineComment(String open) {
    Require.notEmpty("withLineComment", "open", open);
    return new Lexer(spacing.with(new Spacing.Comment(open, "", false)), names, declared);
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

    return new Lexer(spacing, new Names(isStart, isPart), declared);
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

  /** {@code parser} for a whole input: it also skips the space before the first token. */
  public <A> Parser<A> whole(Parser<A> parser) {
    notNull("whole", "parser", parser);

    return space().next(lexeme(parser));
  }

  /** {@code parser}, and the white space and comments after it. */
  public <A> Parser<A> lexeme(Parser<A> parser) {
    notNull("lexeme", "parser", parser);

    return parser.followedBy(space());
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

    java.util.Map<String, A> lookUp = meanings.toJavaMap();
    return lexeme(
        Matching.source(nameOfAny(meanings.keySet()), longestOf(meanings.keySet()))
            .map(lookUp::get));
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
    if (quote == '\\' || Matching.isLineEnd(quote) || Character.isSurrogate(quote)) {
      throw new IllegalArgumentException("quoted: quote cannot be " + Show.showChar(quote));
    }
    return lexeme(string(quote));
  }

  /** {@code parser} between two symbols. If the second is missing, the error shows the first. */
  public <A> Parser<A> between(String open, String close, Parser<A> parser) {
    notNull("between", "open", open, "close", close, "parser", parser);

    Require.notEmpty("between", "open", open);
    Require.notEmpty("between", "close", close);
    return Framing.within(
        new Frame.Brackets(open, close),
        nameOf(Kind.SYMBOL, open),
        token(open),
        parser,
        nameOf(Kind.SYMBOL, close),
        token(close));
  }

  /** {@code parser} in round brackets. */
  public <A> Parser<A> parens(Parser<A> parser) {
    notNull("parens", "parser", parser);

    return between("(", ")", parser);
  }

  /** {@code parser} in square brackets. */
  public <A> Parser<A> brackets(Parser<A> parser) {
    notNull("brackets", "parser", parser);

    return between("[", "]", parser);
  }

  /** {@code parser} in curly brackets. */
  public <A> Parser<A> braces(Parser<A> parser) {
    notNull("braces", "parser", parser);

    return between("{", "}", parser);
  }

  /** Zero or more of {@code item} with commas between them, and none after the last. */
  public <A> Parser<List<A>> commaSep(Parser<A> item) {
    notNull("commaSep", "item", item);

    return Combinators.sepBy(item, symbol(","));
  }

  /** All the tokens of an input with their places, which leave out the space after them. */
  public Parser<List<Located<Token>>> tokens() {
    Parser<Token> token =
        Parsers.or(
            name().map(name -> new Token(Token.Kind.IDENTIFIER, name)),
            Matching.source(nameOfAny(declared.entries().map(Tuple2::_1)), this::endOfDeclared)
                .map(word -> declared.get(word).get()),
            Matching.source("a number", Digits::real)
                .map(number -> new Token(Token.Kind.NUMBER, number)),
            string('"').map(text -> new Token(Token.Kind.STRING, text)));
    return space().next(Combinators.many(lexeme(Combinators.located(token))));
  }

  private Lexer withComment(String function, String open, String close, boolean nests) {
    Require.notEmpty(function, "open", open);
    Require.notEmpty(function, "close", close);
    return new Lexer(spacing.with(new Spacing.Comment(open, close, nests)), names, declared);
  }

  private Lexer declare(String function, Token.Kind kind, String[] words) {
    Trie<Token> all = declared;
    for (String word : words) {
      Require.notEmpty(function, "a token", word);
      all = all.put(word, new Token(kind, word));
    }
    return new Lexer(spacing, names, all);
  }

  private Parser<Void> space() {
    return Matching.step("", this::skipSpace);
  }

  private int skipSpace(@Nullable Run run, CharSequence text, int at, int end) {
    int stop = spacing.skip(text, at, end);
    if (run != null) {
      run.gaps().add(at, stop);
    }
    return stop;
  }

  int endOfSpace(CharSequence text, int at) {
    return spacing.skip(text, at, text.length());
  }

  /**
   * The end of whatever stands at {@code at}: a name, a declared token, a string or a character.
   */
  int endOfAnyToken(CharSequence text, int at) {
    int known = endOfKnownToken(text, at, text.length());
    return known == NONE ? Names.endOfStringOrCharacter(text, at) : known;
  }

  private int endOfKnownToken(CharSequence text, int at, int end) {
    return Math.max(names.endOfName(text, at, end), endOfDeclared(text, at, end));
  }

  private Parser<String> exactly(Kind kind, String text) {
    return Matching.step(nameOf(kind, text), token(text)).retn(text);
  }

  /** The token {@code word} and the space after it. */
  private Matching.Step token(String word) {
    Matching.Matcher matcher = longestOf(List.of(word));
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
    return Expectations.nameOf(new Expectation.AnyOf(items, this::endOfKnownToken));
  }

  /** The longest of {@code words}, unless something declared is longer still. */
  private Matching.Matcher longestOf(Traversable<String> words) {
    Trie<Boolean> rivals =
        Trie.ofAll(
            words
                .iterator()
                .flatMap(declared::entriesWithPrefix)
                .map(rival -> rival.map2(token -> false)));
    Trie<Boolean> all = words.foldLeft(rivals, (trie, word) -> trie.put(word, true));
    return (text, at, end) -> names.endOfLongest(all, wanted -> wanted, text, at, end);
  }

  private int endOfDeclared(CharSequence text, int at, int end) {
    return names.endOfLongest(declared, token -> true, text, at, end);
  }

  private Parser<String> name() {
    return Matching.source(
        nameOf(Kind.DESCRIBED, "an identifier"),
        (text, at, end) -> {
          int stop = names.endOfName(text, at, end);
          return endOfDeclared(text, at, end) >= stop ? NONE : stop;
        });
  }

  private static Parser<String> string(char quote) {
    return Quoted.parser("a string", quote, StringEscapes::decode);
  }
}
