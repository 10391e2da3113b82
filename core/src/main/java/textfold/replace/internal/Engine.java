package textfold.replace.internal;

import io.vavr.collection.Iterator;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.NoSuchElementException;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Compiled keys with their replacements, and the ways to run them. Keys go by their index. */
public final class Engine {

  /** Makes something of a match: its offset, its text and the index of its key. */
  @FunctionalInterface
  public interface OnMatch<T> {
    /** The result for one match. */
    T apply(long start, String text, int key);
  }

  /**
   * The sizes that select among the engine's forms. Tests shrink them to reach every form.
   *
   * @param flatCells the most cells in a table that is not paged
   * @param tableCells the most cells in the table of shallow states
   * @param block how many units are decided at a time, when keys are short
   * @param shortText the length below which a string takes the shortcut, and is not sifted
   */
  record Tuning(int flatCells, int tableCells, int block, int shortText) {
    /** Flat to 512 KB and paged to 12 MB, in blocks that stay in the nearest caches. */
    static final Tuning DEFAULT = new Tuning(1 << 17, 3_000_000, 1 << 12, 1 << 10);
  }

  final Alphabet alphabet;
  final Automaton automaton;
  final Horizon horizon;
  final Replacements replacements;
  final @Nullable Sieve sieve;
  private final @Nullable Shortcut shortcut;

  /** The length of each key. */
  final int[] lengths;

  /** How many units, counted from a position, decide the match there. */
  final int reach;

  final int block;
  final int shortText;

  /**
   * Compiles {@code keys}. Where two start at one position, {@code choose} is given the index of
   * the longer and of the shorter, and returns the better.
   */
  public Engine(
      String[] keys,
      String[] replacements,
      boolean ignoreCase,
      boolean wholeWords,
      IntBinaryOperator choose) {
    this(keys, replacements, ignoreCase, wholeWords, choose, Tuning.DEFAULT);
  }

  Engine(
      String[] keys,
      String[] replacements,
      boolean ignoreCase,
      boolean wholeWords,
      IntBinaryOperator choose,
      Tuning tuning) {
    lengths = new int[keys.length];
    int longest = 1;
    long units = 0;
    for (int key = 0; key < keys.length; key++) {
      lengths[key] = keys[key].length();
      longest = Math.max(longest, lengths[key]);
      units += lengths[key];
    }
    reach = wholeWords ? longest + 2 : longest;
    // Every lane rereads one reach, so blocks grow with it, as far as memory reasonably allows.
    block =
        Math.max(tuning.block(), Math.min(tuning.block() / 64 * reach, Math.max(reach, 1 << 20)));
    alphabet = new Alphabet(keys, ignoreCase, wholeWords);
    automaton = new Automaton(new KeyTrie(keys, alphabet, true, choose), alphabet.size(), tuning);
    horizon = new Horizon(keys, units, alphabet);
    this.replacements = new Replacements(replacements);
    shortText = tuning.shortText();
    sieve = Sieve.of(keys, alphabet);
    boolean exact = !ignoreCase && !wholeWords;
    shortcut = exact && Shortcut.suits(keys) ? new Shortcut(keys, replacements, this::best) : null;
  }

  /** The best key at the start of {@code key}. */
  private int best(String key) {
    int[] symbols = new int[key.length()];
    alphabet.classify(key.toCharArray(), 0, symbols.length, symbols);
    return automaton.key(automaton.idAt(symbols, 0, symbols.length));
  }

  /** Replaces every match in {@code text}. */
  public String replace(String text) {
    if (shortcut != null && text.length() < shortText) {
      return shortcut.replace(text);
    }
    Pieces pieces = new Pieces();
    try {
      return splice(Scan.of(this, text), pieces) == 0 ? text : pieces.toString();
    } catch (IOException e) {
      throw new AssertionError("strings do not fail", e);
    }
  }

  /** Streams {@code in} to {@code out}, replacing every match, and returns how many there were. */
  public long replace(Reader in, Writer out) throws IOException {
    return splice(Scan.of(this, in, out), out);
  }

  /** Streams {@code in} to {@code out}, writing what {@code rewrite} gives for each match. */
  public long replace(Reader in, Writer out, OnMatch<String> rewrite) throws IOException {
    Scan scan = Scan.of(this, in, out);
    long count = 0;
    while (scan.advance()) {
      int copied = scan.from;
      for (int i = 0; i < scan.count; i++) {
        out.write(scan.text, copied, scan.starts[i] - copied);
        out.write(scan.report(i, rewrite));
        copied = scan.starts[i] + lengths[scan.keys[i]];
      }
      out.write(scan.text, copied, scan.to - copied);
      count += scan.count;
    }
    out.flush();
    return count;
  }

  /** What {@code onMatch} makes of each match in {@code text}, found a block at a time. */
  public <T> Iterator<T> find(String text, OnMatch<T> onMatch) {
    Scan scan = Scan.of(this, text);
    return new Iterator<>() {
      private int taken;

      @Override
      public boolean hasNext() {
        try {
          while (taken == scan.count) {
            taken = 0;
            if (!scan.advance()) {
              return false;
            }
          }
          return true;
        } catch (IOException e) {
          throw new AssertionError("strings do not fail", e);
        }
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return scan.report(taken++, onMatch);
      }
    };
  }

  private long splice(Scan scan, Writer out) throws IOException {
    char[] buffer = new char[0];
    long count = 0;
    while (scan.advance()) {
      if (scan.count == 0) {
        out.write(scan.text, scan.from, scan.to - scan.from);
      } else {
        buffer = buffer.length == 0 ? Replacements.bufferFor(scan) : buffer;
        replacements.splice(scan, lengths, buffer, out);
        count += scan.count;
      }
    }
    out.flush();
    return count;
  }
}
