package textfold.cookbook.languages;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import textfold.cookbook.languages.Syntax.Assign;
import textfold.cookbook.languages.Syntax.Call;
import textfold.cookbook.languages.Syntax.Constant;
import textfold.cookbook.languages.Syntax.Def;
import textfold.cookbook.languages.Syntax.Evaluate;
import textfold.cookbook.languages.Syntax.Expression;
import textfold.cookbook.languages.Syntax.If;
import textfold.cookbook.languages.Syntax.Let;
import textfold.cookbook.languages.Syntax.Name;
import textfold.cookbook.languages.Syntax.Operation;
import textfold.cookbook.languages.Syntax.Print;
import textfold.cookbook.languages.Syntax.Return;
import textfold.cookbook.languages.Syntax.Statement;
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

  private record Closure(Def def, Scope scope) {}

  private final Consumer<String> out;
  private Located<?> current = new Located<>("", 0, 0);

  private Interpreter(Consumer<String> out) {
    this.out = out;
  }

  /** Gives what went wrong, if anything did, at the statement where it did. */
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
      out.accept(print.values().map(value -> evaluate(value, scope)).mkString(" "));
    } else if (statement instanceof Evaluate call) {
      evaluate(call.value(), scope);
    } else if (statement instanceof Return value) {
      result = Option.some(evaluate(value.value(), scope));
    } else if (statement instanceof If chain) {
      result =
          chain
              .branches()
              .find(branch -> holds(branch.condition(), scope))
              .flatMap(branch -> block(branch.body(), scope.inner()));
    } else if (statement instanceof While loop) {
      while (result.isEmpty() && holds(loop.loop().condition(), scope)) {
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
    if (leaf instanceof Call call
        && scope.get(call.function().value()) instanceof Closure function) {
      Scope inside = function.scope().inner();
      function
          .def()
          .parameters()
          .zip(call.arguments())
          .forEach(pair -> inside.own().put(pair._1().value(), evaluate(pair._2(), scope)));
      return block(function.def().body(), inside).getOrElse(false);
    } else if (leaf instanceof Call call) {
      throw new IllegalArgumentException(call.function().value() + " is not a function");
    }
    return leaf instanceof Name name ? scope.get(name.name().value()) : ((Constant) leaf).value();
  }

  private Object apply(Operation operation, Object first, Scope scope) {
    List<Expression> rest = operation.operands().tail();
    return switch (operation.symbol()) {
      case "and" -> Arithmetic.truth(first) && holds(rest.head(), scope);
      case "or" -> Arithmetic.truth(first) || holds(rest.head(), scope);
      case "?" -> evaluate(Arithmetic.truth(first) ? rest.head() : rest.last(), scope);
      default ->
          rest.isEmpty()
              ? Arithmetic.unary(operation.symbol(), first)
              : Arithmetic.binary(operation.symbol(), first, evaluate(rest.head(), scope));
    };
  }

  private boolean holds(Expression condition, Scope scope) {
    return Arithmetic.truth(evaluate(condition, scope));
  }
}
