package ndprove.search.auto.logic;

import java.util.List;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;

/** A proposition with its proof. */
public record Fact(Form proposition, Form proof) {
  /** What a variable for a proof says. */
  public static Fact of(Local proof) {
    return new Fact(proof.type(), proof.form());
  }

  /** A fact whose proof says what it proves, since that could not be inferred where it is used. */
  public static Fact stated(Form proposition, Form proof) {
    return new Fact(proposition, new Fact(proposition, proof).annotated());
  }

  public static List<Form> propositions(List<Fact> facts) {
    return facts.stream().map(Fact::proposition).toList();
  }

  /** What this implication concludes from a proof of its first premise. */
  public Fact given(Form premise) {
    return new Fact(proposition.open(premise), proof.apply(premise));
  }

  public Fact substitute(Local variable, Form value) {
    return new Fact(
        Forms.substitute(proposition, variable, value), Forms.substitute(proof, variable, value));
  }

  /** The proof, together with what it proves. */
  public Form annotated() {
    return Inference.of(Inference.Kind.ANNOTATION, proposition, Inference.bare(proof));
  }

  /** This equation, read from right to left. */
  public Fact reversed() {
    return new Fact(Logic.flipped(proposition), Inference.symmetry(proof));
  }

  /** By this equation, proves the claim at its left side from a proof of it at its right side. */
  public Form rewriting(Form claim, int position, Form atRight) {
    Local place = new Local("z", Form.SET);
    Form motive = Binders.lambda(place, claim.with(position, place.form()));
    return Inference.of(Inference.Kind.REWRITE, annotated(), motive, atRight);
  }
}
