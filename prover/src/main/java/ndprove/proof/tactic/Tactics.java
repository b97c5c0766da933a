package ndprove.proof.tactic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.step.StepWord;
import ndprove.proof.tactic.equation.Calculation;
import ndprove.proof.tactic.equation.Rewriting;
import ndprove.proof.tactic.equation.Simplifying;
import ndprove.proof.tactic.induction.FunctionInduction;
import ndprove.proof.tactic.induction.Induction;
import ndprove.proof.tactic.induction.MeasureInduction;
import ndprove.proof.tactic.inversion.Contradicting;
import ndprove.proof.tactic.inversion.Inverting;
import ndprove.proof.tactic.membership.MembershipSteps;
import ndprove.proof.tactic.split.Absurdity;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.term.Applying;
import ndprove.proof.tactic.term.ArithmeticStep;
import ndprove.proof.tactic.term.ConstructorSteps;
import ndprove.proof.tactic.term.Having;
import ndprove.proof.tactic.term.HypothesisSteps;
import ndprove.proof.tactic.term.Introduction;
import ndprove.proof.tactic.term.Restating;
import ndprove.proof.tactic.term.TermSteps;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;

/** Gives each step its tactic. */
public final class Tactics {
  private Tactics() {}

  /** Runs the step on the first goal, or throws a {@link DiagnosticException} that says why not. */
  public static ProofState run(ProofStep step, ProofState state) {
    return new Tacticals(Tactics::runSingle).run(step, state);
  }

  private static ProofState runSingle(ProofStep step, ProofState state) {
    Set<String> used = new HashSet<>();
    step.terms().forEach(term -> used.addAll(Syntax.names(term)));
    for (String name : state.goal().names().cleared()) {
      if (used.contains(name)) {
        throw StepFailure.of(
            name + " is no longer a hypothesis: `clear` or `revert` has removed it");
      }
    }
    used.removeIf(name -> state.context().local(name) != null);
    ProofState next = dispatch(step, state);
    // A lemma may call itself. Only its clauses together tell whether that ends.
    for (Goal.Owner owner = state.goal().owner();
        owner != null;
        owner = owner.statedAt() == null ? null : owner.statedAt().owner()) {
      if (used.contains(owner.lemma().name()) && !owner.lemma().inferred()) {
        checkRecursion(owner, next);
      }
    }
    return next;
  }

  private static void checkRecursion(Goal.Owner owner, ProofState state) {
    try {
      state.check(owner);
    } catch (DiagnosticException error) {
      if (owner.statedAt() != null || error.diagnostic().kind() != ErrorKind.TERMINATION) {
        throw error;
      }
      throw StepFailure.of(
          owner.lemma().name() + " cannot be used in its own proof, except on smaller arguments",
          "`induction` gives it for those, as `ih`.");
    }
  }

  private static ProofState dispatch(ProofStep step, ProofState state) {
    if (step instanceof ProofStep.WithTerm withTerm) {
      return dispatch(withTerm, state);
    } else if (step instanceof ProofStep.BareWord bare) {
      return dispatch(bare.word(), state);
    } else if (step instanceof ProofStep.WithNames named) {
      return dispatch(named.word(), named.names(), state);
    } else if (step instanceof ProofStep.Intro intro) {
      return new Introduction(state).matching(intro.patterns());
    } else if (step instanceof ProofStep.RewriteBy rewrite) {
      return rewrite.word() == StepWord.SIMP
          ? new Simplifying(rewrite.equations(), rewrite.hypothesis()).run(state)
          : Rewriting.run(state, rewrite.equations(), rewrite.hypothesis());
    } else if (step instanceof ProofStep.Calc calc) {
      return Calculation.run(state, calc.terms());
    } else if (step instanceof ProofStep.Have have) {
      return new Having(state, have.name()).run(have.type(), have.value());
    } else if (step instanceof ProofStep.Unfold unfold) {
      return new Restating(state).unfold(unfold.functions(), unfold.hypothesis());
    } else if (step instanceof ProofStep.Sequenced || step instanceof ProofStep.Controlled) {
      return run(step, state);
    }
    throw new IllegalArgumentException("no tactic for " + step);
  }

  private static ProofState dispatch(ProofStep.WithTerm step, ProofState state) {
    Expression term = step.term();
    if (step instanceof ProofStep.WordAndTerm plain) {
      return dispatch(plain.word(), term, state);
    } else if (step instanceof ProofStep.Generalize general) {
      return new HypothesisSteps(state).generalize(term, general.name(), general.equation());
    }
    boolean isInduction =
        step instanceof ProofStep.InductionOn || step instanceof ProofStep.InductionOnMeasure;
    ProofState start = new Introduction(state).upTo(term, isInduction);
    if (step instanceof ProofStep.CasesOn cases) {
      return CaseAnalysis.run(start, term, cases.patterns(), cases.equation());
    } else if (step instanceof ProofStep.Invert invert) {
      return Inverting.run(start, term, invert.names());
    } else if (step instanceof ProofStep.InductionOnMeasure measure) {
      return MeasureInduction.run(start, term, measure.generalised());
    }
    ProofStep.InductionOn induction = (ProofStep.InductionOn) step;
    return term instanceof Expression.Name || !induction.patterns().isEmpty()
        ? Induction.run(start, term, induction.patterns(), induction.generalised())
        : FunctionInduction.run(start, term, induction.generalised());
  }

  private static ProofState dispatch(StepWord word, ProofState state) {
    return switch (word) {
      case REFL, NDREFL -> new ConstructorSteps(state, word).reflexivity();
      case LEFT, RIGHT -> new ConstructorSteps(state, word).side();
      case SPLIT -> new ConstructorSteps(state, word).pair(null);
      case CONSTRUCTOR -> new ConstructorSteps(state, word).firstFitting();
      case ASSUMPTION -> new TermSteps(state).assumption();
      case CONTRADICTION -> new Contradicting(state).run();
      case ARITH -> ArithmeticStep.run(state);
      case NORMALIZE -> state.viewing(PartialEvaluation::normalise);
      case SORRY -> state.postponing();
      default -> throw new IllegalArgumentException(word + " takes something");
    };
  }

  private static ProofState dispatch(StepWord word, Expression term, ProofState state) {
    return switch (word) {
      case EXACT -> new TermSteps(state).exact(term);
      case REFINE -> new TermSteps(state).refine(term);
      case APPLY -> new Applying(state, term).run();
      case EXISTS -> new ConstructorSteps(state, word).pair(term);
      case ABSURD -> Absurdity.run(state, term);
      case VIA -> new MembershipSteps(state).via(term);
      case SHOW -> new Restating(state).show(term);
      default -> throw new IllegalArgumentException(word + " takes no single term");
    };
  }

  private static ProofState dispatch(StepWord word, List<String> names, ProofState state) {
    return switch (word) {
      case EVERY -> new MembershipSteps(state).every(names);
      case REVERT -> new HypothesisSteps(state).revert(names);
      case CLEAR -> new HypothesisSteps(state).clear(names);
      default -> throw new IllegalArgumentException(word + " takes no names");
    };
  }
}
