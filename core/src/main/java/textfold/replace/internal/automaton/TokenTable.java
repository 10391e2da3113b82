package textfold.replace.internal.automaton;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import textfold.replace.internal.reading.PackedToken;

/** An int for each token. Tokens go in pages, and all pages without an entry are one. */
final class TokenTable {
  private static final int PAGE_BITS = 8;
  private static final int PAGE = 1 << PAGE_BITS;

  /** Where each page starts in {@code cells}. The last stands for all the later ones. */
  private int[] pages = {0};

  private int[] cells = new int[2 * PAGE];
  private int used = PAGE;

  /** A table whose entries start as what {@code byGap} gives for the token's gap. */
  TokenTable(IntUnaryOperator byGap) {
    Arrays.setAll(cells, token -> byGap.applyAsInt(PackedToken.gap(token)));
  }

  int get(int token) {
    return cells[pages[Math.min(token >> PAGE_BITS, pages.length - 1)] + (token & (PAGE - 1))];
  }

  void put(int token, int value) {
    int page = token >> PAGE_BITS;
    if (page >= pages.length - 1) {
      pages = Arrays.copyOf(pages, Math.max(page + 2, 2 * pages.length));
    }
    if (pages[page] == 0) {
      cells = used == cells.length ? Arrays.copyOf(cells, 2 * used) : cells;
      System.arraycopy(cells, 0, cells, used, PAGE);
      pages[page] = used;
      used += PAGE;
    }
    cells[pages[page] + (token & (PAGE - 1))] = value;
  }
}
