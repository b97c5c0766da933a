package ndprove.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.match.Closing;
import ndprove.elab.print.Printer;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Moves a goal into a lemma of a {@code where}, which gives it a clause of its own. */
final class Lifting {
  private Lifting() {}

  /** A state whose first goal is a whole right-hand side. */
  static State toClause(State state, StepText step) {
    return state.ownsClause() ? state : lift(state, Set.of(), step);
  }

  /** The same, and such that a {@code with} may abstract over the value. */
  static State toClause(State state, Value scrutinee, StepText step) {
    Value head = Evaluator.whnf(scrutinee);
    boolean isFixed =
        head instanceof Variable
            && (!state.ownsClause() || state.context().isModuleParameter(head));
    return isFixed ? lift(state, Set.of(head), step) : toClause(state, step);
  }

  /** The lemma takes these variables, those that depend on them, and all a `where` cannot see. */
  static State lift(State state, Set<Value> generalised, StepText step) {
    Goal goal = state.goal();
    Context context = state.context();
    Set<Value> roots = Collections.newSetFromMap(new IdentityHashMap<>());
    roots.addAll(generalised);
    for (Context.Local local : insideTerm(state)) {
      roots.add(local.value());
    }
    List<Goal.Hypothesis> parameters = Variables.withDependents(goal, roots);
    List<String> names = parameters.stream().map(Goal.Hypothesis::name).toList();
    if (!names.stream().allMatch(name -> context.local(name) != null)) {
      throw step.failure(
          "this needs a variable that has no name here; name it with `intro` or in a pattern");
    }
    Value statement = Unfolding.tidyForSource(state.target(), context);
    for (int index = parameters.size() - 1; index >= 0; index--) {
      Goal.Hypothesis parameter = parameters.get(index);
      Binder binder = new Binder(parameter.name(), false);
      statement =
          parameter.value() instanceof Variable variable
                  && Occurrences.mentions(statement, variable)
              ? Closing.pi(binder, variable, statement)
              : Closing.arrow(
                  Binder.ANONYMOUS,
                  parameter.value() instanceof Variable variable
                      ? variable.type()
                      : parameter.type(),
                  statement);
    }
    String name = state.lemmaName("lemma");
    String arguments = String.join(" ", names);
    Pending inner = state.offspring(0);
    List<ProofClause> clauses = List.of(ProofClause.of(arguments, List.of(), inner.hole()));
    return withLemma(
        state,
        statement,
        step,
        type -> {
          Lemma lemma = new Lemma(name, type, clauses);
          ProofClause clause =
              State.fill(state.place().clause(), state.first(), (name + " " + arguments).strip());
          return state.replaceClause(
              List.of(clause.withWhere(Texts.append(clause.where(), lemma))), List.of(inner));
        });
  }

  private static List<Context.Local> insideTerm(State state) {
    List<Context.Local> locals = new ArrayList<>(state.context().localsInsideTerm());
    Hole hole = state.setting.hole();
    if (hole != null && state.isInsideHoleTerm()) {
      for (Context.Local outer : hole.context().localsInsideTerm()) {
        locals.add(Objects.requireNonNull(state.context().local(outer.name())));
      }
    }
    return locals;
  }

  /** Tries the statement as a person would write it, and then with its implicit arguments. */
  static State withLemma(State state, Value statement, StepText step, Function<String, State> use) {
    Value tidy =
        state.setting.refolding().apply(Unfolding.tidyForSource(statement, state.context()));
    if (!Instance.isNameable(tidy, state.context())) {
      throw step.failure(
          "this step has to state "
              + state.context().show(tidy)
              + " as a lemma, and that cannot be written down yet",
          Occurrences.any(tidy, Hole::isUnknown)
              ? "It depends on another goal: prove that one first (see :focus)."
              : "It shows the inside of a `with` or `where`: split on what is stuck first, or take this step earlier.");
    }
    Printer printer = state.context().sourcePrinter();
    return state.best(
        List.of(
            () -> use.apply(printer.print(tidy)),
            () -> use.apply(printer.showingImplicits().print(tidy))));
  }
}
