package textfold.replace.internal.automaton;

/**
 * The sizes that select among the engine's forms. Tests shrink them to reach every form.
 *
 * @param flatCells the most cells in a table that is not paged
 * @param tableCells the most cells in the table of shallow states
 * @param block how many units are decided at a time, when keys are short
 * @param shortText the length below which a string takes the shortcut, and a block is not filtered
 */
public record Tuning(int flatCells, int tableCells, int block, int shortText) {
  /** Flat to 512 KB and paged to 12 MB, in blocks that stay in the nearest caches. */
  public static final Tuning DEFAULT = new Tuning(1 << 17, 3_000_000, 1 << 12, 1 << 10);

  /** Keys up to this long fit a block without its growing. */
  private static final int SHORT_KEY = 64;

  private static final int LARGE_BLOCK = 1 << 20;

  /** Every lane rereads one reach, so blocks grow with it, as far as memory reasonably allows. */
  int blockFor(int reach) {
    return Math.max(block, Math.min(block / SHORT_KEY * reach, Math.max(reach, LARGE_BLOCK)));
  }
}
