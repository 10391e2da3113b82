package textfold.grid;

/** Why some rows do not make the grid that was asked for, and the {@code row} at fault. */
public record GridError(int row, String message) {
  static GridError wrongLength(int row, int length, int expected) {
    return new GridError(row, "row " + row + " has length " + length + ", expecting " + expected);
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}
