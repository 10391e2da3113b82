package textfold.replace.internal.coding;

import textfold.replace.internal.automaton.Alphabet;
import textfold.replace.internal.reading.Tokens;

/**
 * How a text lies in an array {@code T} of <em>units</em>: UTF-16 in chars, or UTF-8 in bytes. This
 * is all that differs between the two ways into the engine.
 */
public abstract class Coding<T> {
  public abstract T allocate(int length);

  public abstract int length(T array);

  /** As {@code System.arraycopy}, which is quicker where the compiler knows the type. */
  public abstract void copy(T source, int from, T target, int to, int length);

  public abstract boolean equal(T a, int aFrom, int aTo, T b, int bFrom, int bTo);

  /** The value of one unit. Below 128, that is an ASCII character. */
  public abstract int unit(T text, int at);

  /** Whether {@code unit} is no later part of a character. */
  abstract boolean startsCharacter(int unit);

  public abstract T encode(String text);

  public abstract String decode(T text, int from, int to);

  /** How many units the character {@code c} takes. */
  public abstract int width(int c);

  /** Makes {@code out} the code points of {@code text[from, to)}, with every gap open. */
  public abstract void tokenize(T text, int from, int to, Tokens out);

  /**
   * Writes a symbol for each unit of {@code text[from, to)} to {@code out}, and says whether that
   * is right: whether every character there that could be in a key takes one unit.
   */
  public abstract boolean classifyUnits(T text, int from, int to, Alphabet alphabet, int[] out);

  /**
   * Copies each unit of {@code text[from, to)} to {@code out}, and says whether each is a
   * character.
   */
  public abstract boolean widen(T text, int from, int to, int[] out);

  /** The code point that ends at {@code at}, which is past the start of the array. */
  public abstract int codePointBefore(T text, int at);

  /** The nearest place at or before {@code at} that is not inside what could be one character. */
  public abstract int boundaryBefore(T text, int at);

  /** The bytes that a prefilter sees for the character {@code c}: one for each unit. */
  public abstract byte[] sketchOf(int c);

  /** Writes those bytes for {@code text[from, to)} to the start of {@code out}. */
  public abstract void sketch(T text, int from, int to, byte[] out);
}
