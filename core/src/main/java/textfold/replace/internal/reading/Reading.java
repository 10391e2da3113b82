package textfold.replace.internal.reading;

import io.vavr.collection.List;

/**
 * A way to read text: which spellings are one, and where a match may begin and end. Keys and text
 * are read in the same way, and the automaton compares the tokens that come out.
 */
public abstract class Reading {
  /**
   * Enough for the longest letter with accents, the longest scheme of a URL, and the context that a
   * style reads after a match.
   */
  static final int LOOK_AHEAD_OF_MODES = 128;

  /** Every character stands for itself, and every gap is open. */
  public static Reading plain() {
    return new Plain();
  }

  /** The gap between two word characters is closed. */
  public static Reading wholeWords() {
    return new WholeWords();
  }

  /** Whole words with their apostrophes, in canonical spelling, and no URLs. */
  public static Reading prose() {
    return new ProseReading();
  }

  /** A gap is open at the edge of an identifier, and unless {@code whole}, of each of its parts. */
  public static Reading identifiers(boolean whole) {
    return new IdentifierReading(whole ? PackedToken.PART : PackedToken.OPEN);
  }

  Reading() {}

  /**
   * Turns decoded {@code tokens} into what they are read as.
   *
   * @param before what the token before them was read as
   * @param last whether the text ends with them
   */
  public abstract void read(Tokens tokens, int before, boolean last);

  /**
   * How many later tokens can change what a token is read as. None does from beyond a space, a tab
   * or a line feed. If zero, a token depends on the character before it alone, and so reading can
   * start anywhere.
   */
  public int lookAhead() {
    return 0;
  }

  /** Whether some character would close the gap after {@code token}. */
  public boolean mayRunOn(int token) {
    return true;
  }

  /** {@code key} as its characters are read. */
  public String spelling(String key) {
    return key;
  }

  /** The characters that are read as {@code c}; none if longer spellings are too. */
  public List<Integer> twins(int c) {
    return List.of(c);
  }

  /**
   * Closes each gap between two word characters, from token {@code from} up to one that has a
   * {@code notable} trait, and returns that one's index. Words are short, so a branch on their
   * edges would often be mispredicted, and there is none.
   */
  static int joinWords(Tokens tokens, int from, int before, int notable) {
    int[] values = tokens.values();
    int previous = Unicode.traits(PackedToken.codePoint(before));
    int at = from;
    for (int end = (previous & notable) == 0 ? tokens.size() : from; at < end; at++) {
      int traits = Unicode.traits(PackedToken.codePoint(values[at]));
      if ((traits & notable) != 0) {
        break;
      }
      values[at] |= (previous & traits & Unicode.WORD) * PackedToken.JOINED;
      previous = traits;
    }
    return at;
  }

  public final boolean isPlain() {
    return this instanceof Plain;
  }

  public final boolean isWholeWords() {
    return this instanceof WholeWords;
  }

  private static final class Plain extends Reading {
    @Override
    public void read(Tokens tokens, int before, boolean last) {}

    @Override
    public boolean mayRunOn(int token) {
      return false;
    }
  }

  private static final class WholeWords extends Reading {
    @Override
    public void read(Tokens tokens, int before, boolean last) {
      joinWords(tokens, 0, before, 0);
    }

    @Override
    public boolean mayRunOn(int token) {
      return Unicode.isWord(PackedToken.codePoint(token));
    }
  }
}
