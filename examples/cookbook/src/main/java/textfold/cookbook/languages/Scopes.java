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
import textfold.parse.Located;

/**
 * Finds the names in a script that mean nothing. A variable is known from its {@code let} to the
 * end of its block, and a function throughout the block that defines it.
 */
final class Scopes {
  /** Where a function has its number of parameters. */
  private static final int VARIABLE = -1;

  private final ArrayList<Located<String>> mistakes = new ArrayList<>();

  private Scopes() {}

  static List<Located<String>> check(List<Located<Statement>> program) {
    Scopes scopes = new Scopes();
    scopes.block(program, HashMap.empty());
    return List.ofAll(scopes.mistakes);
  }

  private void block(List<Located<Statement>> body, Map<String, Integer> outer) {
    List<Statement> statements = body.map(Located::value);
    Map<String, Integer> known =
        statements.foldLeft(
            outer,
            (names, each) ->
                each instanceof Def def
                    ? names.put(def.name().value(), def.parameters().length())
                    : names);
    for (Statement statement : statements) {
      statement(statement, known);
      known = statement instanceof Let let ? known.put(let.name().value(), VARIABLE) : known;
    }
  }

  private void statement(Statement statement, Map<String, Integer> known) {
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
      block(
          def.body(),
          def.parameters().foldLeft(known, (names, each) -> names.put(each.value(), VARIABLE)));
    } else {
      for (Branch branch :
          statement instanceof If chain ? chain.branches() : List.of(((While) statement).loop())) {
        expressions(branch.condition().value().toList(), known);
        block(branch.body(), known);
      }
    }
  }

  /** A long sum is a deep tree, so what is left to look at waits in a list. */
  private void expressions(List<Expression> all, Map<String, Integer> known) {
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

  private void use(Located<String> name, Map<String, Integer> known) {
    String word = name.value();
    if (!known.containsKey(word)) {
      mistakes.add(
          Mistakes.at(name, word + " is not defined" + didYouMean(word, known.keysIterator())));
    }
  }

  /** What a variable holds is only known when the script runs. */
  private void call(Located<String> name, int arguments, Map<String, Integer> known) {
    int wanted = known.getOrElse(name.value(), VARIABLE);
    if (wanted != VARIABLE && wanted != arguments) {
      mistakes.add(Mistakes.at(name, name.value() + " is " + functionOf(wanted)));
    }
  }

  static String functionOf(int arguments) {
    return "a function of " + arguments + (arguments == 1 ? " argument" : " arguments");
  }
}
