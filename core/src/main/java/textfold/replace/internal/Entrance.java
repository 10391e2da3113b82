package textfold.replace.internal;

import io.vavr.Lazy;
import io.vavr.collection.List;

/**
 * One way into a program: a coding, with what is compiled for it alone when that is first needed.
 */
final class Entrance<T> {
  private final Program program;
  private final Coding<T> coding;
  private final Lazy<List<Filter>> filters;
  private final Lazy<Replacements<T>> replacements;

  Entrance(Program program, Coding<T> coding, String[] keys, String[] replacements) {
    this.program = program;
    this.coding = coding;
    this.filters = Lazy.of(() -> Beginnings.filters(keys, program, coding));
    this.replacements = Lazy.of(() -> Replacements.of(coding, replacements));
  }

  Program program() {
    return program;
  }

  Coding<T> coding() {
    return coding;
  }

  List<Filter> filters() {
    return filters.get();
  }

  /** The replacement of each key as it is written. */
  Replacements<T> replacements() {
    return replacements.get();
  }

  /** How many units, counted from a position, hold all the symbols that decide a match there. */
  int unitReach() {
    int widest =
        program.matching().reading().isPlain()
            ? program.alphabet().highest()
            : Character.MAX_CODE_POINT;
    return program.reach() * coding.width(widest);
  }
}
