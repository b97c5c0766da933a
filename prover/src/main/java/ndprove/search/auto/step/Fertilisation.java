package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a goal with the induction hypotheses. Where a constructor has several recursive fields,
 * using the hypothesis for one may be what shows the instance that is needed for the next.
 */
public record Fertilisation(Theory theory, Law self, @Nullable Local variable) {

  /** How often a hypothesis is used again after the first, and on how many of the results. */
  private static final int FURTHER_USES = 2;

  /** The goals that would do in place of the sequent's, which is itself the last. */
  public List<GoalVariant> of(Sequent sequent, List<Fact> instances) {
    return of(sequent, instances, branches() ? FURTHER_USES : 0);
  }

  private List<GoalVariant> of(Sequent sequent, List<Fact> instances, int uses) {
    List<GoalVariant> variants = GoalVariant.all(theory, sequent, instances);
    List<GoalVariant> further = new ArrayList<>();
    int followed = uses == 0 ? 0 : Math.min(FURTHER_USES, variants.size() - 1);
    for (GoalVariant variant : variants.subList(0, followed)) {
      Sequent next = sequent.withGoal(variant.goal());
      List<Fact> fresh =
          new ArrayList<>(
              new InductionHypotheses(
                      theory, self, variable, next, next.goal(), (facts, goal) -> null)
                  .instances());
      fresh.removeAll(instances);
      List<GoalVariant> later = of(next, fresh, uses - 1);
      later.subList(0, later.size() - 1).forEach(each -> further.add(variant.then(each)));
    }
    further.addAll(variants);
    return further;
  }

  private boolean branches() {
    return variable != null
        && variable.type().head() instanceof Symbol data
        && data.constructors().stream()
            .anyMatch(
                each ->
                    each.type().domains().stream().filter(field -> field.head() == data).count()
                        > 1);
  }
}
