package textfold.cookbook.languages;

import static textfold.cookbook.languages.Syntax.Operation.CALL;
import static textfold.cookbook.languages.Syntax.Operation.GROUP;
import static textfold.cookbook.languages.Syntax.Operation.INDEX;
import static textfold.pretty.Doc.concat;
import static textfold.pretty.Doc.group;
import static textfold.pretty.Doc.hsep;
import static textfold.pretty.Doc.indent;
import static textfold.pretty.Doc.line;
import static textfold.pretty.Doc.linebreak;
import static textfold.pretty.Doc.nest;
import static textfold.pretty.Doc.punctuate;
import static textfold.pretty.Doc.softline;
import static textfold.pretty.Doc.space;
import static textfold.pretty.Doc.text;
import static textfold.pretty.Doc.verbatim;
import static textfold.pretty.Doc.vsep;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.TreeMap;
import textfold.cookbook.languages.Syntax.Assign;
import textfold.cookbook.languages.Syntax.Branch;
import textfold.cookbook.languages.Syntax.Constant;
import textfold.cookbook.languages.Syntax.Def;
import textfold.cookbook.languages.Syntax.Evaluate;
import textfold.cookbook.languages.Syntax.Expression;
import textfold.cookbook.languages.Syntax.If;
import textfold.cookbook.languages.Syntax.Items;
import textfold.cookbook.languages.Syntax.Let;
import textfold.cookbook.languages.Syntax.Name;
import textfold.cookbook.languages.Syntax.Operation;
import textfold.cookbook.languages.Syntax.Print;
import textfold.cookbook.languages.Syntax.Return;
import textfold.cookbook.languages.Syntax.Statement;
import textfold.cookbook.languages.Syntax.Template;
import textfold.cookbook.languages.Syntax.While;
import textfold.parse.Located;
import textfold.pretty.Doc;
import textfold.text.Chars;

/**
 * Writes a script in 80 columns, and keeps its comments and single blank lines. A statement that is
 * too long is broken inside its brackets. Of the comments in a statement, the last that follows
 * code goes at its end, and the others go above it.
 */
final class Formatter {
  private static final int WIDTH = 80;
  private static final int INDENT = 4;

  /** A simple statement or the head of a block, which starts at {@code start} in the text. */
  private record Line(int depth, int start, Doc code) {}

  /** Line ends are space only inside brackets, so only there may an expression break. */
  private record Placed(Expression expression, boolean isEnclosed) {}

  private final String text;
  private final ArrayList<Line> lines = new ArrayList<>();

  /** Those that are still to be written, by their offsets. */
  private final TreeMap<Integer, String> comments = new TreeMap<>();

  private final StringBuilder out = new StringBuilder();

  private Formatter(String text) {
    this.text = text;
  }

  static String format(
      String text, List<Located<Statement>> program, List<Located<String>> comments) {
    Formatter formatter = new Formatter(text);
    comments.forEach(each -> formatter.comments.put(each.start(), each.value().stripTrailing()));
    formatter.block(0, program);
    return formatter.write();
  }

