package ndprove.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import ndprove.elab.context.Notations;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;

/** {@code intro}: more patterns where the clause can take them, and otherwise a λ. */
record Introduction(State state, StepText step) {
  State run() {
    return introduce(new ArrayDeque<>(step.names(step.rest())));
  }

  /** If a step names an argument that is still in the goal, introduces all up to that one. */
  State upTo(String name) {
    Deque<String> names = new ArrayDeque<>();
    Value rest = state.target();
    while (state.context().local(name) == null && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      if (!pi.binder().hidden()) {
        names.add(nameFor(pi, names));
      }
      if (name.equals(names.peekLast())) {
        return introduce(names);
      }
      rest = pi.instantiate(pi.fresh());
    }
    return state;
  }

  // The statement's own name for an argument may shadow a definition, as it does there.
  private String nameFor(Value.Pi pi, Collection<String> avoided) {
    String own = pi.binder().name();
    boolean usable =
        !own.equals("_")
            && Words.isName(own)
            && !avoided.contains(own)
            && state.context().local(own) == null
            && !Notations.isConstructor(own, state.context());
    return usable ? own : state.freshName(Variables.suggest(pi.binder(), pi.domain()), avoided);
  }

  private State introduce(Deque<String> given) {
    boolean all = given.isEmpty();
    List<String> names = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    Value rest = state.target();
    while ((all || !given.isEmpty()) && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      List<String> avoided = new ArrayList<>(names);
      avoided.addAll(given);
      String name = all || pi.binder().hidden() ? nameFor(pi, avoided) : given.removeFirst();
      Variables.requireNew(name, names, state, step);
      names.add(name);
      patterns.add(pi.binder().hidden() ? SourcePrinter.braced(name) : name);
      rest = pi.instantiate(new Variable(name, pi.domain()));
    }
    if (names.isEmpty() || !given.isEmpty()) {
      String left = state.context().show(Unfolding.tidy(rest));
      throw step.failure(
          all
              ? "there is nothing to introduce: the goal is " + left
              : "there is no argument for "
                  + given.getFirst()
                  + ": "
                  + left
                  + " is not a function type");
    }
    Pending goal = state.offspring(0).binding(names);
    String written = String.join(" ", patterns);
    List<ProofClause> path = state.place().path();
    boolean extendable =
        state.ownsClause()
            && path.stream()
                .allMatch(
                    clause ->
                        clause.branches().size() <= 1
                            && clause.where().isEmpty()
                            && Collections.disjoint(clause.words(), names));
    if (!extendable) {
      return state.fill("λ " + written + " → " + goal.hole(), List.of(goal));
    }
    ProofClause extended =
        path.get(0)
            .mapDown(
                clause -> {
                  ProofClause longer =
                      clause.withLeft(
                          (clause.patterns() + " " + written).strip(), clause.withPatterns());
                  return clause.holds(state.first()) ? longer.withRight(goal.hole()) : longer;
                });
    return state.next(state.root.edit(path.get(0), List.of(extended)), List.of(goal));
  }
}
