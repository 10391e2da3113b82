package textfold.parse.internal.parsers;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;

/**
 * How a parser must start. jparsec's parsers cannot be looked into, so ours say this when they are
 * built, and an operator table tries only those that fit.
 *
 * @param token if the parser reads one token and its space and nothing else, matches that token
 */
public record Opening(FirstCharacters first, Matchers.@Nullable Matcher token) {
  private static final Map<Parser<?>, Opening> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** That of {@code parser}, if it is known. */
  public static Option<Opening> of(Parser<?> parser) {
    return Option.of(KNOWN.get(parser));
  }

  /** Notes that {@code parser} starts in this way, and returns it. */
  public <A> Parser<A> describe(Parser<A> parser) {
    KNOWN.put(parser, this);
    return parser;
  }

  /**
   * Returns {@code parser}, which reads what the first of {@code alternatives} to succeed reads.
   */
  public static <A> Parser<A> inherit(Parser<A> parser, List<? extends Parser<?>> alternatives) {
    if (alternatives.isEmpty() || !alternatives.forAll(KNOWN::containsKey)) {
      return parser;
    }
    List<Opening> all = alternatives.flatMap(Opening::of);
    Matchers.Matcher[] tokens =
        all.flatMap(each -> Option.of(each.token())).toJavaArray(Matchers.Matcher[]::new);
    return new Opening(
            all.map(Opening::first).reduce(FirstCharacters::or),
            tokens.length < all.length() ? null : Matchers.firstOf(tokens))
        .describe(parser);
  }
}
