package ndprove.proof.tactic.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.elab.context.Hole;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.Instance;
import ndprove.proof.tree.GoalId;
import ndprove.syntax.tree.Expression;

/** {@code exact}, {@code refine}, {@code assumption} and {@code unfold}. */
public record TermSteps(ProofState state) {
  public ProofState exact(Expression term) {
    if (Syntax.contains(term, Expression.Hole.class)) {
      throw StepFailure.of("`exact` takes a complete term; `refine` makes a goal of each ?");
    }
    return refine(term);
  }

  public ProofState refine(Expression term) {
    List<GoalId> goals = new ArrayList<>();
    Expression withGoals =
        Syntax.everywhere(
            term,
            part -> {
              if (!(part instanceof Expression.Hole)) {
                return part;
              }
              goals.add(GoalId.fresh());
              return goals.get(goals.size() - 1).hole();
            });
    return goals.isEmpty() && !Occurrences.any(state.target(), Hole::isUnknown)
        ? state.fill(CompleteTerm.of(state, term, state.target()).syntax(), goals)
        : state.fill(withGoals, goals);
  }

  public ProofState assumption() {
    Expression found = Instance.assumption(state, state::targetFor);
    if (found == null) {
      throw StepFailure.of("no hypothesis has the type " + state.context().show(state.shown()));
    }
    return state.fill(found, List.of());
  }

  /** Only the way in which the goal is shown changes. */
  public ProofState unfold(List<Expression.Name> names) {
    ProofState noted = state;
    Set<Constant> functions = new HashSet<>();
    for (Expression.Name name : names) {
      if (!(state.probe().infer(name, false).value() instanceof Global global
          && global.constant().definition() instanceof Definition.Function)) {
        throw StepFailure.of(name.text() + " is not a defined function");
      }
      functions.add(global.constant());
      List<Global> calls = new ArrayList<>();
      Predicate<Value> unfolds =
          part ->
              part instanceof Global call
                  && call.constant() == global.constant()
                  && calls.add(call)
                  && Reduction.unfoldOnce(call) != null;
      if (!Occurrences.any(state.shown(), unfolds)) {
        noted =
            noted.noting(
                calls.isEmpty()
                    ? "no call of " + name.text() + " is left in the goal"
                    : "no clause of "
                        + name.text()
                        + " applies to "
                        + state.context().show(calls.get(0)));
      }
    }
    UnaryOperator<Value> before = Objects.requireNonNullElse(state.view(), PartialEvaluation::tidy);
    return noted.viewing(target -> PartialEvaluation.unfold(before.apply(target), functions));
  }
}
