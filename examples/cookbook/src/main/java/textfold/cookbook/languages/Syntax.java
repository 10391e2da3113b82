package textfold.cookbook.languages;

import io.vavr.collection.List;
import textfold.parse.Located;

/** The tree of a {@link Script}. */
interface Syntax {
  sealed interface Expression {}

  record Constant(Object value) implements Expression {}

  record Name(Located<String> name) implements Expression {}

  record Call(Located<String> function, List<Expression> arguments) implements Expression {}

  /** An operator with its one, two or three operands. */
  record Operation(String symbol, List<Expression> operands) implements Expression {}

  sealed interface Statement {}

  record Let(Located<String> name, Expression value) implements Statement {}

  record Assign(Located<String> name, Expression value) implements Statement {}

  record Print(List<Expression> values) implements Statement {}

  record Return(Expression value) implements Statement {}

  record Evaluate(Expression value) implements Statement {}

  record Branch(Expression condition, List<Located<Statement>> body) {}

  /** A chain of any length. A final {@code else} is a branch whose condition is true. */
  record If(List<Branch> branches) implements Statement {}

  record While(Branch loop) implements Statement {}

  record Def(Located<String> name, List<Located<String>> parameters, List<Located<Statement>> body)
      implements Statement {}
}
