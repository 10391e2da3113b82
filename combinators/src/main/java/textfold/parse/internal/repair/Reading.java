package textfold.parse.internal.repair;

import io.vavr.control.Option;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.Passes;
import textfold.parse.internal.state.Checkpoints;

/**
 * How far a grammar got in a text, of which it may have read only a sketch. Offsets are the text's.
 *
 * @param stop what stopped it, without the words of an error; none if it read to the end
 */
record Reading(Option<Problem> stop, int reach, Sketch sketch, Checkpoints checkpoints) {
  static Reading of(Passes.Result<?> result, Sketch sketch, Checkpoints checkpoints) {
    return new Reading(
        result.outcome().swap().toOption().map(sketch::inText),
        sketch.inText(result.reach()),
        sketch,
        checkpoints);
  }

  boolean isGood() {
    return stop.isEmpty();
  }

  /** Whether a statement started or ended at {@code offset}. */
  boolean bordersStatement(int offset) {
    return offset >= sketch.end() && checkpoints.bordersStatement(offset - sketch.saving());
  }

  /** The sketch that also leaves out the items that this reading finished before {@code offset}. */
  Sketch sketchBefore(int offset) {
    return sketch.cutting(checkpoints.stretchesBefore(offset - sketch.saving()));
  }
}
