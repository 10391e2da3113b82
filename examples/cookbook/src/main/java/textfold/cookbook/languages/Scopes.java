package textfold.cookbook.languages;

import static textfold.parse.Suggestions.didYouMean;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;
import textfold.cookbook.languages.Syntax.Assign;
import textfold.cookbook.languages.Syntax.Branch;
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
import textfold.editor.Definition;
import textfold.editor.Span;
import textfold.parse.Located;

/**
 * Finds what each name in a script refers to, and the names that mean nothing. A variable is known
 * from its {@code let} to the end of its block, and a function throughout the block that defines
 * it.
 */
final class Scopes {
  /** Where a function has its number of parameters. */
  private static final int VARIABLE = -1;

  /** A definition, and the uses that have been found so far. */
  private record Binding(
      Located<String> name, String kind, int arity, Span scope, ArrayList<Span> uses) {}

  private final ArrayList<Located<String>> mistakes = new ArrayList<>();
  private final ArrayList<Binding> bindings = new ArrayList<>();

  private Scopes() {}

  static Scopes of(List<Located<Statement>> program) {
    Scopes scopes = new Scopes();
    scopes.block(program, new Span(0, Integer.MAX_VALUE), HashMap.empty());
    return scopes;
  }

  List<Located<String>> mistakes() {
    return List.ofAll(mistakes);
  }

  /** In the order of the text. */
  List<Definition> definitions() {
    return List.ofAll(bindings)
        .map(
            each ->
                new Definition(
                    each.name(),
                    each.kind(),
                    each.scope(),
                    List.ofAll(each.uses()).sortBy(Span::start)))
        .sortBy(each -> each.name().start());
  }

  private Map<String, Binding> define(
      Located<String> name, String kind, int arity, Span scope, Map<String, Binding> known) {
    Binding binding = new Binding(name, kind, arity, scope, new ArrayList<>());
    bindings.add(binding);
    return known.put(name.value(), binding);
  }

  /** A block's {@code extent} takes in the blank lines after it, where more may be typed. */
  private void block(List<Located<Statement>> body, Span extent, Map<String, Binding> outer) {
    Map<String, Binding> known = outer;
    for (Located<Statement> each : body) {
      if (each.value() instanceof Def def) {
        known = define(def.name(), "function", def.parameters().length(), extent, known);
      }
    }
    for (List<Located<Statement>> rest = body; !rest.isEmpty(); rest = rest.tail()) {
      int end = rest.tail().isEmpty() ? extent.end() : rest.tail().head().start() - 1;
      statement(rest.head().value(), end, known);
      if (rest.head().value() instanceof Let let) {
        Span scope = new Span(rest.head().end() + 1, extent.end());
        known = define(let.name(), "variable", VARIABLE, scope, known);
      }
    }
  }

  private void statement(Statement statement, int end, Map<String, Binding> known) {
    if (statement instanceof Let let) {
      expressions(List.of(let.value()), known);
    } else if (statement instanceof Assign assign) {
      expressions(List.of(new Name(assign.name()), assign.value()), known);
    } else if (statement instanceof Print print) {
      expressions(print.values(), known);
    } else if (statement instanceof Return result) {
      expressions(List.of(result.value()), known);
    } else if (statement instanceof Evaluate call) {
      expressions(List.of(call.value()), known);
    } else if (statement instanceof Def def) {
      Span body = new Span(def.parameters().lastOption().getOrElse(def.name()).end() + 1, end);
      block(
          def.body(),
          body,
          def.parameters()
              .foldLeft(known, (names, each) -> define(each, "parameter", VARIABLE, body, names)));
    } else {
      branches(
          statement instanceof If chain ? chain.branches() : List.of(((While) statement).loop()),
          end,
          known);
    }
  }

  private void branches(List<Branch> all, int end, Map<String, Binding> known) {
    for (List<Branch> rest = all; !rest.isEmpty(); rest = rest.tail()) {
      Branch branch = rest.head();
      int last = rest.tail().isEmpty() ? end : rest.tail().head().condition().start() - 1;
      expressions(branch.condition().value().toList(), known);
      block(branch.body(), new Span(branch.condition().end(), last), known);
    }
  }

  /** A long sum is a deep tree, so what is left to look at waits in a list. */
  private void expressions(List<Expression> all, Map<String, Binding> known) {
    for (List<Expression> waiting = all; !waiting.isEmpty(); ) {
      Expression next = waiting.head();
      waiting = waiting.tail();
      if (next instanceof Name name) {
        use(name.name(), known);
      } else if (next instanceof Items list) {
        waiting = waiting.prependAll(list.items());
      } else if (next instanceof Template string) {
        waiting = waiting.prependAll(string.parts().value().flatMap(part -> part));
      } else if (next instanceof Operation operation) {
        if (operation.symbol().equals(Operation.CALL)
            && operation.operands().head() instanceof Name function) {
          call(function.name(), operation.operands().length() - 1, known);
        }
        waiting = waiting.prependAll(operation.operands());
      }
    }
  }

  private void use(Located<String> name, Map<String, Binding> known) {
    String word = name.value();
    if (known.containsKey(word)) {
      known.get(word).get().uses().add(Span.of(name));
    } else {
      mistakes.add(
          Mistakes.at(name, word + " is not defined" + didYouMean(word, known.keysIterator())));
    }
  }

  /** What a variable holds is only known when the script runs. */
  private void call(Located<String> name, int arguments, Map<String, Binding> known) {
    int wanted = known.get(name.value()).map(Binding::arity).getOrElse(VARIABLE);
    if (wanted != VARIABLE && wanted != arguments) {
      mistakes.add(Mistakes.at(name, name.value() + " is " + functionOf(wanted)));
    }
  }

  static String functionOf(int arguments) {
    return "a function of " + arguments + (arguments == 1 ? " argument" : " arguments");
  }
}
