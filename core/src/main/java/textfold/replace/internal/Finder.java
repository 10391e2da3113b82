package textfold.replace.internal;

/** Runs the automaton on a window: over a whole stretch, or at one position. */
final class Finder<T> {
  private final Program program;
  private final Window<T> window;
  private final Matches matches;
  private final Transcript<T> transcript;
  private final boolean covering;

  /** The positions in a swept stretch where a key starts. */
  private int[] hits = {};

  Finder(Entrance<T> entrance, Window<T> window, Matches matches) {
    this.program = entrance.program();
    this.window = window;
    this.matches = matches;
    transcript = new Transcript<>(entrance, window);
    covering = program.matching().covering();
  }

  /**
   * Takes the match at {@code at} if there is one, and returns where the next may start. The text
   * up to {@code end} decides that, and the reading can start anywhere.
   */
  int check(int at, int end) {
    transcript.read(at, end);
    int[] symbols = transcript.symbols();
    int size = Math.min(transcript.size(), program.reach());
    int last = 0;
    while (last < size && !Alphabet.isForeign(symbols[last])) { // No key goes on past that.
      last++;
    }
    int id = program.automaton().idAt(symbols, 0, Math.min(last + 1, size));
    if (!Automaton.isMatch(id)) {
      return at + 1;
    }
    int key = program.automaton().key(id);
    int stop = transcript.offset(program.length(key));
    if (covering) {
      matches.cover(at, stop, key);
      return at + 1;
    }
    matches.add(at, stop, key);
    return stop;
  }

  /** Leaves out the text from the last stretch up to a blank, since no match starts there. */
  void skipToBlank() {
    transcript.resumeAfterBlank();
  }

  /**
   * Finds the best key at every position from {@code from} that the text up to {@code end} decides,
   * takes matches from the left, and returns where that leaves off.
   *
   * @param stalled whether it is worth more work to decide all that can be
   */
  int sweep(int from, int end, boolean stalled) {
    transcript.read(from, end);
    int[] cells = transcript.symbols();
    int size = transcript.size();
    int open = stalled ? program.horizon().firstOpen(cells, size) : size - program.reach();
    int limit = window.endsAt(end) ? size : transcript.cutBefore(open);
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
      next = Math.max(limit, matches.pick(hits, found, cells, program, transcript::offset));
    }
    transcript.resumeAt(next);
    return transcript.offset(next);
  }

  private void cover(int[] ids, int found) {
    for (int i = 0; i < found; i++) {
      int key = program.automaton().key(ids[hits[i]]);
      matches.cover(
          transcript.offset(hits[i]), transcript.offset(hits[i] + program.length(key)), key);
    }
  }
}
