package textfold.parse.internal.lexing;

import static java.util.Objects.requireNonNull;
import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.WeakHashMap;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Expectation.Item;
import textfold.parse.internal.errors.Expectation.Kind;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Framing;
import textfold.parse.internal.parsers.Framing.Edge;
import textfold.parse.internal.parsers.Opening;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/**
 * Makes the parsers of a lexer. Each token is one pattern, which also skips the space after it.
 *
 * @param joinsLines whether line ends are space inside this lexer's brackets
 */
public record Lexemes(Spacing spacing, Vocabulary vocabulary, boolean joinsLines) {
  /** Haskell's white space, no comments, and the usual names. */
  public static final Lexemes USUAL = new Lexemes(Spacing.USUAL, Vocabulary.USUAL, false);

  /** The makings of a pattern that reads a value. */
  private record Bare<A>(String name, FirstCharacters first, Steps.Reader<A> reader) {}

  private static final java.util.Map<Parser<?>, Bare<?>> BARE =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The parser of {@code reader}, which {@link #lexeme} can join with the space after it. */
  public static <A> Parser<A> bare(String name, FirstCharacters first, Steps.Reader<A> reader) {
    Parser<A> parser = Steps.reader(name, first, reader);
    BARE.put(parser, new Bare<>(name, first, reader));
    return parser;
  }

  /** {@code parser}, and the space after it. */
  public <A> Parser<A> lexeme(Parser<A> parser) {
    Bare<?> bare = BARE.get(parser);
    return bare == null
        ? parser.followedBy(Steps.step("", this::skipSpace))
        : token(bare.name(), bare.first(), bare.reader()).cast();
  }

  /** The same with other space. */
  public Lexemes with(Spacing other) {
    return new Lexemes(other, vocabulary, joinsLines);
  }

  /** The same with other words. */
  public Lexemes with(Vocabulary other) {
    return new Lexemes(spacing, other, joinsLines);
  }

  /** Skips space and comments. */
  public int skipSpace(Run run, CharSequence text, int at, int end) {
    return spacing.skip(run, run.frames(), text, at, end);
  }

  /** The token that {@code reader} reads. */
  public <A> Parser<A> token(String name, FirstCharacters first, Steps.Reader<A> reader) {
    return Steps.valueOf(
        Steps.step(
            name,
            first,
            (run, text, at, end) -> {
              Out<A> out = run.handover().out();
              int stop = reader.read(out, run, text, at, end);
              try {
                return stop == NONE || run.handover().isAborting()
                    ? stop
                    : skipSpace(run, text, stop, end);
              } catch (Abort unclosedComment) {
                return out.abort(unclosedComment, stop);
              }
            }));
  }

  /** {@code word}, unless that only begins a longer token. */
  public Parser<String> exactly(Kind kind, String word) {
    Opening opening = new Opening(vocabulary.firstOf(List.of(word)), vocabulary.exactly(word));
    return opening.describe(skipping(kind, word, opening).map(nothing -> word));
  }

  /** The symbol {@code word}, where its value is not wanted. */
  public Parser<Void> separator(String word) {
    return skipping(
        Kind.SYMBOL,
        word,
        new Opening(vocabulary.firstOf(List.of(word)), vocabulary.exactly(word)));
  }

  private Parser<Void> skipping(Kind kind, String word, Opening opening) {
    Matchers.Matcher matcher = requireNonNull(opening.token());
    return Steps.step(
        nameOf(kind, word),
        opening.first(),
        (run, text, at, end) -> {
          int stop = matcher.endOfMatch(text, at, end);
          return stop == NONE ? NONE : skipSpace(run, text, stop, end);
        });
  }

  /** The meaning of the longest of these words. */
  public <A> Parser<A> anyOf(Map<String, A> meanings) {
    FirstCharacters first = vocabulary.firstOf(meanings.keySet());
    WordTree<Option<A>> words = vocabulary.treeOf(meanings.toList());
    Names names = vocabulary.names();
    Steps.Reader<A> reader =
        (out, run, text, at, end) -> {
          WordTree.Found<Option<A>> found = words.longest(text, at, end, names);
          return found == null || found.value().isEmpty()
              ? NONE
              : out.give(found.value().get(), found.end());
        };
    return new Opening(first, vocabulary.anyOf(words))
        .describe(token(nameOfAny(meanings.keySet()), first, reader));
  }

  /** A name that is no keyword. */
  public Parser<String> identifier() {
    return token(identifierName(), vocabulary.names().first(), this::readName);
  }

  /** The same, without the space after it. */
  public Parser<String> bareIdentifier() {
    return Steps.reader(identifierName(), this::readName);
  }

  private String identifierName() {
    return nameOf(Kind.DESCRIBED, Expectation.IDENTIFIER);
  }

  private int readName(Out<String> out, Run run, CharSequence text, int at, int end) {
    int stop = vocabulary.endOfIdentifier(text, at, end);
    return stop == NONE ? NONE : out.give(text.subSequence(at, stop).toString(), stop);
  }

  /** Any declared keyword or operator, without the space after it. */
  public Parser<Vocabulary.Word> bareWord() {
    return Steps.reader(
        nameOfAny(vocabulary.words().map(Vocabulary.Word::text)),
        (out, run, text, at, end) -> {
          WordTree.Found<Vocabulary.Word> found = vocabulary.declaredAt(text, at, end);
          return found == null ? NONE : out.give(found.value(), found.end());
        });
  }

  /** {@code parser} in a frame between two symbols. */
  public <A> Parser<A> between(String open, String close, Parser<A> parser) {
    Frame.Brackets pair = new Frame.Brackets(open, close, joinsLines);
    Edge opening =
        new Edge(
            nameOf(Kind.SYMBOL, open),
            vocabulary.firstOf(List.of(open)),
            opening(pair, vocabulary.exactly(open)));
    Parser<A> framed =
        Framing.within(
            pair,
            opening,
            parser,
            new Edge(nameOf(Kind.SYMBOL, close), FirstCharacters.ANY, closing(close)));
    return new Opening(opening.first(), null)
        .describe(joinsLines ? Containment.withRun(framed) : framed);
  }

  /** {@code parser} as the hole of a string, in which no space follows {@code close}. */
  public <A> Parser<A> hole(String open, String close, Parser<A> parser) {
    Frame.Brackets pair = new Frame.Brackets(open, close, false);
    Matchers.Matcher closer = Matchers.exactly(close);
    return Framing.within(
        pair,
        new Edge("", FirstCharacters.ANY, opening(pair, Matchers.exactly(open))),
        parser,
        new Edge(
            nameOf(Kind.SYMBOL, close),
            FirstCharacters.ANY,
            (run, text, at, end) -> closer.endOfMatch(text, at, end)));
  }

  private Steps.Step opening(Frame.Brackets pair, Matchers.Matcher open) {
    Frame inside = new Frame(pair, 0, null);
    return (run, text, at, end) -> {
      int stop = open.endOfMatch(text, at, end);
      return stop == NONE ? NONE : spacing.skip(run, inside, text, stop, end);
    };
  }

  /** The space after a closing token belongs to the brackets further out. */
  private Steps.Step closing(String close) {
    Matchers.Matcher whole = vocabulary.exactly(close);
    return (run, text, at, end) -> {
      Frame own = run.frames();
      Frame outer = own == null ? null : own.outer();
      int stop = whole.endOfMatch(text, at, end);
      if (stop == NONE && closesTwo(close, Frame.brackets(outer), text, at)) {
        stop = at + close.length();
      }
      return stop == NONE ? NONE : spacing.skip(run, outer, text, stop, end);
    };
  }

  private static boolean closesTwo(
      String close, Frame.@Nullable Brackets outer, CharSequence text, int at) {
    return outer != null
        && outer.close().equals(close)
        && !Chars.isAlphaNum(close.charAt(0))
        && Matchers.hasAt(close.repeat(2), text, at);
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
}
