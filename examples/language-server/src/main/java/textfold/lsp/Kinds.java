package textfold.lsp;

import io.vavr.collection.List;

/** Finds the protocol's kind of symbol or completion for the kind that a grammar names. */
final class Kinds {
  private Kinds() {}

  static <K extends Enum<K>> K named(String name, K otherwise) {
    // The protocol has no kind for a type as such.
    String wanted = name.equals("type") ? "class" : name;
    return List.of(otherwise.getDeclaringClass().getEnumConstants())
        .find(kind -> kind.name().equalsIgnoreCase(wanted))
        .getOrElse(otherwise);
  }
}
