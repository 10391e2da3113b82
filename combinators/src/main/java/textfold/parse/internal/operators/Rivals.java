package textfold.parse.internal.operators;

import static java.util.Objects.requireNonNull;
import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.operators.Precedence.Ranked;
import textfold.parse.internal.operators.Precedence.Written;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Opening;
import textfold.parse.internal.parsers.Preview;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;

/**
 * The operators that can stand at one kind of place. Of those that fit, the one that reads the most
 * is taken. The next character usually leaves one of them or none, so that no other is tried.
 */
final class Rivals<A> {
  /** An operator, with the value of its parser. */
  record Read<A>(Ranked<A> ranked, Object value) {}

  /**
   * An operator's parser, the same for where it has no rival, and how it starts if that is known.
   */
  record Rival<A>(Parser<Read<A>> parser, Parser<Written<A>> alone, Option<Opening> opening) {
    static <A, O> Rival<A> of(Parser<O> parser, Function<O, Ranked<A>> operator) {
      return new Rival<>(
          Opening.inherit(
              parser.map(value -> new Read<>(operator.apply(value), value)), List.of(parser)),
          Parsers.sequence(
              Parsers.SOURCE_LOCATION,
              parser,
              Parsers.SOURCE_LOCATION,
              (start, value, end) ->
                  new Written<>(operator.apply(value), value, start, end, Option.none())),
          Opening.of(parser));
    }
  }

  /** An operator that is one token. */
  private record Literal<A>(Matchers.Matcher token, Parser<Written<A>> parser) {}

  /**
   * The rivals that one character leaves. If all are {@code literals}, there are no {@code others}.
   */
  private record Field<A>(
      java.util.List<Literal<A>> literals, @Nullable Parser<Written<A>> others) {}

  private final Parser<Written<A>> all;
  private final Parser<Written<A>> inTurn;
  private final Parser<Written<A>> contained;

  /** For each ASCII character, and then for any other. */
  private final java.util.List<Field<A>> fields;

  private Rivals(List<Rival<A>> rivals) {
    Parser<Read<A>> longest = Preview.longest(rivals.map(Rival::parser));
    all = placed(longest);
    inTurn = placed(Parsers.or(rivals.map(Rival::parser)));
    contained = placed(Containment.of(longest));
    java.util.Map<List<Rival<A>>, Field<A>> shared = new java.util.HashMap<>();
    fields =
        List.rangeClosed(0, FirstCharacters.ASCII)
            .map(c -> rivals.filter(rival -> rival.opening().forAll(known -> known.first().has(c))))
            .map(left -> shared.computeIfAbsent(left, Rivals::fieldOf))
            .toJavaList();
  }

  static <A> Parser<Written<A>> longest(List<Rival<A>> rivals) {
    Parser<Written<A>> longest =
        rivals.length() == 1 ? rivals.head().alone() : Steps.choose(new Rivals<>(rivals)::choose);
    return Opening.inherit(longest, rivals.map(Rival::parser));
  }

  private static <A> Parser<Written<A>> placed(Parser<Read<A>> parser) {
    return Parsers.sequence(
        Parsers.SOURCE_LOCATION,
        parser,
        Parsers.SOURCE_LOCATION,
        (start, read, end) ->
            new Written<>(read.ranked(), read.value(), start, end, Option.none()));
  }

  private static <A> Field<A> fieldOf(List<Rival<A>> rivals) {
    List<Literal<A>> literals =
        rivals.flatMap(
            rival ->
                rival
                    .opening()
                    .flatMap(known -> Option.of(known.token()))
                    .map(token -> new Literal<>(token, rival.alone())));
    return literals.length() == rivals.length()
        ? new Field<>(literals.toJavaList(), null)
        : new Field<>(
            java.util.List.of(),
            rivals.length() == 1
                ? rivals.head().alone()
                : placed(Preview.longest(rivals.map(Rival::parser))));
  }

  private Parser<Written<A>> choose(Run run, CharSequence text, int at) {
    Field<A> field =
        fields.get(at < text.length() ? Math.min(text.charAt(at), FirstCharacters.ASCII) : 0);
    Parser<Written<A>> others = field.others();
    Parser<Written<A>> literal = longestAt(field.literals(), text, at);
    if (literal == null && others == null) {
      return run.takesShortcut(at) ? Parsers.never() : inTurn;
    } else if (run.isDetached()) {
      return contained;
    }
    return literal != null ? literal : run.takesShortcut(at) ? requireNonNull(others) : all;
  }

  private static <A> @Nullable Parser<Written<A>> longestAt(
      java.util.List<Literal<A>> literals, CharSequence text, int at) {
    Parser<Written<A>> best = null;
    for (int i = 0, most = NONE; i < literals.size(); i++) {
      int end = literals.get(i).token().endOfMatch(text, at, text.length());
      best = end > most ? literals.get(i).parser() : best;
      most = Math.max(most, end);
    }
    return best;
  }
}
