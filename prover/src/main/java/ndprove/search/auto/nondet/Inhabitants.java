package ndprove.search.auto.nondet;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Where a goal needs some value of a computation and none is known, proves that there is one and
 * goes on with it.
 *
 * @param exists the type of existential claims
 */
record Inhabitants(Membership trees, Combinators combinators, Symbol exists) {
  @Nullable Form prove(Sequent sequent, Members members, Subgoals subgoals) {
    Set<Form> sources = new LinkedHashSet<>();
    Form goal = sequent.goal();
    Form claim =
        goal.head() == exists && goal.fromEnd(0).isLambda() ? goal.fromEnd(0).fromEnd(0) : goal;
    if (trees.isClaim(claim)) {
      addSources(claim.fromEnd(0), false, sources);
    }
    for (Form source : sources) {
      Form inhabited = inhabited(source, subgoals.theory());
      if (inhabited == null
          || sequent.spent().contains(inhabited)
          || !members.some(source, 1).isEmpty()
          || !subgoals.tester().isLikely(sequent.propositions(), inhabited)) {
        continue;
      }
      Sequent once = sequent.barring(inhabited);
      // Most computations have a value whatever the facts are.
      Form proof =
          subgoals.tester().isLikely(List.of(), inhabited) ? subgoals.inGeneral(inhabited) : null;
      proof = proof == null ? subgoals.prove(once.withGoal(inhabited)) : proof;
      if (proof != null) {
        return subgoals.prove(once.assuming(Fact.stated(inhabited, proof)));
      }
    }
    return null;
  }

  private void addSources(Form tree, boolean isOperand, Set<Form> sources) {
    Combinator through = combinators.combinatorOf(tree);
    if (through != null) {
      addSources(through.tree(tree), true, sources);
    } else if (tree.head() == trees.fork()) {
      tree.fields().forEach(side -> addSources(side, isOperand, sources));
    } else if (isOperand && tree.isCall() && tree.isClosed() && !tree.isUnnamed()) {
      sources.add(tree);
    }
  }

  private @Nullable Form inhabited(Form tree, Theory theory) {
    Form type = theory.typeOf(tree);
    if (type == null) {
      return null;
    }
    Local value = new Local("v", type.argument(0));
    return Form.of(exists, Collections.nCopies(exists.parameters() - 2, Form.LEVEL_ZERO))
        .apply(value.type(), Binders.lambda(value, trees.claim(value.type(), value.form(), tree)));
  }
}
