package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Local;

/** A recursive operation that {@link Fusion} has found, with a body in terms of the variables. */
record Loop(Operation operation, List<Local> variables, Term body) {
  /** Gives the operation its body, and calls it. */
  Term define() {
    Term function = new Lambda(variables, body);
    operation.define(
        () -> Simplifier.simplify(new Apply(function, List.copyOf(operation.parameters()))));
    return new Call(operation, List.copyOf(variables));
  }

  int recursiveCalls() {
    List<Term> parts = new ArrayList<>();
    Terms.walk(body, parts::add);
    parts.removeIf(part -> !(part instanceof Call call && call.operation().equals(operation)));
    return parts.size();
  }

  /** Drops the variables that only go into each other's next values. */
  Loop withoutIdleVariables() {
    Loop smaller = keeping(List.of());
    while (true) {
      Term rest = smaller.body;
      List<Local> used = variables.stream().filter(each -> Terms.mentions(rest, each)).toList();
      if (used.equals(smaller.variables)) {
        return smaller;
      }
      smaller = keeping(used);
    }
  }

  private Loop keeping(List<Local> kept) {
    Operation smaller =
        new Operation(
            operation.name(),
            operation.span(),
            operation.role(),
            null,
            Terms.map(kept, variable -> new Local(variable.hint())));
    return new Loop(smaller, kept, Simplifier.simplify(redirect(body, smaller, kept)));
  }

  private Term redirect(Term start, Operation smaller, List<Local> kept) {
    Term term = Terms.map(start, part -> redirect(part, smaller, kept));
    return term instanceof Call call && call.operation().equals(operation)
        ? new Call(smaller, Terms.map(kept, each -> call.arguments().get(variables.indexOf(each))))
        : term;
  }
}
