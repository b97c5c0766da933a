package ndprove.curry.translate.measure;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;

/** A lemma for the search: under the premises, the test is true. The test has one value. */
public record Guarantee(List<Premise> premises, FlatTerm test) {
  /** The variables that it speaks of, in the order of their first use. */
  public List<Variable> parameters() {
    return FlatTerms.freeVariables(joined());
  }

  /** Equal for two that differ only in their variables. */
  public List<Object> skeleton() {
    return FlatTerms.skeleton(joined());
  }

  private FlatTerm joined() {
    List<FlatTerm> parts = new ArrayList<>();
    premises.forEach(premise -> parts.addAll(List.of(premise.subject(), premise.value())));
    parts.add(test);
    return parts.stream().reduce(Choice::new).orElseThrow();
  }

  /** The same of lazy Curry, for the interpreter to test. */
  Claim claim() {
    return premises.isEmpty() || !premises.get(0).isTest()
        ? new Claim.Observe(Claim.Observation.ALWAYS, Premise.around(premises, test))
        : new Claim.Implies(
            premises.get(0).subject(), new Guarantee(Lists.drop(premises, 1), test).claim());
  }
}
