package textfold.parse.internal.lexing;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple2;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Words in a tree of arrays, to find the longest one at a place without allocating on the way. */
public final class WordTree<V> {
  /** The value of a word, and where it ends in a text. */
  public record Found<V>(V value, int end) {}

  /** Up to so many children are quicker to go through than to halve. */
  private static final int FEW = 8;

  private static final class Node<V> {
    private int[] characters = {};

    @SuppressWarnings("unchecked") // It is empty.
    private Node<V>[] children = (Node<V>[]) new Node<?>[0];

    private @Nullable V value;

    @Nullable Node<V> child(int c) {
      int index =
          characters.length > FEW ? Arrays.binarySearch(characters, c) : characters.length - 1;
      while (index >= 0 && characters[index] != c) {
        index--;
      }
      return index < 0 ? null : children[index];
    }

    Node<V> grow(int c) {
      int index = Arrays.binarySearch(characters, c);
      if (index < 0) {
        index = -index - 1;
        int size = characters.length;
        characters = Arrays.copyOf(characters, size + 1);
        children = Arrays.copyOf(children, size + 1);
        System.arraycopy(characters, index, characters, index + 1, size - index);
        System.arraycopy(children, index, children, index + 1, size - index);
        characters[index] = c;
        children[index] = new Node<>();
      }
      return children[index];
    }
  }

  private final Node<V> root = new Node<>();
  private final boolean ignoreCase;

  /** Of two equal words the last wins. */
  public WordTree(Iterable<Tuple2<String, V>> words, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    for (Tuple2<String, V> word : words) {
      Node<V> node = root;
      for (int c : word._1().codePoints().map(this::fold).toArray()) {
        node = node.grow(c);
      }
      node.value = word._2();
    }
  }

  /** The longest word at {@code from} that does not end inside one of {@code names}, or null. */
  public @Nullable Found<V> longest(CharSequence text, int from, int end, @Nullable Names names) {
    V best = null;
    int bestEnd = from;
    int at = from;
    for (Node<V> node = root; node != null; ) {
      if (node.value != null && (names == null || !names.isInside(text, at, end))) {
        best = node.value;
        bestEnd = at;
      }
      int c = at < end ? Character.codePointAt(text, at) : NONE;
      node = c == NONE ? null : node.child(fold(c));
      at += Character.charCount(c);
    }
    return best == null ? null : new Found<>(best, bestEnd);
  }

  private int fold(int c) {
    return ignoreCase ? foldCase(c) : c;
  }

  static int foldCase(int c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
