package textfold.benchmarks.languages;

import java.util.ArrayList;
import java.util.List;

/** A syntax tree in which each node spans the text from its first token to its last. */
public record PlacedNode(Object label, int start, int end, List<PlacedNode> children) {
  static PlacedNode of(Object label, int start, int end, PlacedNode... children) {
    return new PlacedNode(label, start, end, List.of(children));
  }

  /** Copies {@code children}, so that no library gains by its own kind of list. */
  static PlacedNode ofAll(Object label, int start, int end, Iterable<PlacedNode> children) {
    var copy = new ArrayList<PlacedNode>();
    children.forEach(copy::add);
    return new PlacedNode(label, start, end, copy);
  }

  /** A node that spans its children. With none, it is empty and at offset 0. */
  static PlacedNode around(Object label, Iterable<PlacedNode> children) {
    var copy = new ArrayList<PlacedNode>();
    children.forEach(copy::add);
    return copy.isEmpty()
        ? of(label, 0, 0)
        : new PlacedNode(label, copy.get(0).start, copy.get(copy.size() - 1).end, copy);
  }

  static PlacedNode string(String text, int start, int end) {
    return of("string", start, end, of(text, start, end));
  }

  /** A head such as {@code while x}, with the statements under it. */
  static PlacedNode clause(PlacedNode head, Iterable<PlacedNode> statements) {
    PlacedNode block = around("block", statements);
    return of("clause", head.start, block.end, head, block);
  }
}
