package ndprove.proof.tactic.induction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Inlining;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.OpenClause;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.split.CasePatterns;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** {@code induction}: a split of an argument, and a recursive call on each smaller part of it. */
public final class Induction {
  static final String HYPOTHESIS = "ih";

  private Induction() {}

  public static ProofState run(
      ProofState before, Expression subject, List<Expression> written, List<String> generalised) {
    CasePatterns patterns =
        CasePatterns.on(NestedHypotheses.withoutThatOf(subject, before), subject);
    String name = patterns.variable();
    if (name == null) {
      throw StepFailure.of(
          "`induction` with patterns works on a variable",
          "For any other expression, use `cases`; to follow a function's clauses, leave `as` out.");
    }
    Goal goal = patterns.state().goal();
    List<ProofNode.Alternative> cases = patterns.of(written);
    Set<Variable> indices = patterns.varyingVariables();
    List<Value> roots = new ArrayList<>(indices);
    roots.add(patterns.subject().typed().value());
    generalised.forEach(other -> roots.add(generalisable(other, patterns)));
    List<Hypothesis> varying = Variables.withDependents(goal, roots);
    ProofState state = asLemmaOver(roots, patterns.state());
    RecursiveCall call = new RecursiveCall(state.goal(), name, varying, indices);
    ProofState split = CaseAnalysis.split(state, subject, cases, null);
    for (ProofNode.Alternative branch : cases) {
      split =
          split.on(
              Objects.requireNonNull(branch.goal()),
              inCase ->
                  new NestedHypotheses(call, branch.names())
                      .addTo(assume(inCase, call.onParts(branch.names(), inCase.goal()))));
    }
    return split;
  }

  /** A state whose first goal is all of a lemma that has these variables among its parameters. */
  static ProofState asLemmaOver(List<Value> variables, ProofState state) {
    Goal goal = state.goal();
    List<Value> roots = new ArrayList<>(variables);
    // An earlier hypothesis has to be an argument, so that it can give its name up to the new one.
    goal.hypotheses().stream()
        .filter(earlier -> earlier.name().matches(HYPOTHESIS + "[0-9]*"))
        .forEach(earlier -> roots.add(earlier.value()));
    return takesDirectly(goal, Variables.withDependents(goal, roots))
        ? state
        : LemmaLifting.lift(state, roots);
  }

  /** {@code calls} has the call for each part of the subject. */
  private static ProofState assume(ProofState state, Map<String, Expression> calls) {
    try {
      return assumeAll(state, calls.values(), 0);
    } catch (DiagnosticException someDoNotFit) {
      // With an index such as `suc n`, the statement says nothing of a part that has another index.
      ProofState noted = state;
      List<Expression> fitting = new ArrayList<>();
      for (Map.Entry<String, Expression> call : calls.entrySet()) {
        try {
          assumeAll(state, List.of(call.getValue()), 0);
          fitting.add(call.getValue());
        } catch (DiagnosticException otherIndex) {
          noted =
              noted.noting(
                  "there is no hypothesis for "
                      + call.getKey()
                      + ", as the statement does not cover its index; state it with a variable there");
        }
      }
      return assumeAll(noted, fitting, 0);
    }
  }

  /**
   * Names the calls {@code ih}, or {@code ih1} and so on after the {@code named} ones that this
   * induction has given already. An earlier induction's {@code ih} gets a prime.
   */
  static ProofState assumeAll(ProofState start, Collection<Expression> calls, int named) {
    ProofState state = start;
    Inlining renaming = new Inlining(start.context().scope());
    List<String> names = new ArrayList<>();
    for (int number = 1; number <= calls.size(); number++) {
      String name = named + calls.size() == 1 ? HYPOTHESIS : HYPOTHESIS + (named + number);
      names.add(name);
      if (Objects.requireNonNull(state.goal().clause()).binds(name)) {
        String primed = Variables.primed(name, taken -> start.context().local(taken) != null);
        ProofNode.Alternative only = ProofNode.Alternative.of(Trees.name(primed), List.of(primed));
        state = state.assign(new ProofNode.PatternSplit(name, List.of(only)));
        renaming = renaming.with(name, Trees.name(primed));
      }
    }
    List<Expression> values = calls.stream().map(renaming::rewrite).toList();
    return names.isEmpty() ? state : state.assign(ProofNode.WithSplit.naming(names, values));
  }

  static Hypothesis generalisable(String name, Goal goal) {
    Hypothesis hypothesis = Variables.hypothesis(name, goal);
    if (hypothesis == null) {
      throw StepFailure.of(
          "there is no variable "
              + name
              + " to generalise; what is not yet introduced is general anyway");
    }
    return hypothesis;
  }

  private static Value generalisable(String name, CasePatterns patterns) {
    Hypothesis hypothesis = generalisable(name, patterns.state().goal());

    if (hypothesis.value() instanceof Variable variable
        && (variable == patterns.subject().typed().value()
            || (Occurrences.mentions(patterns.type(), variable)
                && !patterns.varyingVariables().contains(variable)))) {
      throw StepFailure.of(
          name + " cannot be generalised, since the variable of the induction depends on it");
    }
    return hypothesis.value();
  }

  // The lemma at hand can call itself if the goal is all of it, and its patterns are just names.
  private static boolean takesDirectly(Goal goal, List<Hypothesis> varying) {
    OpenClause clause = goal.clause();
    return clause != null
        && clause.plain()
        && varying.stream().map(Hypothesis::name).allMatch(clause::binds);
  }
}
