package ndprove.curry.translate.flat;

import java.util.List;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Call;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Operation;
import ndprove.curry.core.Operation.Typing;

/** A recursive operation that {@link Fusion} has found, with a body in terms of the variables. */
record Loop(Operation operation, List<Variable> variables, Expression body) {
  /** Gives the operation its body, and calls it. */
  Expression define() {
    Simplifier.define(operation, variables, body);
    return operation.call(variables);
  }

  long recursiveCalls() {
    return Expressions.all(body).stream()
        .filter(part -> part instanceof Call call && call.operation() == operation)
        .count();
  }

  /** Drops the variables that only go into each other's next values. */
  Loop withoutIdleVariables() {
    Loop smaller = keeping(List.of());
    while (true) {
      Expression rest = smaller.body;
      List<Variable> used =
          variables.stream().filter(each -> Expressions.mentions(rest, each)).toList();
      if (used.equals(smaller.variables)) {
        return smaller;
      }
      smaller = keeping(used);
    }
  }

  private Loop keeping(List<Variable> kept) {
    Operation smaller = operation.variant(List.of(), Typing.DERIVED, kept, operation.result());
    return new Loop(smaller, kept, Simplifier.simplify(redirect(body, smaller, kept)));
  }

  private Expression redirect(Expression start, Operation smaller, List<Variable> kept) {
    Expression term = Expressions.map(start, part -> redirect(part, smaller, kept));
    return term instanceof Call call && call.operation().equals(operation)
        ? new Call(
            smaller,
            Lists.map(kept, each -> call.arguments().get(variables.indexOf(each))),
            call.type())
        : term;
  }
}
