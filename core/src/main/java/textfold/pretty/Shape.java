package textfold.pretty;

import java.util.function.IntBinaryOperator;

/** The six things that a {@link Doc} can be. Every other document is made of these. */
sealed interface Shape {
  /** Text within one line. A space that {@code isLayout} is not written at the end of a line. */
  record Text(String text, boolean isLayout) implements Shape {}

  /** A line end that cannot be flattened. */
  record Line() implements Shape {}

  record Cat(Doc first, Doc second) implements Shape {}

  /** {@code indentation} gives the new indentation, from the old one and the current column. */
  record Nest(IntBinaryOperator indentation, Doc doc) implements Shape {}

  record FlatAlt(Doc broken, Doc flat) implements Shape {}

  record Group(Doc doc) implements Shape {}
}
