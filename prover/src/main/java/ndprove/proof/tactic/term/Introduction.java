package ndprove.proof.tactic.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.OpenClause;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** {@code intro}: more patterns where the clause can take them, and otherwise a λ. */
public record Introduction(ProofState state) {
  /** If a step names an argument that is still in the goal, introduces all up to that one. */
  public ProofState upTo(Expression subject) {
    String name = Syntax.nameOf(subject);
    List<String> names = new ArrayList<>();
    Value rest = state.target();
    while (name != null
        && state.context().local(name) == null
        && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (!pi.binder().hidden()) {
        names.add(nameFor(pi, names));
      }
      if (names.contains(name)) {
        return introduce(names);
      }
      rest = pi.instantiate(pi.fresh());
    }
    return state;
  }

  // The statement's own name for an argument may shadow a definition, as it does there.
  private String nameFor(Value.Pi pi, Collection<String> avoided) {
    String own = pi.binder().name();
    Context context = state.context();
    boolean usable =
        !own.equals("_")
            && Words.isName(own)
            && !avoided.contains(own)
            && context.local(own) == null
            && !Notations.isConstructor(own, context);
    return usable ? own : Variables.fresh(Variables.suggest(pi), avoided::contains, context);
  }

  /** Without names, it takes every argument. */
  public ProofState introduce(List<String> explicit) {
    Deque<String> given = new ArrayDeque<>(explicit);
    boolean all = given.isEmpty();
    List<String> names = new ArrayList<>();
    List<Binder> variables = new ArrayList<>();
    Value rest = state.target();
    while ((all || !given.isEmpty()) && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      List<String> avoided = Stream.concat(names.stream(), given.stream()).toList();
      String name = all || pi.binder().hidden() ? nameFor(pi, avoided) : given.removeFirst();
      Variables.requireNew(name, names, state.goal());
      names.add(name);
      variables.add(pi.binder().named(name));
      rest = pi.instantiate(new Variable(name, pi.domain()));
    }
    if (names.isEmpty() || !given.isEmpty()) {
      String left = Advice.show(rest, state.context());
      throw StepFailure.of(
          all
              ? "there is nothing to introduce: the goal is " + left
              : "there is no argument for "
                  + given.getFirst()
                  + ": "
                  + left
                  + " is not a function type");
    }
    OpenClause clause = state.goal().clause();
    if (clause == null || !clause.extendable() || names.stream().anyMatch(clause::binds)) {
      return byLambda(variables);
    }
    Goal above = clause.patternsEnd();
    if (above == null) {
      return state.assign(new ProofNode.Parameters(variables, GoalId.fresh()));
    }
    // The clauses on the way here must not have had one of the names, and must have the arguments.
    return names.stream().anyMatch(state.goal().names().retired()::contains)
        ? byLambda(variables)
        : state.best(
            List.of(
                () -> state.insert(above, below -> new ProofNode.Parameters(variables, below)),
                () -> byLambda(variables)));
  }

  private ProofState byLambda(List<Binder> variables) {
    GoalId body = GoalId.fresh();
    List<Binding> bindings =
        variables.stream().map(one -> Trees.variable(one.name(), one.visibility())).toList();
    return state.fill(Trees.lambda(bindings, body.hole()), List.of(body));
  }
}
