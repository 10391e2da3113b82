package textfold.benchmarks.languages;

import java.util.ArrayList;
import java.util.List;

/** A syntax tree without places. Its label is a keyword, an operator, a name or a number. */
public record Node(Object label, List<Node> children) {
  /** A node with a fixed number of children. */
  public static Node of(Object label, Node... children) {
    return new Node(label, List.of(children));
  }

  /** Copies {@code children}, so that no library gains by its own kind of list. */
  public static Node ofAll(Object label, Iterable<Node> children) {
    var copy = new ArrayList<Node>();
    children.forEach(copy::add);
    return new Node(label, copy);
  }

  static Node string(String text) {
    return of("string", of(text));
  }
}
