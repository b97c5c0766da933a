package ndprove.proof.tactic.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.elab.Probe;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code show} and {@code unfold}, which change only the way in which a type is shown. */
public record Restating(ProofState state) {
  /** The first goal that computes to the type comes first. */
  public ProofState show(Expression type) {
    DiagnosticException first = null;
    for (int index = 0; index < state.goals().size(); index++) {
      try {
        return new Restating(state.focus(index)).showFirst(type);
      } catch (DiagnosticException anotherGoal) {
        first = first == null ? anotherGoal : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  private ProofState showFirst(Expression written) {
    Probe probe = state.probe();
    Value type = probe.checkType(written);
    probe.solver().approximate(true);
    if (!probe.solver().unifies(state.targetFor(probe), type)) {
      throw StepFailure.of(
          "the goal does not compute to " + state.context().show(type),
          "goal: " + state.context().show(state.shown()));
    }
    probe.solver().guess();
    probe.finish();
    if (Conversion.equal(state.target(), type)) {
      return state.viewing(
          target -> Conversion.equal(target, type) ? type : state.readable(target));
    }
    // The type tells what the goal's unknowns are, which only a term can pass on.
    GoalId rest = GoalId.fresh();
    String name = Variables.fresh("shown", taken -> false, state.context());
    List<Declaration> definition =
        List.of(Trees.signature(name, written), Trees.clause(Trees.name(name), rest.hole()));
    return state.fill(Trees.let(definition, Trees.name(name)), List.of(rest));
  }

  /** In the goal, unless a hypothesis is named. */
  public ProofState unfold(List<Expression.Name> names, @Nullable String inside) {
    Hypothesis hypothesis = inside == null ? null : Variables.required(inside, state.goal());
    Value shown = hypothesis == null ? state.shown() : state.shown(hypothesis);
    ProofState noted = state;
    Set<Constant> functions = new HashSet<>();
    for (Expression.Name name : names) {
      if (!(state.probe().infer(name, false).value() instanceof Global global
          && global.constant().definition() instanceof Definition.Function)) {
        throw StepFailure.of(name.text() + " is not a defined function");
      }
      functions.add(global.constant());
      List<Global> calls = new ArrayList<>();
      Predicate<Value> unfolds =
          part ->
              part instanceof Global call
                  && call.constant() == global.constant()
                  && calls.add(call)
                  && Reduction.unfoldOnce(call) != null;
      if (!Occurrences.any(shown, unfolds)) {
        noted =
            noted.noting(
                calls.isEmpty()
                    ? "no call of %s is left in %s"
                        .formatted(name.text(), inside == null ? "the goal" : inside)
                    : "no clause of %s applies to %s"
                        .formatted(name.text(), state.context().show(calls.get(0))));
      }
    }
    if (hypothesis != null) {
      return noted.viewing(hypothesis, type -> PartialEvaluation.unfold(type, functions));
    }
    UnaryOperator<Value> before = Objects.requireNonNullElse(state.view(), PartialEvaluation::tidy);
    return noted.viewing(target -> PartialEvaluation.unfold(before.apply(target), functions));
  }
}
