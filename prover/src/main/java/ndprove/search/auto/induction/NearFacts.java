package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Proves a goal from a fact that differs from it only in how some values are written. */
record NearFacts(Prover prover, Theory theory) {

  @Nullable Form prove(Sequent sequent) {
    return Alternatives.first(sequent.facts(), fact -> from(fact, sequent));
  }

  private @Nullable Form from(Fact fact, Sequent sequent) {
    List<Form> equations = new ArrayList<>();
    if (sequent.goal().isUnnamed()
        || !addDifferences(
            sequent.goal(), fact.proposition(), !theory.isEquation(sequent.goal()), equations)) {
      return null;
    }
    Chain chain = Chain.of(sequent.goal());
    for (Form equation : equations) {
      Form proof = prover.decide(sequent.facts(), equation);
      proof = proof == null && !theory.isEquation(sequent.goal()) ? byLemma(equation) : proof;
      if (proof == null) {
        return null;
      }
      chain = chain.rewrite(new Fact(equation, proof), theory.normaliser());
    }
    return chain.result().equals(fact.proposition()) ? chain.backward(fact.proof()) : null;
  }

  private @Nullable Form byLemma(Form equation) {
    Lemmas.Closure closure = theory.lemmas().close(List.of(), equation);
    Law law = prover.tester().isLikely(List.of(), equation) ? prover.aside(closure) : null;
    return law == null ? null : law.proof().apply(Local.forms(closure.variables()));
  }

  /**
   * Adds an equation for each pair of numbers that differ, and of other computed values if {@code
   * anyType}, and tells whether all else agrees.
   */
  private boolean addDifferences(Form goal, Form fact, boolean anyType, List<Form> equations) {
    theory.spend(Budget.MATCH);
    if (!goal.head().equals(fact.head()) || goal.count() != fact.count()) {
      return false;
    }
    for (int at = 0; at < goal.count(); at++) {
      Form own = goal.argument(at);
      Form other = fact.argument(at);
      List<Form> inner = new ArrayList<>();
      if (own.equals(other)) {
        continue;
      }
      if (!goal.isReplaceable(at) || !own.isClosed() || !other.isClosed()) {
        return false;
      } else if (goal.isCall()
          && own.count() + other.count() > 0
          && theory.logic().less(own, other, true) != null) {
        equations.add(Objects.requireNonNull(theory.logic().equation(own, other)));
      } else if (addDifferences(own, other, anyType, inner)) {
        equations.addAll(inner);
      } else {
        boolean isComputed =
            anyType && own.count() > 0 && other.count() > 0 && (own.isCall() || other.isCall());
        Form equation =
            isComputed && !theory.logic().isMembership(goal)
                ? theory.logic().equation(own, other)
                : null;
        if (equation == null) {
          return false;
        }
        equations.add(equation);
      }
    }
    return true;
  }
}
