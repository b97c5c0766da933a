package ndprove.proof.tactic;

import java.util.HashSet;
import java.util.Set;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.step.StepWord;
import ndprove.proof.tactic.equation.Rewriting;
import ndprove.proof.tactic.split.Absurdity;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.split.Induction;
import ndprove.proof.tactic.term.Applying;
import ndprove.proof.tactic.term.ConstructorSteps;
import ndprove.proof.tactic.term.Having;
import ndprove.proof.tactic.term.Introduction;
import ndprove.proof.tactic.term.TermSteps;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Expression;

/** Gives each step its tactic. */
public final class Tactics {
  private Tactics() {}

  /** Runs the step on the first goal, or throws a {@link DiagnosticException} that says why not. */
  public static ProofState run(ProofStep step, ProofState state) {
    Set<String> used = new HashSet<>();
    step.terms().forEach(term -> used.addAll(Syntax.names(term)));
    used.removeIf(name -> state.context().local(name) != null);
    String theorem = state.setting().theorem().name();
    if (used.contains(theorem)) {
      throw StepFailure.of(
          theorem + " cannot be used in its own proof",
          "`induction` gives it for smaller arguments, as `ih`.");
    }
    ProofState next = dispatch(step, state);
    // A lemma may call itself. Only its clauses together tell whether that ends.
    for (Goal.Owner owner = state.goal().owner();
        owner.statedAt() != null;
        owner = owner.statedAt().owner()) {
      if (used.contains(owner.lemma().name()) && !owner.lemma().inferred()) {
        next.check(owner.lemma(), owner.statedAt());
      }
    }
    return next;
  }

  private static ProofState dispatch(ProofStep step, ProofState state) {
    if (step instanceof ProofStep.WithTerm withTerm) {
      return dispatch(withTerm, state);
    } else if (step instanceof ProofStep.Intro intro) {
      return new Introduction(state).introduce(intro.names());
    } else if (step instanceof ProofStep.Reflexivity reflexivity) {
      return new ConstructorSteps(state, reflexivity.word()).reflexivity();
    } else if (step instanceof ProofStep.Side side) {
      return new ConstructorSteps(state, side.word()).side();
    } else if (step instanceof ProofStep.SplitPair) {
      return new ConstructorSteps(state, StepWord.SPLIT).pair(null);
    } else if (step instanceof ProofStep.ByAssumption) {
      return new TermSteps(state).assumption();
    } else if (step instanceof ProofStep.RewriteBy rewrite) {
      return Rewriting.run(state, rewrite.terms(), rewrite.hypothesis());
    } else if (step instanceof ProofStep.Normalize) {
      return state.viewing(PartialEvaluation::normalise);
    }
    return new TermSteps(state).unfold(((ProofStep.Unfold) step).functions());
  }

  private static ProofState dispatch(ProofStep.WithTerm step, ProofState state) {
    Expression term = step.term();
    if (step instanceof ProofStep.Exact) {
      return new TermSteps(state).exact(term);
    } else if (step instanceof ProofStep.Refine) {
      return new TermSteps(state).refine(term);
    } else if (step instanceof ProofStep.ApplyTerm) {
      return new Applying(state, term).run();
    } else if (step instanceof ProofStep.Witness) {
      return new ConstructorSteps(state, StepWord.EXISTS).pair(term);
    } else if (step instanceof ProofStep.AbsurdTerm) {
      return Absurdity.run(state, term);
    } else if (step instanceof ProofStep.CasesOn cases) {
      ProofState start = new Introduction(state).upTo(term);
      return CaseAnalysis.run(start, term, cases.patterns(), cases.equation());
    } else if (step instanceof ProofStep.InductionOn induction) {
      ProofState start = new Introduction(state).upTo(term);
      return Induction.run(start, term, induction.patterns(), induction.generalised());
    }
    ProofStep.Have have = (ProofStep.Have) step;
    Having having = new Having(state, have.name());
    return have.stated() ? having.state(term) : having.define(term);
  }
}
