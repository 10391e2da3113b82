package textfold.replace.internal.output;

import java.util.Arrays;
import textfold.replace.internal.coding.Coding;
import textfold.replace.internal.coding.Haystack;
import textfold.replace.internal.coding.Replacements;
import textfold.replace.internal.prefilter.Prefixes;
import textfold.replace.internal.reading.Unicode;
import textfold.replace.internal.search.Matches;

/**
 * Applies a {@link Style} during one scan. A text repeats its words, so the last result for each
 * key is remembered, and most matches then cost a comparison and allocate nothing.
 */
public final class Styler<T> {
  private static final int NONE = -1;

  /** How many results are remembered, and how many units before all are forgotten. */
  private static final int MOST_SLOTS = 1 << 16;

  private static final int FEWEST_SLOTS = 1 << 4;
  private static final int MOST_UNITS = 1 << 20;

  private final Style style;
  private final Coding<T> coding;
  private final Haystack<T> haystack;
  private final String lineEnd;

  /** Holds each result straight after the match that it is for. */
  private final Replacements<T> texts;

  /** The index of the match that each slot remembers, or {@link #NONE}. */
  private int[] slots = {};

  private final int mostSlots;

  public Styler(Style style, Coding<T> coding, Haystack<T> haystack, String lineEnd, int keys) {
    this.style = style;
    this.coding = coding;
    this.haystack = haystack;
    this.lineEnd = lineEnd;
    texts = new Replacements<>(coding, 0, 0);
    mostSlots = Math.min(2 * keys, MOST_SLOTS);
    forget(FEWEST_SLOTS);
  }

  private void forget(int size) {
    texts.clear();
    slots = new int[size];
    Arrays.fill(slots, NONE);
  }

  /** What the keys of restyled matches are indices of. */
  public Replacements<T> texts() {
    return texts;
  }

  /** Gives each match the index of its text for a key, and returns how many count as matches. */
  public int restyle(Matches matches) {
    if (slots.length < mostSlots && texts.count() > slots.length) {
      forget(Integer.highestOneBit(Math.min(8 * texts.count(), 2 * mostSlots)));
    } else if (texts.units() > MOST_UNITS) {
      forget(slots.length);
    }
    int counted = 0;
    for (int i = 0; i < matches.count(); i++) {
      int match = remembered(matches.key(i), matches.start(i), matches.end(i));
      matches.setKey(i, match + 1);
      counted += style.readsContext() && holds(match + 1, matches.start(i), matches.end(i)) ? 0 : 1;
    }
    return counted;
  }

  /**
   * The index of this match's own text. Equal matches have one key, and a capital gets a slot
   * apart.
   */
  private int remembered(int key, int start, int end) {
    int opening = haystack.unit(start) ^ (end - start > 1 ? haystack.unit(start + 1) : 0);
    int slot = (2 * key + (opening & Prefixes.CASE_BIT) / Prefixes.CASE_BIT) & (slots.length - 1);
    boolean alone =
        !style.readsContext()
            || (standsApart(start - 1, -1, "(\"*")
                && standsApart(end, 1, ",.;:!?)\"*")
                && !style.readsLine(key));
    if (alone && slots[slot] != NONE && holds(slots[slot], start, end)) {
      return slots[slot];
    }
    T written = coding.encode(style.written(key, haystack, start, end, lineEnd));
    int match = texts.add(haystack.text(), start, end);
    texts.add(written, 0, coding.length(written));
    slots[slot] = alone ? match : slots[slot];
    return match;
  }

  /**
   * Whether a blank is at {@code at}, or one {@code step} beyond some {@code punctuation} there.
   */
  private boolean standsApart(int at, int step, String punctuation) {
    return isBlank(at) || (punctuation.indexOf(haystack.unit(at)) >= 0 && isBlank(at + step));
  }

  private boolean isBlank(int at) {
    return at < 0
        || at >= haystack.end()
        || haystack.unit(at) == '\r'
        || Unicode.isBlank(haystack.unit(at));
  }

  private boolean holds(int index, int start, int end) {
    return coding.equal(
        texts.pool(), texts.start(index), texts.end(index), haystack.text(), start, end);
  }
}
