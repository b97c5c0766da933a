package ndprove.proof.tactic.support;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.scope.Reference;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** The type {@code left ≡ right}, whichever library's {@code _≡_} that is. */
public record EquationType(Global type) {
  /** Null if the type computes to anything else. */
  public static @Nullable EquationType of(Value type) {
    return Evaluator.whnf(type) instanceof Global global && Equality.hasShape(global.constant())
        ? new EquationType(global)
        : null;
  }

  /** The type of equations that {@code rewrite} works with here. */
  public static Equality inUse(ProofState state) {
    Reference equality = state.setting().topLevel().builtins().equality();
    if (equality == null) {
      throw StepFailure.of("this step needs a type of equations; add `open import eq`");
    }
    return new Equality(equality.get());
  }

  public Value carrier() {
    return type.argument(type.argumentCount() - 3);
  }

  public Value left() {
    return type.argument(type.argumentCount() - 2);
  }

  public Value right() {
    return type.argument(type.argumentCount() - 1);
  }

  /** The equation between two other values of the same type. */
  public Global between(Value left, Value right) {
    Value[] arguments = type.arguments();
    arguments[arguments.length - 2] = left;
    arguments[arguments.length - 1] = right;
    return new Global(type.constant(), arguments);
  }

  /** {@code refl}, as a term or a pattern. */
  public Expression reflexivity(Context context) {
    return Constructors.apply(
        type.constant().asData().constructors().get(0), type, List.of(), context);
  }

  /** Gives the lemma one clause, which has {@code refl} for this parameter. */
  public ProofState define(
      LocalLemma lemma, String parameter, Expression result, ProofState state) {
    GoalId body = GoalId.fresh();
    ProofNode.Alternative only =
        new ProofNode.Alternative(List.of(reflexivity(state.context())), List.of(), body);
    return state
        .with(lemma.body(), new ProofNode.PatternSplit(parameter, List.of(only)))
        .with(body, new ProofNode.Filling(result, List.of()));
  }
}
