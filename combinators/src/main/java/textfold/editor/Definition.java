package textfold.editor;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import textfold.parse.Located;

/**
 * A name that a text defines.
 *
 * @param name the name at the place where it is defined
 * @param kind what it names, such as {@code variable} or {@code function}
 * @param scope where it is offered as a completion
 * @param uses the other places that refer to it
 */
public record Definition(Located<String> name, String kind, Span scope, List<Span> uses) {
  /** Refuses a null. */
  public Definition {
    notNull("Definition", "name", name, "kind", kind);
    notNull("Definition", "scope", scope, "uses", uses);
  }

  /** The place of the name, and then each use. */
  public List<Span> places() {
    return uses.prepend(Span.of(name));
  }
}
