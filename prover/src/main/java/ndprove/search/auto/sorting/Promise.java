package ndprove.search.auto.sorting;

import java.util.List;
import java.util.function.Function;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/**
 * A proved implication about a {@link Production}.
 *
 * @param proof takes the production's evidence, if it has any, and then proofs of the conditions
 */
record Promise(List<Form> conditions, Form conclusion, Form proof) {

  Promise instantiated(Match match, Production production, Theory theory) {
    Form use = match.instantiate(proof);
    Fact evidence = production.evidence();
    return new Promise(
        conditions.stream().map(each -> theory.normalise(match.instantiate(each))).toList(),
        theory.normalise(match.instantiate(conclusion)),
        evidence == null ? use : use.apply(evidence.proof()));
  }

  /** The conclusion of a promise that is known to have no conditions. */
  Fact unconditional() {
    return new Fact(conclusion, proof);
  }

  /** The conclusion, if the prover settles all the conditions. */
  @Nullable Fact kept(Function<Form, @Nullable Form> prover) {
    Form use = applied(proof, conditions, prover);
    return use == null ? null : new Fact(conclusion, use);
  }

  /** The lemma at proofs of the conditions, or null. */
  static @Nullable Form applied(
      Form lemma, List<Form> conditions, Function<Form, @Nullable Form> prover) {
    Form use = lemma;
    for (Form condition : conditions) {
      Form met = prover.apply(condition);
      if (met == null) {
        return null;
      }
      use = use.apply(met);
    }
    return use;
  }
}
