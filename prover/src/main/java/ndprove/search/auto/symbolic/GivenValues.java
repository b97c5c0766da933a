package ndprove.search.auto.symbolic;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import org.jspecify.annotations.Nullable;

/** Follows a value that a tree is known to hold back to the leaves and calls that it came from. */
record GivenValues(
    SymbolicProver prover,
    Learning learning,
    Membership trees,
    Combinators combinators,
    MembershipLemmas lemmas) {
  /** The proof that takes one such fact apart, or null if all are about calls. */
  @Nullable Supplier<@Nullable Form> inversion(Knowledge known, Form goal) {
    return Alternatives.first(
        known.facts(), fact -> trees.isClaim(fact.proposition()) ? of(fact, known, goal) : null);
  }

  private @Nullable Supplier<@Nullable Form> of(Fact fact, Knowledge known, Form goal) {
    Knowledge rest = known.withFacts(known.facts().stream().filter(each -> each != fact).toList());
    Function<List<Fact>, @Nullable Form> next =
        facts -> prover.prove(learning.substituting(rest, facts), goal);
    Form tree = fact.proposition().fromEnd(0);
    Combinator through = combinators.combinatorOf(tree);
    if (through != null) {
      return () -> lemmas.through(through, fact, goal, next);
    } else if (tree.head() == trees.leaf()) {
      return () -> next.apply(List.of(lemmas.atLeaf(fact)));
    } else if (tree.head() == trees.fork()) {
      return () -> lemmas.onEitherSide(fact, goal, next);
    } else if (tree.isConstructed()) {
      return () -> Inference.absurd(fact.proof());
    }
    Form condition =
        learning.summaries().covers(tree) ? null : learning.conditions().awaitedBy(tree);
    return condition == null
        ? null
        : () -> prover.split(known, condition, goal, more -> prover.prove(more, goal));
  }
}
