package ndprove.proof.tactic.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ndprove.elab.context.Hole;
import ndprove.kernel.Occurrences;
import ndprove.proof.expression.Syntax;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.Instance;
import ndprove.proof.tree.GoalId;
import ndprove.syntax.tree.Expression;

/** {@code exact}, {@code refine} and {@code assumption}. */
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
              goals.add(
                  state.goalsFor(Collections.nCopies(goals.size() + 1, "x")).get(goals.size()));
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
}
