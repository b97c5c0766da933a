package ndprove.proof.tactic.inversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.tactic.equation.Rewriting;
import ndprove.proof.tactic.split.Absurdity;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.Instance;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code contradiction}: looks for an absurd hypothesis, or for two that cannot both hold. */
public record Contradicting(ProofState state) {
  public ProofState run() {
    List<Hypothesis> facts = new ArrayList<>(state.goal().hypotheses());
    facts.removeIf(
        fact ->
            TypeShape.of(fact.type()) != TypeShape.PROPOSITION
                || state.context().local(fact.name()) == null);
    Collections.reverse(facts);
    List<Function<Hypothesis, @Nullable ProofState>> ways =
        List.of(
            fact -> Absurdity.closing(state, Trees.name(fact.name())),
            this::refuted,
            fact -> clashing(fact, facts));
    for (Function<Hypothesis, @Nullable ProofState> way : ways) {
      for (Hypothesis fact : facts) {
        ProofState closed = way.apply(fact);
        if (closed != null) {
          return closed;
        }
      }
    }
    throw StepFailure.of(
        "no hypothesis is plainly impossible, and no two plainly contradict each other",
        "For facts about numbers, try `arith`.");
  }

  /** For a negation whose premises are hypotheses, or hold by computation. */
  private @Nullable ProofState refuted(Hypothesis negation) {
    if (!(Evaluator.whnf(negation.type()) instanceof Value.Pi)) {
      return null;
    }
    Instance instance = new Instance(state, Trees.name(negation.name()), Integer.MAX_VALUE);
    List<Instance.Slot> slots = instance.slots();
    for (int index = slots.size() - 1; index >= 0; index--) {
      Instance.Slot slot = slots.get(index);
      if (slot.isOpen() && !instance.assume(slot, state)) {
        EquationType premise = EquationType.of(slot.type());
        Expression proof =
            premise != null && Conversion.equal(premise.left(), premise.right())
                ? premise.reflexivity(state.context())
                : Instance.assumption(state, unused -> slot.type());
        if (proof == null) {
          return null;
        }
        instance.give(slot, proof);
      }
    }
    return Absurdity.closing(state, instance.write(Instance.Detail.ALL_EXPLICIT));
  }

  /** For an equation that gives a term a value, where another gives it a different one. */
  private @Nullable ProofState clashing(Hypothesis fact, List<Hypothesis> facts) {
    EquationType one = EquationType.of(fact.type());
    for (Hypothesis another : facts) {
      EquationType other = another == fact ? null : EquationType.of(another.type());
      if (one == null || other == null) {
        continue;
      }
      boolean reversed = isValue(one.left());
      Value term = reversed ? one.right() : one.left();
      Value value = reversed ? one.left() : one.right();
      Value rival =
          Conversion.equal(term, other.left())
              ? other.right()
              : Conversion.equal(term, other.right()) ? other.left() : null;
      if (rival != null
          && !isValue(term)
          && isValue(value)
          && isValue(rival)
          && !Conversion.equal(value, rival)) {
        ProofStep.Directed equation = new ProofStep.Directed(Trees.name(fact.name()), reversed);
        ProofState closed =
            Absurdity.closing(
                Rewriting.run(state, List.of(equation), another.name()),
                Trees.name(another.name()));
        if (closed != null) {
          return closed;
        }
      }
    }
    return null;
  }

  private static boolean isValue(Value value) {
    return Naturals.expose(Evaluator.whnf(value)) instanceof Global global
        && global.isConstructed();
  }
}
