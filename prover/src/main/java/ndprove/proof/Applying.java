package ndprove.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;

/** {@code apply}: matches the function's result with the goal, from most arguments to fewest. */
record Applying(State state, StepText step) {
  State run() {
    Instance fullest = new Instance(state, step.rest(), Integer.MAX_VALUE);
    for (int explicit = fullest.explicitCount(); explicit >= 0; explicit--) {
      for (boolean tidied : List.of(true, false)) {
        Instance instance = new Instance(state, step.rest(), explicit);
        if (fits(instance, tidied)) {
          return use(instance);
        }
      }
    }
    Context context = state.context();
    List<String> advice = new ArrayList<>();
    advice.add(
        "It has type "
            + context.show(state.probe().infer(Parser.expression(step.rest()), false).type())
            + ".");
    advice.add(
        Evaluator.whnf(state.target()) instanceof Value.Pi
            ? "The goal is a function type: `intro` may have to come first."
            : "If it should fit, give more of its arguments, or use `refine` with a ? for each goal.");
    throw step.failure(
        Texts.of(step.rest()) + " does not give the goal " + context.show(state.goal().shown()),
        advice);
  }

  private boolean fits(Instance instance, boolean tidied) {
    try {
      Value target = state.targetFor(instance.probe, step.whole());
      instance.probe.unify(
          tidied ? Unfolding.tidyForSource(target, state.context()) : target,
          instance.type(),
          step.whole());
      instance.probe.solver().guess();
      return instance.probe.solver().failures().isEmpty();
    } catch (DiagnosticException differentResult) {
      return false;
    }
  }

  // An implicit argument is mostly found by proving the others, so its goal comes last.
  private State use(Instance instance) {
    Map<Integer, String> holes = new HashMap<>();
    List<Pending> goals = new ArrayList<>();
    for (boolean hidden : List.of(false, true)) {
      for (int index = 0; index < instance.slots.size(); index++) {
        Instance.Slot slot = instance.slots.get(index);
        if (slot.isOpen() && slot.binder().hidden() == hidden && !(hidden && isTypeLevel(slot))) {
          goals.add(state.offspring(goals.size()));
          holes.put(index, goals.get(goals.size() - 1).hole());
        }
      }
    }
    List<Supplier<State>> ways = new ArrayList<>();
    for (Instance.Detail detail : Instance.Detail.values()) {
      ways.add(() -> state.fill(instance.write(detail, holes), goals));
    }
    return state.best(ways);
  }

  private static boolean isTypeLevel(Instance.Slot slot) {
    Value type = Evaluator.whnf(slot.type());
    return Universes.isSort(type)
        || (type instanceof Global global && global.constant() == Universes.LEVEL);
  }
}
