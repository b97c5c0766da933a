package ndprove.proof.goal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import org.jspecify.annotations.Nullable;

/**
 * What is left to prove at one place, with all that it takes to elaborate a step there.
 *
 * @param context for elaborating and printing there; it may hold variables that are out of use
 * @param target the type to be inhabited
 */
public record Goal(
    GoalId id, Context context, Value target, HypothesisNames names, GoalPlace place, Owner owner) {

  /**
   * The lemma that a goal is part of.
   *
   * @param statedAt the goal whose step stated it; null for the theorem itself
   */
  public record Owner(LocalLemma lemma, @Nullable Goal statedAt) {}

  public List<Hypothesis> hypotheses() {
    return names.of(context, target);
  }

  /** The goal's clause, if a step may change it. */
  public @Nullable OpenClause clause() {
    return place instanceof GoalPlace.RightSide side ? side.clause() : null;
  }

  /** The context of a lemma that is stated here. */
  public Context whereContext() {
    return place instanceof GoalPlace.InTerm term ? term.clause() : context;
  }

  /** The goal from which a step on this one is elaborated: mostly this one itself. */
  public Goal anchor() {
    Goal anchor = place instanceof GoalPlace.InTerm term ? term.anchor() : null;
    return anchor == null ? this : anchor;
  }

  public Goal at(Context otherContext, GoalPlace otherPlace) {
    return new Goal(id, otherContext, target, names, otherPlace, owner);
  }

  /** The context with a variable for each fact, for a search that knows no other hypotheses. */
  public Context factsAsVariables() {
    Context all = usable();
    for (Hypothesis fact : hypotheses()) {
      if (!(fact.value() instanceof Variable) && names.facts().contains(fact.name())) {
        Binder binder = new Binder(fact.name(), false);
        all = all.bind(fact.name(), binder, new Variable(fact.name(), fact.type()));
      }
    }
    return all;
  }

  /** Without the variables that a term could not use: those that are cleared, or have no name. */
  private Context usable() {
    Set<Value> named = new HashSet<>();
    context.locals().stream()
        .filter(local -> !names.cleared().contains(local.name()))
        .forEach(local -> named.add(Evaluator.force(local.value())));
    List<Variable> variables = new ArrayList<>(context.variables());
    List<Binder> binders = new ArrayList<>(context.binders());
    for (int index = variables.size() - 1; index >= 0; index--) {
      Variable variable = variables.get(index);
      if (!named.contains(variable)
          && !Occurrences.mentions(target, variable)
          && variables.stream().noneMatch(other -> Occurrences.mentions(other.type(), variable))) {
        variables.remove(index);
        binders.remove(index);
      }
    }
    return context.refine(variables, binders, Substitution.IDENTITY);
  }
}
