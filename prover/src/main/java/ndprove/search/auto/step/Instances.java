package ndprove.search.auto.step;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the facts that hold for all values by their instances at the values of a sequent. Tests
 * can run those, so lemmas can be conjectured from them.
 */
public final class Instances {

  /** The instances that replace one fact. */
  private static final int MOST_INSTANCES = 3;

  private Instances() {}

  /** Null if no fact has an instance. */
  public static @Nullable Sequent of(Sequent sequent, Theory theory) {
    Set<Form> targets = sequent.parts();
    Sequent current = sequent;
    for (Fact fact : sequent.facts()) {
      if (fact.proposition().isFunctionType() && Binders.isDependent(fact.proposition())) {
        List<Fact> instances = instancesOf(theory.law(fact), targets, sequent, theory);
        current = instances.isEmpty() ? current : current.spending(fact).assuming(instances);
      }
    }
    return current.equals(sequent) ? null : current;
  }

  private static List<Fact> instancesOf(
      Law law, Set<Form> targets, Sequent sequent, Theory theory) {
    Rewriter rewriter = new Rewriter(theory, sequent.facts());
    Map<Form, Fact> found = new LinkedHashMap<>();
    for (Form trigger : Forms.parts(law.statement().conclusion())) {
      for (Form target : trigger.count() == 0 ? Set.<Form>of() : targets) {
        theory.spend(Budget.MATCH);
        Match match = law.newMatch();
        Fact instance = match.unify(trigger, target) ? rewriter.complete(law, match) : null;
        if (instance != null) {
          found.putIfAbsent(instance.proposition(), instance);
        }
      }
    }
    return found.values().stream().limit(MOST_INSTANCES).toList();
  }
}
