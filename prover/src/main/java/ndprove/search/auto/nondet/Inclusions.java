package ndprove.search.auto.nondet;

import java.util.List;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.combinator.Paths;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Where the induction hypothesis says that a tree is included in a part of the goal's, it is enough
 * to find the element with that tree in the part's place.
 */
record Inclusions(Paths paths, MembershipLemmas lemmas, List<Fact> implications) {
  @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form smaller = narrowed(goal);
    if (smaller.equals(goal) || subgoals.tester().isFalse(sequent.withGoal(smaller))) {
      return null;
    }
    Form proof = subgoals.prove(sequent.withGoal(smaller));
    return proof == null ? null : widen(new Fact(smaller, proof), goal);
  }

  private Form narrowed(Form claim) {
    Form tree = claim.fromEnd(0);
    for (int at = 1; tree.head() == paths.trees().fork() && at < tree.count(); at++) {
      tree = tree.with(at, narrowed(claim.with(2, tree.argument(at))).fromEnd(0));
    }
    Fact rule = concluding(claim);
    return rule == null ? claim.with(2, tree) : rule.proposition().argument(0);
  }

  private @Nullable Fact concluding(Form claim) {
    for (Fact rule : implications) {
      if (rule.proposition().argument(1).equals(claim)
          && paths.trees().isClaim(rule.proposition().argument(0))
          && rule.proposition().argument(0).prefix(2).equals(claim.prefix(2))) {
        return rule;
      }
    }
    return null;
  }

  private Form widen(Fact fact, Form claim) {
    Fact rule = concluding(claim);
    if (rule != null || fact.proposition().equals(claim)) {
      return rule == null ? fact.proof() : rule.proof().apply(fact.proof());
    }
    Form fork = claim.fromEnd(0);
    Form proof = lemmas.atFork(fact, claim);
    for (int side = 0; side < 2; side++) {
      Local path =
          new Local("path", claim.with(2, fact.proposition().fromEnd(0).fields().get(side)));
      Form inner = widen(Fact.of(path), claim.with(2, fork.fields().get(side)));
      proof = proof.apply(Binders.lambda(path, paths.into(side, fork, claim.fromEnd(1), inner)));
    }
    return proof;
  }
}
