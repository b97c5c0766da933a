package ndprove.curry.translate.rewrite;

import java.util.List;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;

/** A recursive operation that {@link Fusion} has found, with a body in terms of the variables. */
record Loop(FlatOperation operation, List<Variable> variables, FlatTerm body) {
  /** Gives the operation its body, and calls it. */
  FlatTerm define() {
    Simplifier.define(operation, variables, body);
    return operation.call(variables);
  }

  long recursiveCalls() {
    return FlatTerms.all(body).stream()
        .filter(part -> part instanceof Call call && call.operation() == operation)
        .count();
  }

  /** Drops the variables that only go into each other's next values. */
  Loop withoutIdleVariables() {
    Loop smaller = keeping(List.of());
    while (true) {
      FlatTerm rest = smaller.body;
      List<Variable> used =
          variables.stream().filter(each -> FlatTerms.mentions(rest, each)).toList();
      if (used.equals(smaller.variables)) {
        return smaller;
      }
      smaller = keeping(used);
    }
  }

  private Loop keeping(List<Variable> kept) {
    FlatOperation smaller = operation.variant(List.of(), Typing.DERIVED, kept, operation.result());
    return new Loop(smaller, kept, Simplifier.simplify(redirect(body, smaller, kept)));
  }

  private FlatTerm redirect(FlatTerm start, FlatOperation smaller, List<Variable> kept) {
    FlatTerm term = FlatTerms.map(start, part -> redirect(part, smaller, kept));
    return term instanceof Call call && call.operation().equals(operation)
        ? new Call(
            smaller,
            Lists.map(kept, each -> call.arguments().get(variables.indexOf(each))),
            call.type())
        : term;
  }
}
