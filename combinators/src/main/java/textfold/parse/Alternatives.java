package textfold.parse;

import static textfold.internal.Require.notNull;
import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.HashMap;
import java.util.function.Predicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.internal.Require;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.lexing.WordTree;
import textfold.parse.internal.parsers.Branching;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Memo;
import textfold.parse.internal.parsers.Opening;
import textfold.parse.internal.parsers.Peeking;
import textfold.parse.internal.parsers.Preview;
import textfold.parse.internal.parsers.RecoverySite;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.text.FirstCharacters;
import textfold.trie.Trie;

/** Choosing among parsers, and looking before reading. Every alternative backtracks. */
public final class Alternatives {
  private Alternatives() {}

  /** The first of {@code parsers} that succeeds. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <A> Parser<A> choice(Parser<? extends A>... parsers) {
    notNull("choice", "parsers", parsers);
    return choice(List.of(parsers));
  }

  /** The first of {@code parsers} that succeeds. Any number of them use no more stack than one. */
  public static <A> Parser<A> choice(Iterable<? extends Parser<? extends A>> parsers) {
    notNull("choice", "parsers", parsers);
    List<Parser<? extends A>> all = Require.noNulls("choice", "parsers", parsers);
    return Opening.inherit(
        RecoverySite.watching(branch -> Parsers.<A>or(all.map(branch::alternative))), all);
  }

  /**
   * The parser whose key has the next character, which is left for it to read. This is a {@code
   * choice} that tries only one; where no key fits, errors expect {@code name}.
   *
   * <pre>{@code
   * dispatch("a value", HashMap.of("\"", string, "-0123456789", number))
   * }</pre>
   *
   * @throws IllegalArgumentException if two keys share a character
   */
  public static <A> Parser<A> dispatch(
      String name, Map<String, ? extends Parser<? extends A>> parsers) {
    notNull("dispatch", "name", name, "parsers", parsers);
    java.util.Map<Integer, Parser<A>> byFirst = new HashMap<>();
    for (Tuple2<String, ? extends Parser<? extends A>> entry : parsers) {
      notNull("dispatch", "the parser for " + entry._1(), entry._2());
      for (int c : entry._1().codePoints().distinct().toArray()) {
        if (byFirst.put(c, entry._2().cast()) != null) {
          throw new IllegalArgumentException(
              "dispatch: parsers has two keys with " + Character.toString(c));
        }
      }
    }
    Parser<A> refusal = Steps.scanner(name, (text, at, end) -> NONE).cast();
    // To learn which tokens could come, repair and completion have every parser try.
    Parser<A> none =
        Steps.switching(
            refusal,
            run -> run.listener() != null,
            () ->
                choice(parsers.values().map(Containment::of)).next(Parsers.<A>never()).or(refusal));
    Parser<?>[] ascii =
        List.range(0, FirstCharacters.ASCII)
            .<Parser<?>>map(c -> byFirst.getOrDefault(c, none))
            .toJavaArray(Parser<?>[]::new);
    return Steps.choose(
        (run, text, at) -> {
          if (at == text.length()) {
            return none;
          }
          char c = text.charAt(at);
          return c < ascii.length
              ? ascii[c].cast()
              : byFirst.getOrDefault(Character.codePointAt(text, at), none);
        });
  }

  /**
   * The value of the longest key of {@code trie} that stands here, at a cost that does not grow
   * with their number. {@link Lexer#choice} is the same for whole words.
   */
  public static <A> Parser<A> longestKey(Trie<A> trie) {
    notNull("longestKey", "trie", trie);
    WordTree<A> tree = new WordTree<>(trie.entries(), false);
    return Steps.reader(
        Expectations.anyOf(Expectation.Kind.CHARACTER, trie.entries().map(Tuple2::_1)),
        (out, run, text, at, end) -> {
          WordTree.Found<A> found = tree.longest(text, at, end, null);
          return found == null ? NONE : out.give(found.value(), found.end());
        });
  }

  /** The value of {@code parser}, or {@code otherwise} with nothing read. */
  public static <A> Parser<A> option(A otherwise, Parser<A> parser) {
    notNull("option", "otherwise", otherwise, "parser", parser);
    return Branching.build(branch -> branch.alternative(parser).optional(otherwise));
  }

  /** The value of {@code left}, or else that of {@code right}. */
  public static <L, R> Parser<Either<L, R>> eitherP(Parser<L> left, Parser<R> right) {
    notNull("eitherP", "left", left, "right", right);
    return choice(left.map(Either::<L, R>left), right.map(Either::<L, R>right));
  }

  /** {@code parser}, left out of what errors expect. */
  public static <A> Parser<A> hidden(Parser<A> parser) {
    notNull("hidden", "parser", parser);
    return Combinators.label("", parser);
  }

  /**
   * The value of {@code parser}, with nothing read. How far it looked does not move later errors.
   */
  public static <A> Parser<A> lookAhead(Parser<A> parser) {
    notNull("lookAhead", "parser", parser);
    return Peeking.quietly(parser).next(seen -> seen.fold(parser::peek, Parsers::constant));
  }

  /** Succeeds where {@code parser} fails or aborts, and reads nothing. */
  public static Parser<Void> notFollowedBy(Parser<?> parser) {
    notNull("notFollowedBy", "parser", parser);
    return Peeking.notFollowedBy(parser);
  }

  /**
   * The value of {@code parser} if it passes {@code test}. Otherwise it fails where it began,
   * expecting {@code label}, and the next alternative is tried.
   *
   * <pre>{@code
   * Parse.all(suchThat(decimalInt(), n -> n < 24, "an hour"), "25")   // Left(1:1: unexpected "25", expecting an hour)
   * }</pre>
   */
  public static <A> Parser<A> suchThat(Parser<A> parser, Predicate<? super A> test, String label) {
    notNull("suchThat", "parser", parser, "test", test, "label", label);
    return Preview.suchThat(parser, test, label);
  }

  /**
   * {@code parser}, which fails where it would abort, so that the next alternative is tried. Only a
   * limit on nesting still aborts.
   *
   * <pre>{@code
   * Parse.all(choice(attempt(decimalInt()), decimal()), "99999999999")   // Right(99999999999)
   * }</pre>
   */
  public static <A> Parser<A> attempt(Parser<A> parser) {
    notNull("attempt", "parser", parser);
    return Containment.of(parser);
  }

  /** The end of the input. */
  public static Parser<Void> eof() {
    return Steps.END;
  }

  /** Whether the input ends here. */
  public static Parser<Boolean> atEnd() {
    return Steps.reader("", (out, run, text, at, end) -> out.give(at == end, at));
  }

  /**
   * {@code parser}, run at most once at each place of a text. Put it on the part that alternatives
   * share, and nesting no longer multiplies the time. It remembers only under {@link Parse}.
   *
   * <pre>{@code
   * Parser<Integer> term = memo(number.or(lexer.parens(self)));
   * choice(lift(Integer::sum, term, plus.next(self)), term)
   * }</pre>
   */
  public static <A> Parser<A> memo(Parser<A> parser) {
    notNull("memo", "parser", parser);
    return Memo.of(parser);
  }
}
