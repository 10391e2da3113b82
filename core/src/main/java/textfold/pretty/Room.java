package textfold.pretty;

/**
 * The least number of columns that a document needs on the line where it starts. Each document
 * keeps its own, so a group can choose its layout without looking ahead.
 *
 * @param flat for the whole of it, flattened
 * @param through for the whole of it, if only its groups are flattened
 * @param toLineEnd for the part before its first line end
 */
record Room(int flat, int through, int toLineEnd) {
  /** What is needed for a layout that does not exist. */
  static final int NEVER = Integer.MAX_VALUE;

  static final Room LINE = new Room(NEVER, NEVER, 0);

  static Room ofText(int width) {
    return new Room(width, width, NEVER);
  }

  Room then(Room next) {
    return new Room(plus(flat, next.flat), plus(through, next.through), before(next.toLineEnd));
  }

  Room flattenedAs(Room other) {
    return new Room(other.flat, through, toLineEnd);
  }

  Room grouped() {
    return new Room(flat, Math.min(flat, through), toLineEnd);
  }

  /** What the line needs from here on, if what follows this document needs {@code rest}. */
  int before(int rest) {
    return Math.min(toLineEnd, plus(through, rest));
  }

  static int plus(int a, int b) {
    return (int) Math.min((long) a + b, NEVER);
  }
}
