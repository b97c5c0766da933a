package ndprove.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/**
 * What is left to prove at one place.
 *
 * @param context for elaborating and printing there; it may hold variables that are out of use
 * @param target the type to be inhabited
 * @param shown the same type as it is best read: computed where patterns match, or as asked
 */
public record Goal(Context context, List<Hypothesis> hypotheses, Value target, Value shown) {
  /** A variable or a local fact, with its type as it is best read. */
  public record Hypothesis(String name, Value value, Value type) {}

  static Goal of(Hole hole, Pending pending) {
    Context context = hole.context();
    ContextNaming naming = new ContextNaming(context);
    Set<Variable> needed = new HashSet<>();
    Occurrences.collectVariables(hole.type(), needed);
    Deque<Hypothesis> hypotheses = new ArrayDeque<>();
    for (int index = context.size() - 1; index >= 0; index--) {
      Variable variable = context.variables().get(index);
      String name = naming.nameOf(variable);
      if (needed.contains(variable)
          || (context.local(name) != null && !pending.retired().contains(name))) {
        Occurrences.collectVariables(variable.type(), needed);
        hypotheses.addFirst(new Hypothesis(name, variable, Unfolding.tidy(variable.type())));
      }
    }
    List<Hypothesis> ordered = new ArrayList<>();
    for (Context.Local local : context.locals()) {
      place(local.value(), hypotheses, ordered);
    }
    hypotheses.forEach(hypothesis -> place(hypothesis.value(), hypotheses, ordered));
    for (Context.Local local : context.localsInsideTerm()) {
      if (!(local.value() instanceof Variable variable
          && naming.nameOf(variable).equals(local.name()))) {
        ordered.add(new Hypothesis(local.name(), local.value(), Unfolding.tidy(local.type())));
      }
    }
    return new Goal(context, List.copyOf(ordered), hole.type(), pending.view().apply(hole.type()));
  }

  Goal refolded(Refolding refolding, Pending pending) {
    return new Goal(
        context,
        hypotheses.stream()
            .map(one -> new Hypothesis(one.name(), one.value(), refolding.apply(one.type())))
            .toList(),
        target,
        pending.view() == Pending.TIDY ? refolding.apply(shown) : shown);
  }

  // A `with` reorders the variables. They are listed as they were named, each after what it needs.
  private static void place(Value value, Collection<Hypothesis> all, List<Hypothesis> ordered) {
    for (Hypothesis hypothesis : all) {
      if (hypothesis.value() == value
          && value instanceof Variable variable
          && ordered.stream().noneMatch(placed -> placed == hypothesis)) {
        Set<Variable> needed = new LinkedHashSet<>();
        Occurrences.collectVariables(variable.type(), needed);
        needed.forEach(earlier -> place(earlier, all, ordered));
        ordered.add(hypothesis);
      }
    }
  }
}
