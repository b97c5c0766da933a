package ndprove.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Notations;
import ndprove.kernel.Binder;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.token.Words;

/** Chooses and checks the names of new variables. */
final class Variables {
  private Variables() {}

  /** The binder's own name, or one that fits the type. */
  static String suggest(Binder binder, Value type) {
    if (!binder.name().equals("_") && Words.isName(binder.name())) {
      return binder.name();
    }
    Value head = Evaluator.whnf(type);
    if (Universes.isSort(head)) {
      return "A";
    }
    if (head instanceof Value.Pi pi) {
      return suggest(Binder.ANONYMOUS, pi.instantiate(pi.fresh())).equals("h") ? "h" : "f";
    }
    if (head instanceof Global global
        && global.constant().definition() instanceof Definition.Data data) {
      if (Naturals.hasShape(global.constant())) {
        return "n";
      }
      if (global.arguments().length > data.parameters() || data.constructors().size() <= 1) {
        return "h";
      }
      int most =
          data.constructors().stream()
              .mapToInt(constructor -> constructor.asConstructor().fields())
              .max()
              .orElse(0);
      int least =
          data.constructors().stream()
              .mapToInt(constructor -> constructor.asConstructor().fields())
              .min()
              .orElse(0);
      return most == 0 ? "b" : least == 0 && most == 2 ? "xs" : "t";
    }
    return head instanceof Variable ? "x" : "h";
  }

  /** Whether the type is one like ℕ, 𝔹 or a list, whose values a goal may mention. */
  static boolean isPlainData(Value type) {
    return Set.of("n", "b", "xs").contains(suggest(Binder.ANONYMOUS, type));
  }

  /** Refuses a name that a constructor, a hypothesis or another new variable has. */
  static void requireNew(String name, Collection<String> others, State state, StepText step) {
    if (Notations.isConstructor(name, state.context())) {
      throw step.failure(name + " is a constructor, so it cannot name a variable");
    }
    boolean inUse =
        state.goal().hypotheses().stream().anyMatch(hypothesis -> hypothesis.name().equals(name));
    if (!name.equals("_")
        && (others.contains(name) || (inUse && state.context().local(name) != null))) {
      throw step.failure("the name " + name + " is already in use; choose another");
    }
  }

  /** These variables and, in the order of the context, all whose types depend on them. */
  static List<Goal.Hypothesis> withDependents(Goal goal, Set<Value> roots) {
    Set<Value> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    reached.addAll(roots);
    List<Goal.Hypothesis> found = new ArrayList<>();
    for (Goal.Hypothesis hypothesis : goal.hypotheses()) {
      Value type =
          hypothesis.value() instanceof Variable variable ? variable.type() : hypothesis.type();
      if (reached.contains(hypothesis.value()) || Occurrences.any(type, reached::contains)) {
        reached.add(hypothesis.value());
        found.add(hypothesis);
      }
    }
    return found;
  }
}
