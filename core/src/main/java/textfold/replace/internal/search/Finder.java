package textfold.replace.internal.search;

import textfold.replace.internal.automaton.Alphabet;
import textfold.replace.internal.automaton.Automaton;
import textfold.replace.internal.automaton.Program;
import textfold.replace.internal.coding.Haystack;

/** Runs the automaton on a haystack: over a whole stretch, or at one position. */
final class Finder<T> {
  private final Program program;
  private final Haystack<T> haystack;
  private final Matches matches;
  private final SymbolBuffer<T> buffer;
  private final boolean covering;

  /** The positions in a swept stretch where a key starts. */
  private int[] hits = {};

  Finder(CodedProgram<T> coded, Haystack<T> haystack, Matches matches) {
    this.program = coded.program();
    this.haystack = haystack;
    this.matches = matches;
    buffer = new SymbolBuffer<>(coded, haystack);
    covering = program.matching().covering();
  }

  /**
   * Takes the match at {@code at} if there is one, and returns where the next may start. The text
   * up to {@code end} decides that, and the reading can start anywhere.
   */
  int check(int at, int end) {
    buffer.read(at, end);
    int[] symbols = buffer.symbols();
    int size = Math.min(buffer.size(), program.reach());
    int last = 0;
    while (last < size && !Alphabet.isForeign(symbols[last])) { // No key goes on past that.
      last++;
    }
    int id = program.automaton().idAt(symbols, 0, Math.min(last + 1, size));
    if (!Automaton.isMatch(id)) {
      return at + 1;
    }
    int key = program.automaton().key(id);
    int stop = buffer.offset(program.length(key));
    if (covering) {
      matches.cover(at, stop, key);
      return at + 1;
    }
    matches.add(at, stop, key);
    return stop;
  }

  /** Leaves out the text from the last stretch up to a blank, since no match starts there. */
  void skipToBlank() {
    buffer.resumeAfterBlank();
  }

  /**
   * Finds the best key at every position from {@code from} that the text up to {@code end} decides,
   * takes matches from the left, and returns where that leaves off.
   *
   * @param stalled whether it is worth more work to decide all that can be
   */
  int sweep(int from, int end, boolean stalled) {
    buffer.read(from, end);
    int[] cells = buffer.symbols();
    int size = buffer.size();
    int open = stalled ? program.partialMatches().firstOpen(cells, size) : size - program.reach();
    int limit = haystack.endsAt(end) ? size : buffer.cutBefore(open);
    if (limit <= 0) {
      return from;
    }
    Sweep.run(program.automaton(), cells, 0, limit, size, program.reach());
    hits = hits.length < size ? new int[cells.length] : hits;
    int found = Sweep.hits(cells, 0, limit, hits);
    int next = limit;
    if (covering) {
      cover(cells, found);
    } else {
      next = Math.max(limit, matches.pick(hits, found, cells, program, buffer::offset));
    }
    buffer.resumeAt(next);
    return buffer.offset(next);
  }

  private void cover(int[] ids, int found) {
    for (int i = 0; i < found; i++) {
      int key = program.automaton().key(ids[hits[i]]);
      matches.cover(buffer.offset(hits[i]), buffer.offset(hits[i] + program.length(key)), key);
    }
  }
}
