package ndprove.search.auto.nondet;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the element of a goal in a smaller tree, which is known to lie within the goal's. Once
 * it is found there, taking that fact apart gives the values on the way to it.
 */
record Subtrees(Theory theory, Membership trees, Combinators combinators, Members members) {
  /** The smaller trees that pass the tests and get a proof attempt. */
  private static final int TREES_TRIED = 2;

  @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Combinator outer = combinators.combinatorOf(goal.fromEnd(0));
    if (outer == null || outer.kind() != Combinator.Kind.BIND) {
      return null;
    }
    Form source = outer.tree(goal.fromEnd(0));
    List<Form> claims =
        smaller(source, subgoals).stream()
            .map(tree -> theory.normalise(goal.with(2, goal.fromEnd(0).with(outer.treeAt(), tree))))
            .filter(
                claim ->
                    !sequent.spent().contains(claim)
                        && subgoals.tester().isLikely(sequent.propositions(), claim))
            .limit(TREES_TRIED)
            .toList();
    for (Form claim : claims) {
      Form proof = subgoals.prove(sequent.barring(claim).withGoal(claim));
      if (proof != null) {
        return subgoals.free().prove(sequent.barring(claim).assuming(Fact.stated(claim, proof)));
      }
    }
    return null;
  }

  // What the induction hypothesis includes in the tree, and the parts of a bind at known values.
  private List<Form> smaller(Form tree, Subgoals subgoals) {
    List<Form> found = new ArrayList<>();
    for (Fact hypothesis : subgoals.aboutAllMembers()) {
      Statement inclusion = theory.statement(hypothesis.proposition());
      Form premise = inclusion.premises().get(0).type();
      if (inclusion.conclusion().equals(premise.with(2, tree))) {
        found.add(premise.fromEnd(0));
      }
    }
    Combinator inner = combinators.combinatorOf(tree);
    if (inner != null && inner.kind() == Combinator.Kind.BIND) {
      members
          .some(inner.tree(tree), TREES_TRIED)
          .keySet()
          .forEach(value -> found.add(inner.image(tree, value)));
    }
    return found;
  }
}
