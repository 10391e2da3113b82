package textfold.parse;

/** A value and where it was read: {@code text.substring(start, end)}, in UTF-16 units. */
public record Located<A>(A value, int start, int end) {}
