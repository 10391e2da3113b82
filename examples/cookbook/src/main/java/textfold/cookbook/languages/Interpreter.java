package textfold.cookbook.languages;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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

/** Runs a script whose names have been checked. */
final class Interpreter {
  private record Scope(Map<String, Object> own, @Nullable Scope outer) {
    /** A function may be called before the {@code let} of a name that it uses has run. */
    Map<String, Object> holding(String name) {
      for (Scope scope = this; scope != null; scope = scope.outer) {
        if (scope.own.containsKey(name)) {
          return scope.own;
        }
      }
      throw new IllegalArgumentException(name + " has no value yet");
    }

    Object get(String name) {
      return requireNonNull(holding(name).get(name));
    }

    Scope inner() {
      return new Scope(new HashMap<>(), this);
    }
  }

  private record Closure(Def def, Scope scope) {
    @Override
    public String toString() {
      return "the function " + def.name().value();
    }
  }

  private final Consumer<String> out;
  private Located<?> current = new Located<>("", 0, 0);

  private Interpreter(Consumer<String> out) {
    this.out = out;
  }

  /** Gives what went wrong, if anything did, at the operator or else the statement where it did. */
  static Option<Located<String>> run(List<Located<Statement>> program, Consumer<String> out) {
    Interpreter interpreter = new Interpreter(out);
    try {
      interpreter.block(program, new Scope(new HashMap<>(), null));
      return Option.none();
    } catch (IllegalArgumentException | ArithmeticException e) {
      return Option.some(Mistakes.at(interpreter.current, String.valueOf(e.getMessage())));
    } catch (StackOverflowError e) {
      return Option.some(Mistakes.at(interpreter.current, "this is nested too deeply to run"));
    }
  }

  /** The value of the {@code return} that ended the block, if one did. */
  private Option<Object> block(List<Located<Statement>> body, Scope scope) {
    for (Located<Statement> each : body) {
      if (each.value() instanceof Def def) {
        scope.own().put(def.name().value(), new Closure(def, scope));
      }
    }
    Option<Object> result = Option.none();
    for (List<Located<Statement>> rest = body;
        result.isEmpty() && !rest.isEmpty();
        rest = rest.tail()) {
      Located<?> outer = current;
      current = rest.head();
      result = execute(rest.head().value(), scope);
      current = outer;
    }
    return result;
  }

  private Option<Object> execute(Statement statement, Scope scope) {
    Option<Object> result = Option.none();
    if (statement instanceof Let let) {
      scope.own().put(let.name().value(), evaluate(let.value(), scope));
    } else if (statement instanceof Assign assign) {
      scope
          .holding(assign.name().value())
          .put(assign.name().value(), evaluate(assign.value(), scope));
    } else if (statement instanceof Print print) {
      out.accept(
          print.values().map(value -> Arithmetic.show(evaluate(value, scope))).mkString(" "));
    } else if (statement instanceof Evaluate call) {
      evaluate(call.value(), scope);
    } else if (statement instanceof Return value) {
      result = Option.some(evaluate(value.value(), scope));
    } else if (statement instanceof If chain) {
      result =
          chain
              .branches()
              .find(branch -> holds(branch, scope))
              .flatMap(branch -> block(branch.body(), scope.inner()));
    } else if (statement instanceof While loop) {
      while (result.isEmpty() && holds(loop.loop(), scope)) {
        result = block(loop.loop().body(), scope.inner());
      }
    }
    return result;
  }

  /** A long sum leans to the left, so that side is walked with a loop. */
  private Object evaluate(Expression expression, Scope scope) {
    List<Operation> above = List.empty();
    Expression leaf = expression;
    while (leaf instanceof Operation operation) {
      above = above.prepend(operation);
      leaf = operation.operands().head();
    }
    return above.foldLeft(
        valueOf(leaf, scope), (first, operation) -> apply(operation, first, scope));
  }

  private Object valueOf(Expression leaf, Scope scope) {
    if (leaf instanceof Items list) {
      return list.items().map(item -> evaluate(item, scope)).toVector();
    } else if (leaf instanceof Template string) {
      return string
          .parts()
          .value()
          .map(part -> part.fold(text -> text, hole -> Arithmetic.show(evaluate(hole, scope))))
          .mkString();
    }
    return leaf instanceof Name name
        ? scope.get(name.name().value())
        : ((Constant) leaf).value().value();
  }

  private Object apply(Operation operation, Object first, Scope scope) {
    List<Expression> rest = operation.operands().tail();
    Located<?> outer = current;
    current = operation.operator();
    Object value =
        switch (operation.symbol()) {
          case Operation.GROUP -> first;
          case Operation.CALL -> call(first, rest.map(argument -> evaluate(argument, scope)));
          case Operation.INDEX -> Arithmetic.index(first, evaluate(rest.head(), scope));
          case "and" -> Arithmetic.truth(first) && Arithmetic.truth(evaluate(rest.head(), scope));
          case "or" -> Arithmetic.truth(first) || Arithmetic.truth(evaluate(rest.head(), scope));
          case "?" -> evaluate(Arithmetic.truth(first) ? rest.head() : rest.last(), scope);
          default ->
              rest.isEmpty()
                  ? Arithmetic.unary(operation.symbol(), first)
                  : Arithmetic.binary(operation.symbol(), first, evaluate(rest.head(), scope));
        };
    current = outer;
    return value;
  }

  private Object call(Object callee, List<Object> arguments) {
    if (!(callee instanceof Closure function)) {
      throw new IllegalArgumentException(Arithmetic.kind(callee) + " is not a function");
    }
    List<Located<String>> parameters = function.def().parameters();
    if (parameters.length() != arguments.length()) {
      throw new IllegalArgumentException("this calls " + Scopes.functionOf(parameters.length()));
    }
    Scope inside = function.scope().inner();
    parameters.zip(arguments).forEach(pair -> inside.own().put(pair._1().value(), pair._2()));
    return block(function.def().body(), inside).getOrElse(false);
  }

  private boolean holds(Branch branch, Scope scope) {
    return branch.condition().value().forAll(test -> Arithmetic.truth(evaluate(test, scope)));
  }
}
