package textfold.read;

import io.vavr.collection.List;

/** A tag and its fields, as {@link Labels#tagged} reads them from {@code #see/key/}. */
public record Tagged(String tag, List<String> fields) {}
