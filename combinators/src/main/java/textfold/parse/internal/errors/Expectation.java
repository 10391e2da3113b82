package textfold.parse.internal.errors;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;

/** What a failed parser wanted. jparsec keeps only a name, which {@link Expectations} maps back. */
public sealed interface Expectation {
  /** What errors call a name that is no keyword. */
  String IDENTIFIER = "an identifier";

  /** One thing that could have stood at a place. */
  record Item(Kind kind, String text) {
    /** How a message shows the item. */
    public String shown() {
      return kind == Kind.DESCRIBED ? text : MessageQuotes.quote(text);
    }
  }

  /** What an item's text is. */
  enum Kind {
    /** Words of a message, such as "a digit". */
    DESCRIBED,
    /** One of a set of characters. */
    CHARACTER,
    /** A token that is wanted as it stands. */
    SYMBOL,
    /** The same, where it is a word of the language. */
    KEYWORD
  }

  /**
   * Any of {@code items}.
   *
   * @param token finds the token that stands there in their place, if they come from a lexer
   */
  record AnyOf(List<Item> items, Matchers.@Nullable Matcher token) implements Expectation {}

  /** What follows was expected by a parser with this label, up to the matching {@link LabelEnd}. */
  record LabelStart(String label) implements Expectation {}

  /** A labelled parser has failed, or has succeeded without reading. */
  record LabelEnd(String label, boolean failed) implements Expectation {}
}
