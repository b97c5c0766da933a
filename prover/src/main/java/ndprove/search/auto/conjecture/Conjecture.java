package ndprove.search.auto.conjecture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;

/**
 * An implication to be proved as a lemma, and the way back to the goal that it was made from.
 *
 * @param premises generalised propositions, with the proofs of what they were generalised from
 * @param values what each new variable stands for
 * @param justify makes the goal's proof from the conclusion's
 */
public record Conjecture(
    List<Fact> premises, Form conclusion, Map<Local, Form> values, UnaryOperator<Form> justify) {

  public static Conjecture of(List<Fact> premises, GoalVariant variant) {
    return new Conjecture(premises, variant.goal(), Map.of(), variant.justify());
  }

  public List<Form> propositions() {
    return Fact.propositions(premises);
  }

  /** The parts of the conclusion and of the premises, with repeats. */
  List<Form> parts() {
    List<Form> parts = Forms.parts(conclusion);
    parts.addAll(Forms.parts(propositions()));
    return parts;
  }

  boolean shares(Form part) {
    return conclusion.contains(part)
        && propositions().stream().anyMatch(each -> each.contains(part));
  }

  public int size() {
    return conclusion.size() + propositions().stream().mapToInt(Form::size).sum();
  }

  /** With the sides of the equation that it concludes swapped. */
  Conjecture reversed() {
    Form swapped = Logic.flipped(conclusion);
    return new Conjecture(
        premises, swapped, values, proof -> justify.apply(Inference.symmetry(proof)));
  }

  public Conjecture assuming(Fact premise) {
    return withPremises(Forms.plus(premises, premise));
  }

  Conjecture withPremises(List<Fact> others) {
    return new Conjecture(others, conclusion, values, justify);
  }

  /** With a variable for a part, in the places that {@code change} picks. */
  Conjecture generalise(Local variable, Form part, UnaryOperator<Form> change) {
    Map<Local, Form> more = new HashMap<>(values);
    more.put(variable, Forms.substitute(part, values));
    Form general = change.apply(conclusion);
    List<Fact> changed =
        premises.stream()
            .map(fact -> new Fact(change.apply(fact.proposition()), fact.proof()))
            .toList();
    return new Conjecture(changed, general, more, justify);
  }

  /** The proof of the goal, by the lemma whose parameters are these variables and the premises. */
  public Form use(Form lemma, List<Local> variables) {
    Form instance = Forms.substitute(lemma.apply(Local.forms(variables)), values);
    return justify.apply(instance.apply(premises.stream().map(Fact::proof).toList()));
  }
}
