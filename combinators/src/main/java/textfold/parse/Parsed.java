package textfold.parse;

import textfold.text.Slice;

/** A value read from the start of some text, and the text that is left. */
public record Parsed<A>(A value, Slice rest) {}
