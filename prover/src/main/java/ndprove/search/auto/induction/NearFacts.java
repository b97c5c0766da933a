package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Proves a goal from a fact that differs from it only in how some numbers are written. */
record NearFacts(Prover prover, Theory theory) {

  @Nullable Form prove(Sequent sequent) {
    return Alternatives.first(sequent.facts(), fact -> from(fact, sequent));
  }

  private @Nullable Form from(Fact fact, Sequent sequent) {
    List<Form> equations = new ArrayList<>();
    if (sequent.goal().isUnnamed()
        || !addDifferences(sequent.goal(), fact.proposition(), equations)) {
      return null;
    }
    Chain chain = Chain.of(sequent.goal());
    for (Form equation : equations) {
      Form proof = prover.decide(sequent.facts(), equation);
      if (proof == null) {
        return null;
      }
      chain = chain.rewrite(new Fact(equation, proof), theory.normaliser());
    }
    return chain.result().equals(fact.proposition()) ? chain.backward(fact.proof()) : null;
  }

  /** Adds an equation for each pair of numbers that differ, and tells whether all else agrees. */
  private boolean addDifferences(Form goal, Form fact, List<Form> equations) {
    theory.spend(Budget.MATCH);
    if (!goal.head().equals(fact.head()) || goal.count() != fact.count()) {
      return false;
    }
    for (int at = 0; at < goal.count(); at++) {
      Form own = goal.argument(at);
      Form other = fact.argument(at);
      if (own.equals(other)) {
        continue;
      }
      if (!goal.isReplaceable(at) || !own.isClosed() || !other.isClosed()) {
        return false;
      } else if (goal.isCall()
          && own.count() + other.count() > 0
          && theory.logic().less(own, other, true) != null) {
        equations.add(Objects.requireNonNull(theory.logic().equation(own, other)));
      } else if (!addDifferences(own, other, equations)) {
        return false;
      }
    }
    return true;
  }
}