  private String write() {
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      int next = i + 1 < lines.size() ? lines.get(i + 1).start() : text.length();
      Option<Integer> last =
          List.ofAll(comments.subMap(line.start(), next).keySet()).findLast(this::followsCode);
      writeComments(line.depth(), line.start(), true);
      keepBlankLineBefore(line.start());
      writeComments(line.depth(), last.getOrElse(0), false);
      out.append(indent(INDENT * line.depth(), line.code()).render(WIDTH));
      last.forEach(at -> out.append("  ").append(comments.remove(at)));
      out.append('\n');
    }
    writeComments(0, text.length(), true);
    return out.toString();
  }

  private void writeComments(int depth, int end, boolean keepsBlankLines) {
    for (var each : comments.headMap(end).entrySet()) {
      if (keepsBlankLines) {
        keepBlankLineBefore(each.getKey());
      }
      out.append(" ".repeat(INDENT * depth)).append(each.getValue()).append('\n');
    }
    comments.headMap(end).clear();
  }

  private void keepBlankLineBefore(int offset) {
    if (!out.isEmpty() && spaceBefore(offset).concat(".").lines().count() > 2) {
      out.append('\n');
    }
  }

  private boolean followsCode(int offset) {
    return spaceBefore(offset).concat(".").lines().count() == 1;
  }

  private String spaceBefore(int offset) {
    int start = offset;
    while (start > 0 && Chars.isSpace(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, offset);
  }

  private void block(int depth, List<Located<Statement>> body) {
    body.forEach(each -> statement(depth, each.start(), each.value()));
  }

  private void statement(int depth, int start, Statement statement) {
    if (statement instanceof While loop) {
      branch(depth, "while", loop.loop());
    } else if (statement instanceof If chain) {
      branch(depth, "if", chain.branches().head());
      chain.branches().tail().forEach(later -> branch(depth, "else if", later));
    } else if (statement instanceof Def def) {
      Doc parameters = listed("(", def.parameters().map(each -> text(each.value())), "):");
      lines.add(new Line(depth, start, text("def " + def.name().value()).append(parameters)));
      block(depth + 1, def.body());
    } else {
      lines.add(new Line(depth, start, simple(statement)));
    }
  }

  private void branch(int depth, String keyword, Branch branch) {
    Doc head = branch.condition().value().fold(() -> text("else"), test -> after(keyword, test));
    lines.add(new Line(depth, branch.condition().start(), head.append(text(":"))));
    block(depth + 1, branch.body());
  }

  private Doc simple(Statement statement) {
    if (statement instanceof Let let) {
      return after("let " + let.name().value() + " =", let.value());
    } else if (statement instanceof Assign assign) {
      return after(assign.name().value() + " =", assign.value());
    } else if (statement instanceof Print print) {
      return hsep(
          punctuate(text(","), print.values().map(this::expression)).prepend(text("print")));
    } else if (statement instanceof Return result) {
      return after("return", result.value());
    }
    return expression(((Evaluate) statement).value());
  }

  private Doc after(String words, Expression value) {
    return text(words).beside(expression(value));
  }

  /** A long sum is a deep tree, so this lists its nodes, and then works from the leaves up. */
  private Doc expression(Expression whole) {
    List<Placed> nodes = List.empty();
    for (List<Placed> waiting = List.of(new Placed(whole, false)); !waiting.isEmpty(); ) {
      nodes = nodes.prepend(waiting.head());
      waiting = waiting.tail().prependAll(childrenOf(waiting.head()));
    }
    List<Doc> done = List.empty();
    for (Placed node : nodes) {
      int children = childrenOf(node).length();
      done = done.drop(children).prepend(docOf(node, done.iterator().take(children).toList()));
    }
    return done.head();
  }

  private static List<Placed> childrenOf(Placed node) {
    if (node.expression() instanceof Operation operation) {
      // Of a call or an index, only the first operand stands outside the brackets.
      boolean encloses = List.of(CALL, INDEX).contains(operation.symbol());
      boolean isEnclosed = node.isEnclosed() || operation.symbol().equals(GROUP);
      return operation
          .operands()
          .zipWithIndex((each, i) -> new Placed(each, isEnclosed || (encloses && i > 0)));
    }
    return node.expression() instanceof Items list
        ? list.items().map(each -> new Placed(each, true))
        : List.empty();
  }

  private Doc docOf(Placed node, List<Doc> children) {
    Expression expression = node.expression();
    if (expression instanceof Operation operation) {
      Doc gap = node.isEnclosed() ? softline() : space();
      return operation(operation.symbol(), children.head(), children.tail(), gap);
    } else if (expression instanceof Items) {
      return listed("[", children, "]");
    } else if (expression instanceof Name name) {
      return text(name.name().value());
    }
    Located<?> literal =
        expression instanceof Template string ? string.parts() : ((Constant) expression).value();
    // A literal is copied as it is, with any comment in its holes.
    comments.subMap(literal.start(), literal.end()).clear();
    return verbatim(text.substring(literal.start(), literal.end()));
  }

  private static Doc operation(String symbol, Doc first, List<Doc> rest, Doc gap) {
    if (symbol.equals("!") || symbol.startsWith(".")) {
      return first.append(text(symbol));
    }
    return switch (symbol) {
      case GROUP -> listed("(", List.of(first), ")");
      case CALL -> first.append(listed("(", rest, ")"));
      case INDEX -> first.append(listed("[", rest, "]"));
      case "?" -> concat(first, gap, text("? "), rest.head(), gap, text(": "), rest.last());
      case "not" -> text("not").beside(first);
      default ->
          rest.isEmpty()
              ? text(symbol).append(first)
              : concat(first, gap, text(symbol)).beside(rest.head());
    };
  }

  /** All on one line, or else each item on its own. */
  private static Doc listed(String open, List<Doc> items, String close) {
    Doc inside = nest(INDENT, linebreak().append(vsep(punctuate(text(","), items))));
    return items.isEmpty()
        ? text(open + close)
        : group(concat(text(open), inside, linebreak(), text(close)));
  }
}
