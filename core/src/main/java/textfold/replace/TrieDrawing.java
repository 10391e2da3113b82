package textfold.replace;

import io.vavr.Tuple2;
import java.util.ArrayDeque;
import java.util.Deque;
import textfold.text.Show;
import textfold.trie.Trie;

/** Draws a trie in the style of Haskell's {@code Data.Tree.drawForest}. */
final class TrieDrawing {
  private TrieDrawing() {}

  /** A branch to draw: what precedes its label, and what precedes the lines below it. */
  private record Limb(String lead, String indent, int character, Trie<?> trie) {}

  static String draw(Trie<?> trie) {
    StringBuilder out = new StringBuilder();
    trie.value().forEach(value -> out.append(" - ").append(Show.show(value)).append("\n\n"));
    trie.branches().forEach((c, branch) -> drawTree(new Limb("", "", c, branch), out));
    return out.toString();
  }

  private static void drawTree(Limb root, StringBuilder out) {
    Deque<Limb> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Limb limb = pending.pop();
      out.append(limb.lead()).appendCodePoint(limb.character());
      Trie<?> node = limb.trie();
      while (node.value().isEmpty() && node.branches().size() == 1) {
        out.appendCodePoint(node.branches().head()._1());
        node = node.branches().head()._2();
      }
      node.value().forEach(value -> out.append(" - ").append(Show.show(value)));
      out.append('\n');
      pushBranches(node, limb.indent(), pending);
    }
    out.append('\n');
  }

  private static <V> void pushBranches(Trie<V> node, String indent, Deque<Limb> pending) {
    boolean last = true;
    for (Tuple2<Integer, Trie<V>> branch : node.branches().toList().reverse()) {
      String lead = indent + "|\n" + indent + (last ? "`- " : "+- ");
      pending.push(new Limb(lead, indent + (last ? "   " : "|  "), branch._1(), branch._2()));
      last = false;
    }
  }
}
