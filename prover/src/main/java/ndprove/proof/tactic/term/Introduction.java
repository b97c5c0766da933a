package ndprove.proof.tactic.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.OpenClause;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.split.Absurdity;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** {@code intro}: more patterns where the clause can take them, and otherwise a λ. */
public record Introduction(ProofState state) {
  /**
   * If a step names arguments that are still in the goal, introduces all up to those. Inside a
   * larger term, one that a definition is named like counts only if the step needs variables.
   */
  public ProofState upTo(Expression subject, boolean needsVariables) {
    ProofState next = state;
    for (String name : Syntax.names(subject)) {
      if (needsVariables || subject instanceof Expression.Name || !next.context().means(name)) {
        next = new Introduction(next).upTo(name);
      }
    }
    return next;
  }

  private ProofState upTo(String name) {
    List<String> names = new ArrayList<>();
    Value rest = state.target();
    while (state.context().local(name) == null && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (!pi.binder().hidden()) {
        names.add(nameFor(pi, names));
      }
      if (names.contains(name)) {
        return introduce(Variables.explicit(names));
      }
      rest = pi.instantiate(pi.fresh());
    }
    return state;
  }

  // The statement's own name for an argument may shadow a definition, as it does there.
  private String nameFor(Value.Pi pi, Collection<String> avoided) {
    String own = pi.binder().name();
    Context context = state.context();
    boolean usable =
        !own.equals("_")
            && Words.isName(own)
            && !avoided.contains(own)
            && (context.local(own) == null || state.goal().names().cleared().contains(own))
            && !Notations.isConstructor(own, context);
    return usable ? own : Variables.fresh(Variables.suggest(pi), avoided::contains, context);
  }

  /** A pattern that is no variable is introduced under a made-up name, and then split. */
  public ProofState matching(List<Argument> patterns) {
    Set<String> taken = new HashSet<>();
    patterns.forEach(pattern -> taken.addAll(Syntax.names(pattern.expression())));
    List<Binder> variables = new ArrayList<>();
    Map<String, Expression> splits = new LinkedHashMap<>();
    for (Argument pattern : patterns) {
      Expression written = pattern.expression();
      String name = written instanceof Expression.Underscore ? "_" : Syntax.nameOf(written);
      if (name == null || Notations.isConstructor(name, state.context())) {
        name = Variables.fresh("whole", taken::contains, state.context());
        taken.add(name);
        splits.put(name, written);
      }
      variables.add(new Binder(name, pattern.visibility()));
    }
    return splitting(introduce(variables), List.copyOf(splits.entrySet()));
  }

  private static ProofState splitting(
      ProofState start, List<Map.Entry<String, Expression>> splits) {
    if (splits.isEmpty()) {
      return start;
    }
    Expression subject = Trees.name(splits.get(0).getKey());
    Expression pattern = splits.get(0).getValue();
    if (pattern instanceof Expression.Absurd) {
      return Absurdity.run(start, subject);
    }
    ProofState next = CaseAnalysis.run(start, subject, List.of(pattern), null);
    int cases = next.goals().size() - start.goals().size() + 1;
    for (Goal goal : next.goals().subList(0, cases)) {
      next = next.on(goal.id(), inCase -> splitting(inCase, splits.subList(1, splits.size())));
    }
    return next;
  }

  /** Without names, it takes every argument. */
  private ProofState introduce(List<Binder> wanted) {
    Deque<Binder> given = new ArrayDeque<>(wanted);
    boolean all = given.isEmpty();
    List<String> names = new ArrayList<>();
    List<Binder> variables = new ArrayList<>();
    Value rest = state.target();
    while ((all || !given.isEmpty()) && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (!all && given.getFirst().hidden() && !pi.binder().hidden()) {
        throw StepFailure.of(
            "the argument for " + given.getFirst().name() + " is explicit: leave the braces out");
      }
      List<String> avoided =
          Stream.concat(names.stream(), given.stream().map(Binder::name)).toList();
      boolean isGiven = !all && given.getFirst().hidden() == pi.binder().hidden();
      String name = isGiven ? given.removeFirst().name() : nameFor(pi, avoided);

      Variables.requireNew(name, names, state.goal());
      names.add(name);
      variables.add(pi.binder().named(name));
      rest = pi.instantiate(new Variable(name, pi.domain()));
    }
    if (names.isEmpty() || !given.isEmpty()) {
      String left = Advice.show(rest, state.context());
      throw StepFailure.of(
          all
              ? "there is nothing to introduce: the goal is " + left
              : "there is no argument for "
                  + given.getFirst().name()
                  + ": "
                  + left
                  + " is not a function type");
    }
    OpenClause clause = state.goal().clause();
    if (clause == null || !clause.extendable() || names.stream().anyMatch(clause::binds)) {
      return byLambda(variables);
    }
    Goal above = clause.patternsEnd();
    if (above == null) {
      return state.assign(new ProofNode.Parameters(variables, GoalId.fresh()));
    }
    // The clauses on the way here must not have had one of the names, and must have the arguments.
    return names.stream().anyMatch(state.goal().names().retired()::contains)
        ? byLambda(variables)
        : state.best(
            List.of(
                () -> state.insert(above, below -> new ProofNode.Parameters(variables, below)),
                () -> byLambda(variables)));
  }

  private ProofState byLambda(List<Binder> variables) {
    GoalId body = GoalId.fresh();
    List<Binding> bindings =
        variables.stream().map(one -> Trees.variable(one.name(), one.visibility())).toList();
    return state.fill(Trees.lambda(bindings, body.hole()), List.of(body));
  }
}
