package textfold.parse.internal.repair;

import io.vavr.collection.List;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.state.Checkpoints.Stretch;

/**
 * A way to shorten a text: stretches of items that the grammar has read before are left out. The
 * parse is in the same state after the sketch as after the text, so a trial need read no more.
 *
 * @param cuts in the order of the text
 */
record Sketch(List<Stretch> cuts) {
  /** Leaves out nothing. */
  static final Sketch WHOLE = new Sketch(List.empty());

  /** The same without the cuts that reach past {@code offset}. */
  Sketch before(int offset) {
    return end() <= offset ? this : new Sketch(cuts.takeWhile(cut -> cut.end() <= offset));
  }

  /** Where the last cut ends. */
  int end() {
    return cuts.isEmpty() ? 0 : cuts.last().end();
  }

  /** How much is left out. */
  int saving() {
    return cuts.foldLeft(0, (sum, cut) -> sum + cut.end() - cut.start());
  }

  /** The sketch of {@code text} up to {@code end}, which is past every cut. */
  StringBuilder of(CharSequence text, int end) {
    StringBuilder sketch = new StringBuilder();
    int from = 0;
    for (Stretch cut : cuts) {
      sketch.append(text.subSequence(from, cut.start()));
      from = cut.end();
    }
    return sketch.append(text.subSequence(from, end));
  }

  /** Where an {@code offset} of the sketch is in the text. At a cut, that is after it. */
  int inText(int offset) {
    return cuts.foldLeft(
        offset, (at, cut) -> at >= cut.start() ? at + cut.end() - cut.start() : at);
  }

  /** The same for the places of a mistake. */
  Problem inText(Problem problem) {
    return cuts.isEmpty() ? problem : problem.moved(this::inText, this::inText, start -> true);
  }

  /** The same, with more cuts that are given as offsets of this sketch. */
  Sketch cutting(List<Stretch> more) {
    return with(more.map(cut -> new Stretch(inText(cut.start()), inText(cut.end()))));
  }

  /** The same, with more cuts that are given as offsets of the text. */
  Sketch with(List<Stretch> more) {
    List<Stretch> joined = List.empty();
    for (Stretch cut : cuts.appendAll(more).sortBy(Stretch::start)) {
      joined =
          joined.isEmpty() || joined.head().end() < cut.start()
              ? joined.prepend(cut)
              : joined
                  .tail()
                  .prepend(
                      new Stretch(joined.head().start(), Math.max(joined.head().end(), cut.end())));
    }
    return new Sketch(joined.reverse());
  }
}
