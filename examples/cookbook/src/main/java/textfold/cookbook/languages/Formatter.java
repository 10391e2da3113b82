package textfold.cookbook.languages;

import io.vavr.collection.List;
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
import textfold.parse.LineIndex;
import textfold.parse.Located;

/**
 * Writes a script with one statement on each line. A comment stays at the end of a statement's
 * first line if it was there. Any other gets a line of its own, before the next statement.
 */
final class Formatter {
  private static final String INDENT = "    ";

  private final String text;
  private final LineIndex lines;

  /** Those that are still to be written, by their offsets. */
  private final TreeMap<Integer, String> comments = new TreeMap<>();

  private final StringBuilder out = new StringBuilder();

  private Formatter(String text) {
    this.text = text;
    lines = new LineIndex(text);
  }

  static String format(
      String text, List<Located<Statement>> program, List<Located<String>> comments) {
    Formatter formatter = new Formatter(text);
    comments.forEach(each -> formatter.comments.put(each.start(), each.value().stripTrailing()));
    formatter.block("", program);
    formatter.commentsBefore("", text.length());
    return formatter.out.toString();
  }

  private void block(String indent, List<Located<Statement>> body) {
    body.forEach(each -> statement(indent, each.start(), each.value()));
  }

  private void statement(String indent, int start, Statement statement) {
    if (statement instanceof Let let) {
      line(indent, start, "let " + let.name().value() + " = " + show(let.value()));
    } else if (statement instanceof Assign assign) {
      line(indent, start, assign.name().value() + " = " + show(assign.value()));
    } else if (statement instanceof Print print) {
      line(indent, start, print.values().map(this::show).mkString("print ", ", ", "").strip());
    } else if (statement instanceof Return result) {
      line(indent, start, "return " + show(result.value()));
    } else if (statement instanceof Evaluate call) {
      line(indent, start, show(call.value()));
    } else if (statement instanceof While loop) {
      branch(indent, "while ", loop.loop());
    } else if (statement instanceof If chain) {
      branch(indent, "if ", chain.branches().head());
      chain.branches().tail().forEach(later -> branch(indent, "else if ", later));
    } else if (statement instanceof Def def) {
      line(
          indent,
          start,
          "def "
              + def.name().value()
              + def.parameters().map(Located::value).mkString("(", ", ", "):"));
      block(indent + INDENT, def.body());
    }
  }

  private void branch(String indent, String keyword, Branch branch) {
    line(
        indent,
        branch.condition().start(),
        branch.condition().value().fold(() -> "else", test -> keyword + show(test)) + ":");
    block(indent + INDENT, branch.body());
  }

  private void line(String indent, int start, String code) {
    commentsBefore(indent, start);
    out.append(indent).append(code);
    if (!code.contains("\n")
        && !comments.isEmpty()
        && lines.line(comments.firstKey()) == lines.line(start)) {
      out.append("  ").append(comments.remove(comments.firstKey()));
    }
    out.append('\n');
  }

  private void commentsBefore(String indent, int offset) {
    comments.headMap(offset).values().forEach(each -> out.append(indent).append(each).append('\n'));
    comments.headMap(offset).clear();
  }

  /**
   * A long sum is a deep tree, so the strings and expressions still to be written wait in a list.
   */
  private String show(Expression expression) {
    StringBuilder shown = new StringBuilder();
    for (List<Object> waiting = List.of(expression); !waiting.isEmpty(); ) {
      if (waiting.head() instanceof Expression next) {
        waiting = waiting.tail().prependAll(partsOf(next));
      } else {
        shown.append(waiting.head());
        waiting = waiting.tail();
      }
    }
    return shown.toString();
  }

  private List<Object> partsOf(Expression expression) {
    if (expression instanceof Operation operation) {
      return partsOf(operation.symbol(), operation.operands().head(), operation.operands().tail());
    } else if (expression instanceof Items list) {
      return listed("[", list.items(), "]");
    } else if (expression instanceof Name name) {
      return List.of(name.name().value());
    }
    Located<?> literal =
        expression instanceof Template string ? string.parts() : ((Constant) expression).value();
    // A literal is copied as it is, with any comment in its holes.
    comments.subMap(literal.start(), literal.end()).clear();
    return List.of(text.substring(literal.start(), literal.end()));
  }

  private static List<Object> partsOf(String symbol, Expression first, List<Expression> rest) {
    if (symbol.equals("!") || symbol.startsWith(".")) {
      return List.of(first, symbol);
    }
    return switch (symbol) {
      case Operation.GROUP -> List.of("(", first, ")");
      case Operation.CALL -> listed("(", rest, ")").prepend(first);
      case Operation.INDEX -> listed("[", rest, "]").prepend(first);
      case "?" -> List.of(first, " ? ", rest.head(), " : ", rest.last());
      case "not" -> List.of("not ", first);
      default ->
          rest.isEmpty() ? List.of(symbol, first) : List.of(first, " " + symbol + " ", rest.head());
    };
  }

  private static List<Object> listed(String open, List<Expression> items, String close) {
    return List.<Object>narrow(items).intersperse(", ").prepend(open).append(close);
  }
}
