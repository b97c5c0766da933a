package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a goal with the induction hypotheses. Where a constructor has several recursive fields,
 * using the hypothesis for one may be what shows the instance that is needed for the next.
 */
final class Fertilisation {
  private static final int FURTHER_USES = 2;

  private final Theory theory;
  private final Law self;
  private final @Nullable Local variable;

  Fertilisation(Theory theory, Law self, @Nullable Local variable) {
    this.theory = theory;
    this.self = self;
    this.variable = variable;
  }

  /** The goals that would do in place of the sequent's, which is itself the last. */
  List<Variant> of(Sequent sequent, List<Fact> instances) {
    return of(sequent, instances, branches() ? FURTHER_USES : 0);
  }

  private List<Variant> of(Sequent sequent, List<Fact> instances, int uses) {
    List<Variant> variants = Variant.all(theory, sequent, instances);
    List<Variant> further = new ArrayList<>();
    int followed = uses == 0 ? 0 : Math.min(FURTHER_USES, variants.size() - 1);
    for (Variant variant : variants.subList(0, followed)) {
      Sequent next = sequent.withGoal(variant.goal());
      List<Fact> fresh =
          new ArrayList<>(new Hypotheses(theory, self, variable, next, next.goal()).instances());
      fresh.removeAll(instances);
      List<Variant> later = of(next, fresh, uses - 1);
      later.subList(0, later.size() - 1).forEach(each -> further.add(variant.then(each)));
    }
    further.addAll(variants);
    return further;
  }

  private boolean branches() {
    if (variable == null || !(variable.type().head() instanceof Symbol data)) {
      return false;
    }
    for (Symbol constructor : data.constructors()) {
      int recursive = 0;
      for (Form rest = constructor.type(); rest.isFunctionType(); rest = rest.argument(1)) {
        recursive += rest.argument(0).head() == data ? 1 : 0;
      }
      if (recursive > 1) {
        return true;
      }
    }
    return false;
  }
}
