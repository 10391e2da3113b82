package textfold.parse;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple2;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.text.Matchers;

/** Words in a tree of arrays, to find the longest one at a place without allocating on the way. */
final class WordTree<V> {
  record Found<V>(V value, int end) {}

  private static final class Node<V> {
    private int[] characters = {};
    private final java.util.List<Node<V>> children = new java.util.ArrayList<>(0);
    private @Nullable V value;
  }

  private final Node<V> root = new Node<>();
  private final boolean ignoreCase;

  /** Of two equal words the last wins. */
  WordTree(Iterable<Tuple2<String, V>> words, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    for (Tuple2<String, V> word : words) {
      Node<V> node = root;
      for (int c : word._1().codePoints().map(this::fold).toArray()) {
        node = grow(node, c);
      }
      node.value = word._2();
    }
  }

  private static <V> Node<V> grow(Node<V> node, int c) {
    int index = Arrays.binarySearch(node.characters, c);
    if (index < 0) {
      index = -index - 1;
      int[] more = Arrays.copyOf(node.characters, node.characters.length + 1);
      System.arraycopy(more, index, more, index + 1, node.characters.length - index);
      more[index] = c;
      node.characters = more;
      node.children.add(index, new Node<>());
    }
    return node.children.get(index);
  }

  /** The longest word at {@code from} whose end {@code mayEnd} matches at, or null. */
  @Nullable Found<V> longest(CharSequence text, int from, int end, Matchers.Matcher mayEnd) {
    V best = null;
    int bestEnd = from;
    Node<V> node = root;
    for (int at = from; ; ) {
      if (node.value != null && mayEnd.endOfMatch(text, at, end) != NONE) {
        best = node.value;
        bestEnd = at;
      }
      int c = at < end ? Character.codePointAt(text, at) : NONE;
      int index = c == NONE ? NONE : Arrays.binarySearch(node.characters, fold(c));
      if (index < 0) {
        return best == null ? null : new Found<>(best, bestEnd);
      }
      node = node.children.get(index);
      at += Character.charCount(c);
    }
  }

  private int fold(int c) {
    return ignoreCase ? foldCase(c) : c;
  }

  static int foldCase(int c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
