package ndprove.search.auto.logic;

import java.util.List;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Normaliser;

/** A proposition, and what a series of rewriting steps has made of it. */
public record Chain(Form result, List<Link> links) {
  /** In {@code before}, the left side of the equation was replaced by its right side. */
  public record Link(Form before, Fact equation) {
    Form motive() {
      return Forms.motive(before, Logic.left(equation.proposition()));
    }
  }

  public static Chain of(Form proposition) {
    return new Chain(proposition, List.of());
  }

  /** One step longer, or this same chain if the equation's left side does not occur. */
  public Chain rewrite(Fact equation, Normaliser normaliser) {
    Form sides = equation.proposition();
    Form replaced = Forms.replace(result, Logic.left(sides), Logic.right(sides));
    return replaced == result
        ? this
        : new Chain(normaliser.normalise(replaced), Forms.plus(links, new Link(result, equation)));
  }

  /** A proof of the first proposition from one of the result. */
  public Form backward(Form proof) {
    Form current = proof;
    for (int index = links.size() - 1; index >= 0; index--) {
      Link link = links.get(index);
      Fact equation = link.equation();
      boolean isLast = current.equals(Inference.REFLEXIVITY);
      if (isLast && link.before().equals(equation.proposition())) {
        current = equation.proof();
      } else if (isLast && link.before().equals(equation.reversed().proposition())) {
        current = Inference.symmetry(equation.proof());
      } else {
        current =
            Inference.of(Inference.Kind.REWRITE, equation.annotated(), link.motive(), current);
      }
    }
    return current;
  }

  /** The result as a fact, from a proof of the first proposition. */
  public Fact forward(Form proof) {
    Form current = proof;
    for (Link link : links) {
      current =
          Inference.of(
              Inference.Kind.TRANSPORT,
              link.equation().annotated(),
              link.motive(),
              new Fact(link.before(), current).annotated());
    }
    return new Fact(result, links.isEmpty() ? proof : new Fact(result, current).annotated());
  }
}
