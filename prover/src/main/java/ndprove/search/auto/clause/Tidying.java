package ndprove.search.auto.clause;

import java.util.List;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Takes out of a proof the steps that the patterns of its clause have made pointless. */
public record Tidying(Theory theory) {
  Form tidy(Form proof) {
    Form dead = pathIntoNothing(proof);
    if (dead != null) {
      return Inference.absurd(tidy(dead));
    }
    if (!(proof.head() instanceof Inference step)) {
      return proof.isCall() && !isProof(proof) ? computed(proof) : Forms.map(proof, this::tidy);
    }
    if (step.kind() == Inference.Kind.ANNOTATION && proof.count() == 2 && isTrivial(proof)) {
      return proof.with(1, Inference.REFLEXIVITY);
    }
    if (step.kind() == Inference.Kind.CASES) {
      return tidyCases(proof);
    }
    Form result = Forms.map(proof, this::tidy);
    if (step.kind() == Inference.Kind.SYMMETRY
        && Inference.is(Inference.bare(result.argument(0)), Inference.Kind.SYMMETRY)) {
      return Inference.bare(result.argument(0)).argument(0);
    }
    return switch (step.kind()) {
      case SYMMETRY, INJECTIVITY -> isTrivial(result.argument(0)) ? Inference.REFLEXIVITY : result;
      case REWRITE, TRANSPORT ->
          result.count() == 3 && (isTrivial(result.argument(0)) || isAbsurdity(result.argument(2)))
              ? result.argument(2)
              : result;
      default -> result;
    };
  }

  /** Whether it is a step that replaces one side of an equation by the other. */
  public static boolean isReplacement(Form proof) {
    return Inference.is(proof, Inference.Kind.REWRITE)
        || Inference.is(proof, Inference.Kind.TRANSPORT);
  }

  static boolean isAbsurdity(Form proof) {
    return Inference.is(Inference.bare(proof), Inference.Kind.ABSURDITY);
  }

  /** The path that a lemma takes apart, if the patterns have left its tree without a value. */
  private @Nullable Form pathIntoNothing(Form proof) {
    Form type = pathType(proof);
    boolean isEmpty =
        type != null && type.fromEnd(0).isConstructed() && type.fromEnd(0).fields().isEmpty();
    return isEmpty ? proof.fromEnd(1) : null;
  }

  // The type of the argument before the last, if that is a path and the last takes what it gives.
  private @Nullable Form pathType(Form proof) {
    if (!(proof.head() instanceof Symbol lemma)
        || lemma.isConstructor()
        || proof.count() < 2
        || proof.count() != lemma.arity()
        || !proof.fromEnd(0).isLambda()) {
      return null;
    }
    List<Form> domains = lemma.type().domains();
    if (!theory.logic().isMembership(domains.get(domains.size() - 2))) {
      return null;
    }
    Form rest = lemma.type();
    for (Form argument : proof.arguments().subList(0, proof.count() - 2)) {
      rest = rest.open(argument);
    }
    return rest.argument(0).isClosed() ? theory.normalise(rest.argument(0)) : null;
  }

  // A lemma of the user's is a function too, and must not be unfolded.
  private boolean isProof(Form call) {
    Form type = ((Symbol) call.head()).type();
    Form normal = theory.normalise(type);
    return theory.logic().isProposition(normal)
        || (normal.finalResult().head() instanceof Head.Bound
            && normal.domains().stream().anyMatch(theory.logic()::isProposition));
  }

  private Form computed(Form value) {
    Form normal = theory.normalise(value);
    return normal.isUnnamed() || normal.size() > 2 * value.size() ? value : normal;
  }

  private boolean isTrivial(Form proof) {
    if (Inference.is(proof, Inference.Kind.ANNOTATION)) {
      Form equation = theory.normalise(proof.argument(0));
      return theory.logic().isEquation(equation)
          && Logic.left(equation).equals(Logic.right(equation));
    }
    return proof.equals(Inference.REFLEXIVITY);
  }

  private Form tidyCases(Form cases) {
    Form subject = theory.normalise(cases.argument(0));
    if (subject.isConstructed() && !subject.isUnnamed()) {
      Form branch = cases.argument(1 + ((Symbol) subject.head()).index());
      return tidy(branch.apply(subject.fields()).apply(Inference.REFLEXIVITY));
    }
    Form result = Forms.map(cases, this::tidy);
    for (Symbol constructor : ((Inference) cases.head()).requiredSubject().constructors()) {
      Form branch = result.argument(1 + constructor.index());
      if (constructor.fields() == 0 && !Binders.isDependent(branch)) {
        return branch.open(Inference.REFLEXIVITY);
      }
    }
    return result;
  }
}
