package ndprove.search.auto.logic;

import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;

/** A proposition with its proof. */
public record Fact(Form proposition, Form proof) {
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
    return new Fact(
        Logic.withSides(proposition, Logic.right(proposition), Logic.left(proposition)),
        Inference.symmetry(proof));
  }
}
