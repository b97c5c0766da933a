package ndprove.proof.tactic.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Instance;
import ndprove.proof.tree.GoalId;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** {@code apply}: matches the function's result with the goal, from most arguments to fewest. */
public record Applying(ProofState state, Expression function) {
  public ProofState run() {
    ProofState next = attempt(explicit -> new Instance(state, function, explicit));
    if (next != null) {
      return next;
    }

    Context context = state.context();
    throw StepFailure.of(
        SourcePrinter.print(function) + " does not give the goal " + context.show(state.shown()),
        "It has type " + context.show(state.probe().infer(function, false).type()) + ".",
        Evaluator.whnf(state.target()) instanceof Value.Pi
            ? "The goal is a function type: `intro` may have to come first."
            : "If it should fit, give more of its arguments, or use `refine` with a ? for each goal.");
  }

  /** Null if it does not fit. {@code taking} gives it that many explicit arguments at most. */
  @Nullable ProofState attempt(IntFunction<Instance> taking) {
    for (int explicit = taking.apply(Integer.MAX_VALUE).explicitCount();
        explicit >= 0;
        explicit--) {
      for (boolean tidied : List.of(true, false)) {
        Instance instance = taking.apply(explicit);
        if (fits(instance, tidied)) {
          return use(instance);
        }
      }
    }
    return null;
  }

  private boolean fits(Instance instance, boolean tidied) {
    Probe probe = instance.probe();
    try {
      Value target = state.targetFor(probe);
      probe.unify(
          tidied ? PartialEvaluation.tidyForSource(target, state.context()) : target,
          instance.type(),
          function.span());
      probe.solver().guess();
      return probe.solver().failures().isEmpty();
    } catch (DiagnosticException differentResult) {
      return false;
    }
  }

  // An implicit argument is mostly found by proving the others, so its goal comes last.
  private ProofState use(Instance instance) {
    List<Instance.Slot> open = new ArrayList<>();
    for (boolean hidden : List.of(false, true)) {
      for (Instance.Slot slot : instance.slots()) {
        if (slot.isOpen()
            && slot.binder().hidden() == hidden
            && !(hidden && isTypeLevel(slot.type()))) {
          open.add(slot);
        }
      }
    }
    List<GoalId> goals = state.goalsFor(open.stream().map(slot -> slot.binder().name()).toList());
    for (int index = 0; index < open.size(); index++) {
      instance.give(open.get(index), goals.get(index).hole());
    }

    List<Supplier<ProofState>> ways = new ArrayList<>();
    for (Instance.Detail detail : Instance.Detail.values()) {
      ways.add(() -> state.fill(instance.write(detail), goals));
    }
    return state.best(ways);
  }

  /** Whether the values of this type are types or levels. */
  public static boolean isTypeLevel(Value given) {
    Value type = Evaluator.whnf(given);
    return Universes.isSort(type)
        || (type instanceof Global global && global.constant() == Universes.LEVEL);
  }
}
