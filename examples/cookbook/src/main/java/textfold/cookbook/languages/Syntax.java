package textfold.cookbook.languages;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import textfold.parse.Located;

/** The tree of a {@link Script}. */
interface Syntax {
  sealed interface Expression {}

  record Constant(Located<Object> value) implements Expression {}

  /** A string, as its pieces of text and its holes. */
  record Template(Located<List<Either<String, Expression>>> parts) implements Expression {}

  record Items(List<Expression> items) implements Expression {}

  record Name(Located<String> name) implements Expression {}

  /** An operator with its operands in the order of the text. */
  record Operation(Located<String> operator, List<Expression> operands) implements Expression {
    static final String GROUP = "brackets";
    static final String CALL = "a call";
    static final String INDEX = "an index";

    /** One of the three names above, a field with its dot, or the operator as it is declared. */
    String symbol() {
      return operator.value();
    }
  }

  sealed interface Statement {}

  record Let(Located<String> name, Expression value) implements Statement {}

  record Assign(Located<String> name, Expression value) implements Statement {}

  record Print(List<Expression> values) implements Statement {}

  record Return(Expression value) implements Statement {}

  record Evaluate(Expression value) implements Statement {}

  /** The condition has the place of its whole line. A final {@code else} has none. */
  record Branch(Located<Option<Expression>> condition, List<Located<Statement>> body) {}

  /** A chain of any length. */
  record If(List<Branch> branches) implements Statement {}

  record While(Branch loop) implements Statement {}

  record Def(Located<String> name, List<Located<String>> parameters, List<Located<Statement>> body)
      implements Statement {}
}
