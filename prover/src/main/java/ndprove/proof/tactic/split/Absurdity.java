package ndprove.proof.tactic.split;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.match.Emptiness;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * {@code absurd}: an absurd clause, or splits that end in one each, as for a value in no branch.
 */
public final class Absurdity {
  // Enough for a tree of choices that fits on a screen, and an end to splitting a recursive type.
  private static final int MOST_SPLITS = 64;

  private int splitsLeft = MOST_SPLITS;

  private Absurdity() {}

  /** The state without its first goal, or null if the subject is not found to be empty. */
  public static @Nullable ProofState closing(ProofState state, Expression subject) {
    return new Absurdity().attempt(state, subject);
  }

  public static ProofState run(ProofState state, Expression subject) {
    CasePatterns patterns = CasePatterns.on(state, subject);
    if (isPlainlyEmpty(patterns)) {
      return CaseAnalysis.split(patterns, List.of(), null);
    }
    ProofState closed = closing(state, subject);
    if (closed != null) {
      return closed;
    }
    Value type = patterns.type();
    Value[] parts = Evaluator.whnf(type) instanceof Global global ? global.arguments() : Value.NONE;
    Context context = patterns.state().context();
    throw StepFailure.of(
        Advice.show(type, context) + " is not plainly empty",
        Evaluator.whnf(type) instanceof Value.Pi
            ? List.of("Give it its arguments first.")
            : Advice.onStuck(context, parts));
  }

  private static boolean isPlainlyEmpty(CasePatterns patterns) {
    List<Variable> variables = new ArrayList<>(patterns.state().context().variables());
    variables.add(new Variable("w", patterns.type()));
    Matching alone = Matching.start(variables, patterns.state().target());
    return Emptiness.refute(alone, variables.size() - 1) != null;
  }

  private @Nullable ProofState attempt(ProofState state, Expression subject) {
    try {
      CasePatterns patterns = CasePatterns.on(state, subject);
      if (isPlainlyEmpty(patterns)) {
        return CaseAnalysis.split(patterns, List.of(), null);
      }
      if (TypeShape.of(patterns.type()).isPlainData() || splitsLeft-- <= 0) {
        return null;
      }
      List<ProofNode.Alternative> possible = patterns.of(List.of());
      ProofState rest = CaseAnalysis.split(patterns, possible, null);
      for (int index = 0; rest != null && index < possible.size(); index++) {
        rest = byAnyPart(rest, possible.get(index).names());
      }
      return rest;
    } catch (DiagnosticException cannotBeSplit) {
      return null;
    }
  }

  // Proofs tend to be the last fields, and a field that the indices fix is no variable.
  private @Nullable ProofState byAnyPart(ProofState state, List<String> parts) {
    ProofState closed = null;
    for (int index = parts.size() - 1; closed == null && index >= 0; index--) {
      Expression part = Trees.name(parts.get(index));
      if (CasePatterns.variableOf(part, state.context()) != null) {
        closed = attempt(state, part);
      }
    }
    return closed;
  }
}
