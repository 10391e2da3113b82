package textfold.replace.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Replaces a few exact keys in a short string, where setting up a {@link Scan} would cost more than
 * the work. It keeps each key's next occurrence, from the JVM's vectorised {@code indexOf}.
 */
final class Shortcut {
  private static final int MOST_KEYS = 8;
  private static final int NOWHERE = Integer.MAX_VALUE;

  /** The keys, longest first. */
  private final String[] needles;

  /** The length and the replacement of the best key, where each needle is the longest found. */
  private final int[] lengths;

  private final String[] replacements;

  /** {@code choose} is given the index of a longer and of a shorter key and returns the better. */
  Shortcut(String[] keys, String[] replacements, IntBinaryOperator choose) {
    needles = keys.clone();
    Arrays.sort(needles, Comparator.comparingInt(String::length).reversed());
    this.lengths = new int[keys.length];
    this.replacements = new String[keys.length];
    for (int i = 0; i < needles.length; i++) {
      int key = bestAtStartOf(needles[i], Arrays.asList(keys), choose);
      this.lengths[i] = keys[key].length();
      this.replacements[i] = replacements[key];
    }
  }

  /** Equal keys compete from the place of the first of them, and the last of them is applied. */
  private int bestAtStartOf(String text, List<String> keys, IntBinaryOperator choose) {
    int best = keys.indexOf(text);
    for (String needle : needles) {
      if (needle.length() < text.length() && text.startsWith(needle)) {
        best = choose.applyAsInt(best, keys.indexOf(needle));
      }
    }
    return keys.lastIndexOf(keys.get(best));
  }

  static boolean suits(String[] keys) {
    return keys.length <= MOST_KEYS;
  }

  /**
   * Whether {@code text} has no key, if {@code mostSteps} comparisons for each are sure to tell.
   */
  boolean rulesOut(String text, long mostSteps) {
    for (String needle : needles) {
      if ((long) needle.length() * text.length() > mostSteps || find(needle, text, 0) != NOWHERE) {
        return false;
      }
    }
    return true;
  }

  String replace(String text) {
    for (int i = 0; i < needles.length; i++) {
      int at = find(needles[i], text, 0);
      if (at != NOWHERE) {
        int[] next = new int[needles.length];
        Arrays.fill(next, -1);
        Arrays.fill(next, 0, i, NOWHERE);
        next[i] = at;
        return splice(text, next);
      }
    }
    return text;
  }

  /** {@code next} has each needle's first occurrence, or -1 if that is not known yet. */
  private String splice(String text, int[] next) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int copied = 0; ; ) {
      int first = 0;
      for (int i = 0; i < next.length; i++) {
        next[i] = next[i] < copied ? find(needles[i], text, copied) : next[i];
        first = next[i] < next[first] ? i : first;
      }
      // A substring is appended in bulk, and a range unit by unit.
      if (next[first] == NOWHERE) {
        return out.append(text.substring(copied)).toString();
      }
      out.append(text.substring(copied, next[first])).append(replacements[first]);
      copied = next[first] + lengths[first];
    }
  }

  /** The search for one unit is faster than that for a string, so it goes first if it may fail. */
  private static int find(String needle, String text, int from) {
    char first = needle.charAt(0);
    boolean common = first >= 'a' && first <= 'z' && needle.length() > 1;
    int at = common ? from : text.indexOf(first, from);
    at = at < 0 || needle.length() == 1 ? at : text.indexOf(needle, at);
    return at < 0 ? NOWHERE : at;
  }
}
